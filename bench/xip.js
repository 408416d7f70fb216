import { createHash, randomFillSync } from 'node:crypto'
import { appendFileSync, createReadStream, mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pipeline } from 'node:stream/promises'
import { compare, freshDir, measure, table, WAYBILL } from './measure.js'

const MEDIUM_MB = 500
const MEMORY_TARGET = 256
const [FEW, MANY] = [2000, 20_000]
const SCALING_TARGET = 12
/** The ratios lie at about a third of their target, so noise cannot decide a verdict. */
const ROUNDS = Number(process.env.ROUNDS ?? 1)

/** A project that packs `dist` as `file`. */
function project(name, file, options = {}) {
  const cwd = freshDir(name)
  const pool = { anchor: 'pool.bench', name: 'Bench', parent: 'gui.informations' }
  const packages = [{ format: 'xip', file, pool, ...options }]
  writeFileSync(join(cwd, 'package.json'), '{ "name": "bench", "version": "1.0.0" }')
  writeFileSync(join(cwd, 'waybill.config.json'), JSON.stringify({ cache: false, packages }))
  mkdirSync(join(cwd, 'dist'))
  return cwd
}

async function sha256(file) {
  const hash = createHash('sha256')
  await pipeline(createReadStream(file), hash)
  return hash.digest('hex')
}

async function memoryRows() {
  const cwd = project('xip-medium', 'one.xml')
  const block = Buffer.alloc(1e6)
  for (let done = 0; done < MEDIUM_MB; done++)
    appendFileSync(join(cwd, 'dist/film.mp4'), randomFillSync(block))

  const rows = [
    ['into one XML file', ['pack']],
    ['verified there', ['verify', 'release/one.xml']],
    ['out to a folder', ['xip', 'convert', 'release/one.xml', 'out/']],
  ].map(([what, args]) => {
    const { seconds, megabytes } = measure([...WAYBILL, ...args], { cwd })
    const result = `${megabytes.toFixed(0)} MB`
    return [`${MEDIUM_MB} MB medium ${what}`, seconds.toFixed(1), result, `under ${MEMORY_TARGET} MB`]
  })
  const [before, after] = await Promise.all(
    ['dist', 'out/Bench'].map((dir) => sha256(join(cwd, dir, 'film.mp4'))),
  )
  if (before !== after) throw new Error('The medium came back changed')
  rmSync(cwd, { recursive: true })
  return rows
}

/** Half media and half articles, each of which links to a medium in a later pool, so that ordering has work. */
function site(elements) {
  const fields = { picture: { type: 'link', path: 'pictures/{stem}.png' } }
  const rules = [{ match: 'pages/**', as: 'article', template: 'tpl.page', fields }]
  const cwd = project(`xip-${elements}`, 'site.xip', { rules })
  for (const dir of ['pages', 'pictures']) mkdirSync(join(cwd, 'dist', dir))
  for (let number = 0; number < elements / 2; number++) {
    writeFileSync(join(cwd, `dist/pages/${number}.html`), `<p>Page ${number}</p>`)
    writeFileSync(join(cwd, `dist/pictures/${number}.png`), randomFillSync(Buffer.alloc(200)))
  }
  return cwd
}

function scalingRows() {
  const sites = [FEW, MANY].map(site)
  const rows = [
    ['pack as .xip', ['pack']],
    ['verify the .xip', ['verify', 'release/site.xip', '--strict']],
    ['.xip to one XML file', ['xip', 'convert', 'release/site.xip', 'site.xml']],
    ['one XML file to .xip', ['xip', 'convert', 'site.xml', 'again.xip']],
  ].map(([what, args]) => {
    const contenders = sites.map((cwd) => ({ name: cwd, argv: [...WAYBILL, ...args], options: { cwd } }))
    const [few, many] = Object.values(compare(contenders, ROUNDS))
    return [
      `${MANY} elements against ${FEW}: ${what}`,
      `${many.seconds.toFixed(2)} / ${few.seconds.toFixed(2)}`,
      `${(many.seconds / few.seconds).toFixed(1)}×`,
      `at most ${SCALING_TARGET}×`,
    ]
  })
  for (const cwd of sites) rmSync(cwd, { recursive: true })
  return rows
}

console.log(table([['XIP', 'Seconds', 'Result', 'Target'], ...(await memoryRows()), ...scalingRows()]))
