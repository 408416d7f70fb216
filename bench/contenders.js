import { hash } from 'node:crypto'
import { readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { compare, exec, freshDir, isInstalled, ROUNDS, WAYBILL } from './measure.js'
import { checkPackage } from './outside-reader.js'

/** A cold `waybill pack`: every run finds the cache empty, and fills it. */
export const waybill = { name: 'Waybill', argv: (dir, file) => [...WAYBILL, 'pack', dir, '-o', file] }

export function waybillAt(level) {
  return {
    name: `Waybill, level ${level}`,
    argv: (...args) => [...waybill.argv(...args), '--level', `${level}`],
  }
}

/** Slow tools get fewer rounds: a long run is steadier than a short one, and they would take most of the time. */
const SECONDS_PER_ROUND = 1.3

/** A script in peers/, which takes a folder and a file. */
export function peer(name) {
  const script = fileURLToPath(new URL(`peers/${name}.js`, import.meta.url))
  return { name, argv: (dir, file) => [process.execPath, script, dir, file] }
}

/**
 * Has each tool pack `dir` into a file with this extension. A tool is `{ name, argv(dir, file), needs? }`.
 * Returns seconds, megabytes of memory and bytes of output, by name.
 */
export function race(tools, dir, extension) {
  const missing = tools.flatMap(({ needs }) => needs ?? []).filter((program) => !isInstalled(program))
  if (missing.length > 0) throw new Error(`The benchmark needs these programs: ${missing.join(', ')}`)
  const file = join(freshDir('race'), `out${extension}`)
  const sizes = {}
  const checked = new Set()
  // Brings the input into the page cache.
  exec(['sh', '-c', 'tar -cf - . | wc -c'], { cwd: dir })
  const results = compare(
    tools.map(({ name, argv }) => ({
      name,
      argv: argv(dir, file),
      options: { cwd: dir },
      before() {
        rmSync(file, { force: true })
        freshDir('cache')
      },
      after() {
        const bytes = readFileSync(file)
        const digest = hash('sha256', bytes)
        if (!checked.has(digest)) checkPackage(file, dir)
        checked.add(digest)
        sizes[name] = bytes.length
      },
    })),
    ROUNDS,
    ROUNDS * SECONDS_PER_ROUND,
  )
  return Object.fromEntries(tools.map(({ name }) => [name, { ...results[name], bytes: sizes[name] }]))
}

/** A figure beside its target, marked if it misses. */
export function against(figure, met, target) {
  return `${figure} (${target}${met ? '' : ': **missed**'})`
}

export const atLeast = (value, least) => against(`${value.toFixed(2)}×`, value >= least, `at least ${least}`)
export const atMost = (value, most) => against(`${value.toFixed(2)}×`, value <= most, `at most ${most}`)
