import { rmSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { compare, freshDir, isInstalled, WAYBILL } from './measure.js'
import { checkPackage } from './outside-reader.js'

/** A cold `waybill pack`: every run finds the cache empty, and fills it. */
export const waybill = { name: 'Waybill', argv: (dir, file) => [...WAYBILL, 'pack', dir, '-o', file] }

/** A script in peers/, which takes a folder and a file. */
export function peer(name) {
  const script = fileURLToPath(new URL(`peers/${name}.js`, import.meta.url))
  return { name, argv: (dir, file) => [process.execPath, script, dir, file] }
}

/**
 * Has each tool pack `dir` into a file with this ending. A tool is `{ name, argv(dir, file), needs? }`.
 * Returns seconds, megabytes of memory and bytes of output, by name.
 */
export function race(tools, dir, ending) {
  const missing = tools.flatMap(({ needs }) => needs ?? []).filter((program) => !isInstalled(program))
  if (missing.length > 0) throw new Error(`The benchmark needs these programs: ${missing.join(', ')}`)
  const file = join(freshDir('race'), `out${ending}`)
  const sizes = {}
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
        checkPackage(file, dir)
        sizes[name] = statSync(file).size
      },
    })),
  )
  return Object.fromEntries(tools.map(({ name }) => [name, { ...results[name], bytes: sizes[name] }]))
}

/** A figure beside its target, marked if it misses. */
export function against(figure, met, target) {
  return `${figure} (${target}${met ? '' : ': **missed**'})`
}

export const atLeast = (value, least) => against(`${value.toFixed(2)}×`, value >= least, `at least ${least}`)
export const atMost = (value, most) => against(`${value.toFixed(2)}×`, value <= most, `at most ${most}`)
