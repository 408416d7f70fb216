/* Two zips of about 50 MB and 2,000 files, of which one in fifty differs. */
import { createCipheriv, createHash } from 'node:crypto'
import { mkdirSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { compare, exec, freshDir, table, WAYBILL } from './measure.js'

const cwd = freshDir('diff')
const options = { cwd }

/** Text that deflates to about half, and is the same in every run. */
function text(seed, length) {
  const key = createHash('sha256').update(seed).digest()
  return createCipheriv('aes-256-ctr', key, Buffer.alloc(16))
    .update(Buffer.alloc(length / 2))
    .toString('hex')
}

function release(name, files, length) {
  for (let index = 0; index < files; index++) {
    const dir = join(cwd, 'tree', String(index % 40))
    mkdirSync(dir, { recursive: true })
    writeFileSync(join(dir, `${index}.js`), text(index % 50 === 0 ? name + index : String(index), length))
  }
  exec([...WAYBILL, 'pack', 'tree', '-o', `${name}.zip`, '--no-cache'], options)
  rmSync(join(cwd, 'tree'), { recursive: true })
}

for (const name of ['old', 'new']) release(name, 2000, 44_000)
for (const name of ['old-large', 'new-large']) release(name, 1, 400_000_000)

const waybill = (...zips) => [...WAYBILL, 'diff', ...zips, '--json']
const { changed } = JSON.parse(exec(waybill('old.zip', 'new.zip'), options))
if (changed.length !== 40) throw new Error(`Expected 40 changed files, but found ${changed.length}`)

const byHand =
  'unzip -q old.zip -d x/old && unzip -q new.zip -d x/new && { diff -rq x/old x/new; [ $? = 1 ]; }'
const { ours, theirs } = compare([
  { name: 'ours', argv: waybill('old.zip', 'new.zip'), options },
  { name: 'theirs', argv: ['sh', '-c', byHand], options, before: () => freshDir('diff/x') },
])
const { large } = compare([{ name: 'large', argv: waybill('old-large.zip', 'new-large.zip'), options }], 1)

const megabytes = (statSync(join(cwd, 'new.zip')).size / 1e6).toFixed(0)
const row = (job, { seconds, megabytes: peak }) => [job, seconds.toFixed(2), `${peak.toFixed(0)} MB`]
console.log(
  table([
    ['Job', 'Seconds', 'Peak memory'],
    row(`\`waybill diff\`, two zips of ${megabytes} MB and 2,000 files`, ours),
    row('`unzip` twice, then `diff -rq`', theirs),
    row('`waybill diff`, two zips of one 400 MB file', large),
  ]),
)
console.log(
  `\nWaybill takes ${(ours.seconds / theirs.seconds).toFixed(2)} times as long as \`unzip\` and \`diff\`. The limit is 1.`,
)
rmSync(cwd, { recursive: true })
