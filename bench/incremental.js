import { appendFileSync, readFileSync, utimesSync } from 'node:fs'
import { join } from 'node:path'
import { pack } from '../entry/index.js'
import { atLeast, waybill } from './contenders.js'
import { copy, corpora, filesIn } from './corpora.js'
import { compare, freshDir, median, ROUNDS, table } from './measure.js'
import { checkPackage } from './outside-reader.js'

const work = freshDir('incremental')
const [dir, cold, warm] = ['dist', 'cold.zip', 'warm.zip'].map((name) => join(work, name))
copy(corpora.web(), dir)
const files = filesIn(dir).map((path) => join(dir, path))
const scripts = files.filter((file) => file.endsWith('.js'))

/** As after a rebuild: another script changes each time, and every file gets a new time. */
function rebuild(round) {
  appendFileSync(scripts[(round * 331 + 100) % scripts.length], `\n// ${round}\n`)
  for (const file of files) utimesSync(file, new Date(), new Date())
}

const keptCache = { env: { WAYBILL_CACHE_DIR: join(work, 'cache') } }
compare([{ argv: waybill.argv(dir, warm), options: keptCache }], 1)

const results = compare([
  { name: 'warm', argv: waybill.argv(dir, warm), options: keptCache, before: rebuild },
  {
    name: 'cold',
    argv: waybill.argv(dir, cold),
    before: () => freshDir('cache'),
    after(round) {
      if (!readFileSync(cold).equals(readFileSync(warm))) throw new Error('The two packs differ')
      if (round === 0) checkPackage(warm, dir)
    },
  },
  { name: 'uncached', argv: [...waybill.argv(dir, cold), '--no-cache'] },
])

/** As a plugin does in watch mode, where Node has started and the code is loaded. */
async function packInProcess(cache) {
  process.env.WAYBILL_CACHE_DIR = cache
  const start = performance.now()
  const { artifacts } = await pack({ root: work })
  return { seconds: (performance.now() - start) / 1000, sha256: artifacts[0].sha256 }
}

const watching = { warm: [], cold: [] }
await packInProcess(join(work, 'cache'))
for (let round = 0; round < ROUNDS; round++) {
  rebuild(ROUNDS + round)
  const [one, other] = [await packInProcess(join(work, 'cache')), await packInProcess(freshDir('cache'))]
  if (one.sha256 !== other.sha256) throw new Error('The two packs differ')
  watching.warm.push(one.seconds)
  watching.cold.push(other.seconds)
}
const [watchingWarm, watchingCold] = Object.values(watching).map(median)

const speed = (name) => results.cold.seconds / results[name].seconds
console.log(
  table([
    ['Packing the web corpus', 'Seconds', 'Speed, to cold'],
    ['Cold: the cache is empty', results.cold.seconds.toFixed(2), '1.00×'],
    ['With `--no-cache`', results.uncached.seconds.toFixed(2), `${speed('uncached').toFixed(2)}×`],
    ['One file changed', results.warm.seconds.toFixed(2), `${speed('warm').toFixed(2)}×`],
    ['In a running process, as in watch mode: cold', watchingCold.toFixed(2), '1.00×'],
    ['There, with one file changed', watchingWarm.toFixed(2), atLeast(watchingCold / watchingWarm, 2.5)],
  ]),
)
