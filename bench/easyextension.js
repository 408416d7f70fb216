import { randomBytes } from 'node:crypto'
import * as fs from 'node:fs'
import { join } from 'node:path'
import { against } from './contenders.js'
import { compare, exec, freshDir, table, WAYBILL } from './measure.js'

// From `apt-get install megaglest-data`. It is only ever copied.
const DATA = process.env.MEGAGLEST_DATA ?? '/usr/share/games/megaglest'
const UNITS = 'techs/megapack/factions/tech/units'

/** Without the real data: about as many files and bytes. */
function makeUp(dir) {
  const names = ['barracks', 'swordman', ...Array.from({ length: 458 }, (_, index) => `unit${index}`)]
  for (const name of names) {
    const unit = join(dir, UNITS, name)
    fs.mkdirSync(unit, { recursive: true })
    fs.writeFileSync(join(unit, `${name}.xml`), '<unit>\n\t<commands>\n\t</commands>\n</unit>\n')
    for (let model = 1; model <= 9; model++)
      fs.writeFileSync(join(unit, `${model}.g3d`), randomBytes(model * 19_300))
  }
}

const cwd = freshDir('easyextension')
const isReal = fs.existsSync(DATA)
if (isReal) exec(['cp', '-a', DATA, 'base'], { cwd })
else makeUp(join(cwd, 'base'))
exec(['cp', '-a', 'base', 'modded'], { cwd })
exec(['cp', '-a', 'swordman', 'pikeman'], { cwd: join(cwd, 'modded', UNITS) })
const barracks = join(cwd, 'modded', UNITS, 'barracks/barracks.xml')
fs.writeFileSync(barracks, fs.readFileSync(barracks, 'utf8').replace('\t</commands>', '\t\t<command/>\n$&'))

const waybill = [...WAYBILL, 'easyextension']
const { diff, ours } = compare([
  // It exits with 1 when the trees differ, as they must.
  { name: 'diff', argv: ['sh', '-c', 'diff -rq base modded; test $? = 1'], options: { cwd } },
  {
    name: 'ours',
    argv: [...waybill, 'diff', 'base', 'modded', '-o', 'Pikemen.zip', '--author', 'A'],
    options: { cwd },
  },
])

// A quick diff counts only if it is right.
exec([...waybill, 'install', 'Pikemen.zip', '--game', 'base'], { cwd })
exec(['diff', '-rq', '--exclude=.waybill-extensions', 'base', 'modded'], { cwd })
fs.rmSync(cwd, { recursive: true })

const allowed = 3 * diff.seconds + 1
console.log(
  table([
    [
      'A new unit in',
      '`diff -rq`',
      '`waybill easyextension diff`',
      'Share of 3 × `diff -rq` + 1 s',
      'Memory',
    ],
    [
      isReal ? "MegaGlest's data, 400 MB" : "A made-up game, 400 MB (MegaGlest's data is not installed)",
      `${diff.seconds.toFixed(2)} s`,
      `${ours.seconds.toFixed(2)} s`,
      against((ours.seconds / allowed).toFixed(2), ours.seconds <= allowed, 'at most 1'),
      `${Math.round(ours.megabytes)} MB`,
    ],
  ]),
)
