/*
 * How long `verify` and `unpack` take, against unzip, GNU tar and the JavaScript readers. The time of
 * `node -e 0` is taken off every Node program's, since no reader can help it.
 */

import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { corpora } from './corpora.js'
import { compare, exec, freshDir, isInstalled, ROUNDS, table, WAYBILL } from './measure.js'

if (!isInstalled('unzip')) throw new Error('This benchmark needs unzip.')

/** The targets are the most that our time may be, divided by the system tool's. */
const JOBS = [
  { command: 'verify', corpus: 'web', extension: 'zip', needed: 1, goal: 0.6 },
  { command: 'unpack', corpus: 'web', extension: 'zip', needed: 1, goal: 0.6 },
  { command: 'verify', corpus: 'small', extension: 'zip', needed: 2, goal: 1 },
  { command: 'unpack', corpus: 'small', extension: 'zip', needed: 1, goal: 0.7 },
  { command: 'unpack', corpus: 'web', extension: 'tgz', needed: 1.25, goal: 1 },
  { command: 'unpack', corpus: 'small', extension: 'tgz', needed: 2, goal: 1 },
  ...['big', 'media'].flatMap((corpus) =>
    ['verify', 'unpack'].map((command) => ({ command, corpus, extension: 'zip' })),
  ),
]

const LIBRARIES = { zip: ['fflate', 'yauzl'], tgz: ['node-tar'] }

/** A slow contender sits out the later rounds, once it has had this many seconds. */
const BUDGET = 6

const work = freshDir('read')
const out = join(work, 'out')
const node = process.execPath
const peer = (name) => fileURLToPath(new URL(`peers/${name}.js`, import.meta.url))

const packed = new Set()
function packageOf({ corpus, extension }) {
  const file = join(work, `${corpus}.${extension}`)
  if (!packed.has(file)) exec([...WAYBILL, 'pack', corpora[corpus](), '-o', file, '--no-cache'])
  packed.add(file)
  return file
}

function systemTool({ command, extension }, file) {
  if (extension === 'tgz') return { label: 'tar xzf', argv: ['tar', 'xzf', file, '-C', out] }
  if (command === 'verify') return { label: 'unzip -t', argv: ['unzip', '-tq', file] }
  return { label: 'unzip', argv: ['unzip', '-q', file, '-d', out] }
}

function run(job) {
  const { command, corpus, extension, needed, goal } = job
  const file = packageOf(job)
  const unpacks = command === 'unpack'
  const tool = systemTool(job, file)
  const libraries = needed ? LIBRARIES[extension] : []
  const readers = [
    { name: 'ours', argv: [...WAYBILL, command, file, ...(unpacks ? ['-d', out] : [])] },
    { name: 'tool', argv: tool.argv },
    ...libraries.map((name) => ({ name, argv: [node, peer(name), file, ...(unpacks ? [out] : [])] })),
  ]
  const checked = unpacks && {
    before: () => freshDir('read/out'),
    after: (round) => round === 0 && exec(['diff', '-r', corpora[corpus](), out]),
  }
  const contenders = [
    { name: 'node', argv: [node, '-e', '0'] },
    ...readers.map((reader) => ({ ...reader, ...checked })),
  ]
  const times = compare(contenders, needed ? ROUNDS : Math.min(ROUNDS, 3), BUDGET)

  const secondsOf = (name) => times[name].seconds - times.node.seconds
  const ratio = secondsOf('ours') / times.tool.seconds
  const verdict = (target) => (target ? `${target}, ${ratio <= target ? 'met' : 'missed'}` : '')
  return [
    `\`${command}\` ${corpus}.${extension}`,
    secondsOf('ours').toFixed(2),
    `\`${tool.label}\` ${times.tool.seconds.toFixed(2)}`,
    ratio.toFixed(2),
    verdict(needed),
    verdict(goal),
    libraries.map((name) => `${name} ${secondsOf(name).toFixed(2)}`).join(', '),
    times.ours.megabytes.toFixed(0),
  ]
}

const head = [
  'Job',
  'Waybill, s',
  'System tool, s',
  'Ratio',
  'Target',
  'Goal',
  'JavaScript readers, s',
  'Peak memory, MB',
]
const rows = JOBS.map(run)
rmSync(work, { recursive: true })
console.log(table([head, ...rows]))
