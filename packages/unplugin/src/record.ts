/*
 * One record for each destination in this process, whichever plugins and bundlers feed it. Adapters only say
 * what their builds do. A record is packed when it has new output, none of its builds is unfinished or has
 * failed, and its host has finished.
 */
import { existsSync } from 'node:fs'
import type { ResolvedCall } from '@waybill/core/plugin'
import type { Build, Output, PluginInstance } from './build.ts'
import { checkAtExit, isGone, type Pack } from './safety-net.ts'

export interface BuildRecord {
  /** By folder. */
  outputs: Map<string, Output & { plugin: PluginInstance }>
  /** The latest build that wrote something, or else the first. Its options and its log are used. */
  latest: Build
  /** The plugins whose builds have written something since the last pack. */
  pending: PluginInstance[]
  pack?: Pack
}

const records = new Map<string, BuildRecord>()
/** Failed builds stay here until another attempt starts. */
const unfinished = new Set<Build>()
/** Finding a destination loads the core and the config, so it waits until some build has finished. */
const destinations = new WeakMap<Build, string>()
/** The ids of the host runs that have yet to finish. */
const busyHosts = new Set<string>()

let queue: Promise<unknown> = Promise.resolve()

function enqueue(step: () => Promise<void>): Promise<void> {
  const done = queue.then(step)
  queue = done.catch(() => {})
  return done
}

/** A rebuild waits for this, so that it does not change files that are being packed. */
export async function packsFinished(): Promise<void> {
  await queue
}

/** Configs that are loaded and not yet packed. An app and its environments share one, so it is loaded once. */
const loaded = new Map<PluginInstance, ResolvedCall>()

async function loadConfig(plugin: PluginInstance): Promise<[key: PluginInstance, call: ResolvedCall]> {
  const isSame = ({ options, cwd, mode }: PluginInstance): boolean =>
    options === plugin.options && cwd === plugin.cwd && mode === plugin.mode
  const earlier = [...loaded].find(([other]) => isSame(other))
  if (earlier) return earlier
  const call = await (await import('./pack-build.ts')).resolvePlugin(plugin)
  loaded.set(plugin, call)
  return [plugin, call]
}

async function resolveDestination(build: Build): Promise<string> {
  const [, call] = await loadConfig(build.plugin)
  const destination = (await import('./pack-build.ts')).destinationOf(call)
  destinations.set(build, destination)
  return destination
}

const unfinishedFor = (destination: string): Build[] =>
  [...unfinished].filter((build) => destinations.get(build) === destination)

async function packIfReady(destination: string, record: BuildRecord): Promise<void> {
  const { latest } = record
  if (record.pending.length === 0 || (latest.host && busyHosts.has(latest.host.id))) return
  for (const build of unfinished) if (!destinations.has(build)) await resolveDestination(build)
  if (unfinishedFor(destination).length > 0) return

  // Not sooner, since a host may write the bundler's files itself, and later.
  const gone = [...record.outputs.keys()].filter((dir) => !existsSync(dir))
  if (gone.length < record.outputs.size) for (const dir of gone) record.outputs.delete(dir)

  const plugins = [...record.pending.splice(0), ...[...record.outputs.values()].map(({ plugin }) => plugin)]
  const [key, call] = await loadConfig(latest.plugin)
  loaded.delete(key)
  try {
    await (await import('./pack-build.ts')).packRecord(record, plugins, call)
  } catch (thrown) {
    // Nothing waits for a watcher's closing, so an error would end the process.
    if (!latest.watching) throw thrown
    latest.log.error(`Nothing was packed.\n${(thrown as Error).message}`)
  }
}

function addOutputs(record: BuildRecord, build: Build, outputs: Output[]): void {
  const { plugin, startedAt: since, watching } = build
  // A script that takes a package away and builds again is making another package, not adding to that one.
  const { pack, pending } = record
  if (!watching && pending.length === 0 && pack && isGone(pack)) {
    // But one plugin's `onPacked` may move each package, between two parts of one build.
    for (const [dir, earlier] of record.outputs)
      if (!pack.movedByCallback || earlier.plugin.options !== plugin.options) record.outputs.delete(dir)
  }
  for (const output of outputs) {
    const earlier = record.outputs.get(output.dir)
    const union = (list: 'files' | 'inputs'): string[] => [
      ...new Set([...(earlier?.[list] ?? []), ...(output[list] ?? [])]),
    ]
    record.outputs.set(output.dir, {
      ...output,
      files: union('files'),
      inputs: union('inputs'),
      since,
      plugin,
    })
  }
  record.latest = build
  record.pending.push(plugin)
}

