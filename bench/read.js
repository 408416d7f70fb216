/* How long `unpack` and `verify` take on a zip, against Info-ZIP's unzip doing the same. */

import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { corpora } from './corpora.js'
import { compare, exec, freshDir, isInstalled, table, WAYBILL } from './measure.js'

if (!isInstalled('unzip')) throw new Error('This benchmark needs unzip.')

const work = freshDir('read')
const [zip, out] = [join(work, 'in.zip'), join(work, 'out')]
const before = () => rmSync(out, { recursive: true, force: true })
const rows = [['Corpus', 'Command', 'Waybill, s', 'unzip, s', 'Ratio', 'Peak memory, MB']]

for (const [name, corpus] of Object.entries(corpora)) {
  const source = corpus()
  exec([...WAYBILL, 'pack', source, '-o', zip, '--no-cache'])
  const after = (round) => round === 0 && exec(['diff', '-r', source, out])
  const pairs = {
    unpack: [
      { argv: [...WAYBILL, 'unpack', zip, '-d', out], before, after },
      { argv: ['unzip', '-q', zip, '-d', out], before },
    ],
    verify: [{ argv: [...WAYBILL, 'verify', zip] }, { argv: ['unzip', '-tq', zip] }],
  }
  for (const [command, [first, second]] of Object.entries(pairs)) {
    const contenders = [
      { name: 'ours', ...first },
      { name: 'theirs', ...second },
    ]
    const { ours, theirs } = compare(contenders, Number(process.env.ROUNDS ?? 3))
    const figures = [ours.seconds, theirs.seconds, ours.seconds / theirs.seconds].map((value) =>
      value.toFixed(2),
    )
    rows.push([name, command, ...figures, ours.megabytes.toFixed(0)])
  }
}
rmSync(work, { recursive: true })
console.log(table(rows))
