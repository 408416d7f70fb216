import { statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { chart } from './chart.js'
import { against, atLeast, atMost, peer, race, waybill, waybillAt } from './contenders.js'
import { corpora, filesIn } from './corpora.js'
import { table } from './measure.js'

const ANT_FILE = fileURLToPath(new URL('peers/build.xml', import.meta.url))

const JAVASCRIPT = ['yazl', 'archiver', 'gulp-zip', 'vite-plugin-zip-pack']

const quicker = waybillAt(4)

const tools = [
  waybill,
  quicker,
  { name: 'Info-ZIP', needs: 'zip', argv: (_, file) => ['zip', '-qr6', file, '.'] },
  ...[3, 5].map((level) => ({
    name: `7-Zip -mx${level}`,
    needs: '7z',
    argv: (_, file) => ['7z', 'a', '-tzip', `-mx${level}`, file, '.'],
  })),
  {
    name: 'Ant',
    needs: 'ant',
    argv: (dir, file) => ['ant', '-q', '-f', ANT_FILE, `-Ddir=${dir}`, `-Dfile=${file}`],
  },
  ...JAVASCRIPT.map(peer),
]

/** How many times as fast as Info-ZIP, and as the fastest JavaScript peer, Waybill must be. */
const TARGETS = { web: [1.3, 2], small: [1, 5], big: [1.8, 1.8], media: [4, 4] }

const runs = Object.entries(corpora).map(([name, make]) => {
  const dir = make()
  const files = filesIn(dir)
  const bytes = files.reduce((sum, path) => sum + statSync(join(dir, path)).size, 0)
  const about = `${files.length.toLocaleString('en')} file${files.length > 1 ? 's' : ''}, ${Math.round(bytes / 1e6)} MB`
  return { name, about, results: race(tools, dir, '.zip') }
})

function extraSize(ours, theirs, most) {
  const extra = (ours / theirs - 1) * 100
  return against(`${extra < 0 ? '' : '+'}${extra.toFixed(1)}%`, extra <= most, `at most +${most}`)
}

function summary({ name, about, results }) {
  const { Waybill: ours, 'Info-ZIP': zip } = results
  const fastest = Math.min(...JAVASCRIPT.map((tool) => results[tool].seconds))
  return [
    `${name}: ${about}`,
    atLeast(zip.seconds / ours.seconds, TARGETS[name][0]),
    atLeast(fastest / ours.seconds, TARGETS[name][1]),
    extraSize(ours.bytes, zip.bytes, 2),
    against(`${Math.round(ours.megabytes)} MB`, ours.megabytes < 256, 'under 256'),
  ]
}

function besideSevenZip({ name, results }) {
  const theirs = results['7-Zip -mx3']
  const cells = [quicker, waybill].flatMap((tool) => {
    const { seconds, bytes } = results[tool.name]
    return [atMost(seconds / theirs.seconds, 1), extraSize(bytes, theirs.bytes, 0)]
  })
  return [name, ...cells]
}

function byTool(title, cell) {
  return table([
    [title, ...runs.map(({ name }) => name)],
    ...tools.map(({ name }) => [name, ...runs.map(({ results }) => cell(results[name]))]),
  ])
}

const head = [
  'Corpus',
  "Speed, to Info-ZIP's",
  "To the fastest JavaScript peer's",
  "Size, to Info-ZIP's",
  'Peak memory',
]
console.log(
  [
    table([head, ...runs.map(summary)]),
    table([['To 7-Zip -mx3', 'Level 4: time', 'Size', 'Level 5: time', 'Size'], ...runs.map(besideSevenZip)]),
    byTool('Seconds', ({ seconds }) => seconds.toFixed(2)),
    byTool('Zip size, MB', ({ bytes }) => (bytes / 1e6).toFixed(2)),
    byTool('Peak memory, MB', ({ megabytes }) => Math.round(megabytes)),
  ].join('\n\n'),
)
if (process.env.CHART) writeFileSync(process.env.CHART, chart(runs))