/** Nothing more will happen in this process, so whatever waited for that is packed. */
async function packWhenIdle(): Promise<void> {
  if (Number(process.exitCode ?? 0) !== 0) return
  const attempt = (build: Build, packing: Promise<void>): Promise<void> =>
    packing.catch((thrown) => {
      build.log.error(thrown?.name === 'WaybillError' ? thrown.message : String(thrown?.stack ?? thrown))
      process.exitCode = 1
    })
  for (const build of [...unfinished].filter(({ state }) => state === 'waiting')) {
    await attempt(build, finishBuild(build))
  }
  for (const { latest } of records.values()) {
    const { host } = latest
    if (host?.end === 'process' && busyHosts.has(host.id)) await attempt(latest, finishHost(host.id))
  }
}

function checkRecords(status: number): void {
  const all = [...records].map(([destination, record]) => ({ record, blockers: unfinishedFor(destination) }))
  const isUnclosed = (build: Build): boolean =>
    build.outputs.length > 0 && build.state !== 'failed' && !build.watching && !destinations.has(build)
  checkAtExit(all, [...unfinished].some(isUnclosed), Number(status))
}

let listening = false

/** Makes a build known, so that its destination is not packed without it. */
export function expectBuild(
  build: Pick<Build, 'plugin' | 'key' | 'entry' | 'log' | 'watching' | 'host'>,
): Build {
  if (!listening) process.on('beforeExit', packWhenIdle).on('exit', checkRecords)
  listening = true
  const expected: Build = Object.assign({ startedAt: Date.now(), runs: 0 }, build, {
    state: 'waiting' as const,
    outputs: [],
  })
  unfinished.add(expected)
  return expected
}

/** A build that is not finished keeps its destination from being packed, whatever its state. */
export function setState(build: Build, state: Build['state']): void {
  build.state = state
  unfinished.add(build)
}

export function startBuild(build: Build): void {
  for (const other of unfinished) {
    if (build.key && other.key === build.key && other.runs > 0 && other.state !== 'running')
      unfinished.delete(other)
  }
  Object.assign(build, { outputs: [], startedAt: Date.now(), runs: build.runs + 1 })
  destinations.delete(build)
  // The config may have been edited.
  loaded.clear()
  if (build.host?.end) busyHosts.add(build.host.id)
  setState(build, 'running')
}

/** The build has succeeded, with `build.outputs` or with none. Packs if it was the last thing to wait for. */
export function finishBuild(build: Build): Promise<void> {
  const { outputs, runs } = build
  return enqueue(async () => {
    const destination = await resolveDestination(build)
    // A watcher may have started it again by now.
    if (build.runs === runs) unfinished.delete(build)
    const record = records.get(destination) ?? { outputs: new Map(), latest: build, pending: [] }
    records.set(destination, record)
    if (outputs.length > 0) addOutputs(record, build, outputs)
    await packIfReady(destination, record)
  })
}

/** The build no longer counts, as a success or as a failure. */
export function dropBuild(build: Build): void {
  unfinished.delete(build)
}

/** A watcher has closed. One that takes its place may have another config, and write elsewhere. */
export function forgetPlugin({ options }: PluginInstance): void {
  for (const build of unfinished) if (build.plugin.options === options) unfinished.delete(build)
  for (const record of records.values()) {
    const { outputs, pending } = record
    record.pending = pending.filter((plugin) => plugin.options !== options)
    for (const [dir, { plugin }] of outputs) if (plugin.options === options) outputs.delete(dir)
  }
}

/** The host has succeeded, and written its last file. `dirs` is its finished output, if it was not known before. */
export function finishHost(id: string, dirs?: string[]): Promise<void> {
  busyHosts.delete(id)
  return enqueue(async () => {
    for (const build of [...unfinished, ...[...records.values()].map(({ latest }) => latest)]) {
      if (dirs && build.host?.id === id) build.host.dirs = () => dirs
    }
    for (const [destination, record] of records) {
      if (record.latest.host?.id === id) await packIfReady(destination, record)
    }
  })
}
