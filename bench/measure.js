import { spawnSync } from 'node:child_process'
import { mkdirSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

/** Corpora and outputs live here, outside the checkout. */
export const WORK = join(tmpdir(), 'waybill-bench')

export const ROUNDS = Number(process.env.ROUNDS ?? 5)

/** The built command line, as the start of an argument list. */
export const WAYBILL = [process.execPath, fileURLToPath(new URL('../bin/waybill.cjs', import.meta.url))]

/** An empty folder under WORK. */
export function freshDir(name) {
  const dir = join(WORK, name)
  rmSync(dir, { recursive: true, force: true })
  mkdirSync(dir, { recursive: true })
  return dir
}

/** Runs a program that must succeed, and returns its standard output. */
export function exec([command, ...args], { env, ...options } = {}) {
  const { status, error, stdout, stderr } = spawnSync(command, args, {
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
    env: { ...process.env, WAYBILL_CACHE_DIR: join(WORK, 'cache'), ...env },
    ...options,
  })
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed: ${error?.message ?? stderr}`)
  return stdout
}

export function isInstalled(program) {
  return spawnSync('sh', ['-c', 'command -v "$0"', program]).status === 0
}

const hasGnuTime = spawnSync('/usr/bin/time', ['-f', '%M', 'true']).status === 0

/** One whole process: wall seconds, and peak memory in MB where GNU time is there to tell it. */
export function measure(argv, options) {
  const report = join(WORK, `time-${process.pid}`)
  mkdirSync(WORK, { recursive: true })
  // With it set, Node parses every root certificate as it starts, which is no part of any tool's work.
  const env = { NODE_EXTRA_CA_CERTS: undefined, ...options?.env }
  const start = performance.now()
  exec(hasGnuTime ? ['/usr/bin/time', '-f', '%M', '-o', report, ...argv] : argv, { ...options, env })
  const seconds = (performance.now() - start) / 1000
  return { seconds, megabytes: hasGnuTime ? (Number(readFileSync(report, 'utf8')) * 1024) / 1e6 : Number.NaN }
}

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b)
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2
}

/**
 * Runs the contenders in turn, round after round, so that a busy moment hits them all alike.
 * Each is `{ name, argv, options?, before?, after? }`; the two functions are not timed.
 * One sits out the later rounds once another run would take it past `budget` seconds in all.
 * Returns the median seconds and the highest peak memory, by name.
 */
export function compare(contenders, rounds = ROUNDS, budget = Number.POSITIVE_INFINITY) {
  const runs = new Map(contenders.map(({ name }) => [name, []]))
  for (let round = 0; round < rounds; round++) {
    for (const { name, argv, options, before, after } of contenders) {
      const times = runs.get(name).map(({ seconds }) => seconds)
      if (times.reduce((sum, seconds) => sum + seconds, times[0] ?? 0) > budget) continue
      before?.(round)
      runs.get(name).push(measure(argv, options))
      after?.(round)
    }
  }
  const summary = (all) => ({
    seconds: median(all.map(({ seconds }) => seconds)),
    megabytes: Math.max(...all.map(({ megabytes }) => megabytes)),
  })
  return Object.fromEntries([...runs].map(([name, all]) => [name, summary(all)]))
}

/** A Markdown table. The first row is its head. */
export function table([head, ...rows]) {
  return [head, head.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n')
}
