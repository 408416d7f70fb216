/* Warnings for when a package is not the finished output, as happens inside a host that Waybill does not know. */
import { existsSync } from 'node:fs'
import { basename } from 'node:path'
import {
  type Diagnostic,
  displayPath,
  formatDiagnostic,
  listSome,
  pathInside,
  warning,
} from '@waybill/core/base'
import type { Artifact, Changes, Snapshot } from '@waybill/core/plugin'
import type { Build, PluginInstance } from './build.ts'

/** A pack that was made in this process. */
export interface Pack {
  artifacts: Artifact[]
  snapshot: Snapshot
  /** What had already changed when `snapshot` was taken again, after `onPacked`. */
  changes?: Changes
  /** `onPacked` has returned, so a failure from here on is not Waybill's own. */
  completed?: boolean
  /** `onPacked` moved or removed the packages. */
  movedByCallback?: boolean
  startedAt: number
  /** When the build that it came from started. */
  builtAt: number
}

interface RecordAtExit {
  record: { latest: Build; pending: PluginInstance[]; pack?: Pack }
  /** Its builds that failed or never finished. */
  blockers: Build[]
}

export const isGone = ({ artifacts }: Pack): boolean => artifacts.every(({ path }) => !existsSync(path))

const NAMED_FILES = 3
const PACK_AFTERWARDS = 'Remove the plugin, and run `waybill pack FOLDER` after the build command.'

/** `"a", "b", "c" and 4 more` */
export function listFiles(files: string[]): string {
  const quoted = files.map((file) => `"${displayPath(file)}"`)
  return listSome(quoted, NAMED_FILES)
}

/** Whether `later` has all of `earlier`'s files and more, as when a script builds one part after another. */
function addsTo(earlier: Snapshot, later: Snapshot): boolean {
  const keeps = ([file, { size }]: [string, { size: number }]): boolean =>
    later.files.get(file)?.size === size
  return later.files.size > earlier.files.size && [...earlier.files].every(keeps)
}

/** Warns about each package of `earlier` that `later` has overwritten with other contents. */
export function checkReplaced(earlier: Pack, later: Pack): Diagnostic[] {
  const differs = (old: Artifact, { path, sha256, size, entries }: Artifact): boolean =>
    path === old.path && (sha256 !== old.sha256 || size !== old.size || `${entries}` !== `${old.entries}`)
  if (addsTo(earlier.snapshot, later.snapshot)) return []
  return earlier.artifacts.flatMap((old) => {
    const current = later.artifacts.find((one) => differs(old, one))
    if (!current) return []
    const kept = new Set(current.entries)
    const lost = old.entries.filter((entry) => !kept.has(entry))
    const message = `This process packed it twice with different contents, and only the second is left.${
      lost.length > 0 ? ` It lacks ${listFiles(lost)}.` : ''
    }`
    const remedy = `Give each build its own \`file\`, such as '{name}-{version}-{mode}.zip', or its own output folder to pack them together.`
    return warning('build/replaced', displayPath(old.path), message, remedy)
  })
}

/** Others, such as `time`, may well differ when a framework loads one config several times. */
const DECISIVE = [
  'extends',
  'configFile',
  'include',
  'exclude',
  'prefix',
  'packages',
  'dir',
  'onPacked',
  'onFailed',
] as const

/** One pack has one set of options. Warns if another plugin that feeds it asked for something else. */
export function checkOptions(used: PluginInstance, all: PluginInstance[]): Diagnostic[] {
  const show = (value: unknown): string =>
    JSON.stringify(value, (_, part) => (typeof part === 'function' ? String(part) : part))
  const others = all.map(({ options }) => options).filter((options) => options !== used.options)
  const ignored = DECISIVE.filter((key) =>
    others.some((options) => options[key] !== undefined && show(options[key]) !== show(used.options[key])),
  )
  return ignored.map((key) => {
    const message = `Several builds make one package, with the last one's options, so another's \`${key}\` was ignored.`
    return warning(
      'build/mixed-options',
      'waybill()',
      message,
      'Give each waybill() the same options, or its own `file`.',
    )
  })
}

/** A later build into the same folder, for other packages, is meant to change it. */
function wasRebuilt(pack: Pack, all: Pack[]): boolean {
  const overlap = (a: string, b: string): boolean => (pathInside(a, b) ?? pathInside(b, a)) !== undefined
  return all.some(
    ({ builtAt, snapshot }) =>
      builtAt > pack.startedAt &&
      snapshot.folders.some((a) => pack.snapshot.folders.some((b) => overlap(a, b))),
  )
}

function checkChanged(pack: Pack, all: Pack[]): Diagnostic | undefined {
  const artifact = pack.artifacts.find(({ path }) => existsSync(path))
  if (!artifact || wasRebuilt(pack, all)) return undefined
  const packages = all.flatMap(({ artifacts }) => artifacts.map(({ path }) => path))
  const isOurs = (file: string): boolean =>
    basename(file) === 'SHA256SUMS' || packages.some((path) => pathInside(path, file) !== undefined)
  const now = pack.snapshot.changes()
  const found = (['added', 'changed', 'removed'] as const).flatMap((kind) => {
    const files = [...new Set([...(pack.changes?.[kind] ?? []), ...now[kind]])].filter(
      (file) => !isOurs(file),
    )
    return files.length > 0 ? `${kind} ${listFiles(files)}` : []
  })
  if (found.length === 0) return undefined
  const message = `The package is not the finished output. After it was made, something ${found.join('; ')}.`
  return warning('build/changed-after-pack', displayPath(artifact.path), message, PACK_AFTERWARDS)
}

const notPacked = (cause: string, remedy: string): Diagnostic =>
  warning('build/not-packed', 'waybill()', `A build finished, but it was not packed: ${cause}.`, remedy)

function checkPacked({ record: { latest, pending, pack }, blockers }: RecordAtExit): Diagnostic | undefined {
  const due = pending.length > 0
  if (due && blockers.length > 0) {
    const remedy = 'Fix that build and wait for it to close, or give it a `file` of its own.'
    return notPacked('another build for the same packages failed or never finished', remedy)
  }
  if (due)
    return notPacked(`${latest.host?.title ?? 'its host'} never said that it was done`, PACK_AFTERWARDS)
  if (pack || latest.outputs.length > 0) return undefined
  return notPacked('the bundler itself wrote no files, as with `write: false`', PACK_AFTERWARDS)
}

/** The package was made when the bundler had finished, and what failed may have been the rest of the build. */
function checkFailure({ artifacts, completed }: Pack): Diagnostic | undefined {
  const artifact = artifacts.find(({ path }) => existsSync(path))
  if (!artifact || !completed) return undefined
  const message = 'The command failed after this package was made, so it may hold only a part of the build.'
  return warning(
    'build/failed-after-pack',
    displayPath(artifact.path),
    message,
    `Do not release it. ${PACK_AFTERWARDS}`,
  )
}

/** Runs as the process exits, when nothing asynchronous can. `unclosed` says that a build has written files and is in no record. */
export function checkAtExit(all: RecordAtExit[], unclosed: boolean, status: number): void {
  // From 128 up, it was stopped by a signal such as Ctrl-C.
  if (status >= 128) return
  const packs = all.flatMap(({ record }) => record.pack ?? [])
  function check(one: RecordAtExit): Diagnostic | undefined {
    const { pack } = one.record
    if (status !== 0) return pack && checkFailure(pack)
    return checkPacked(one) ?? (pack && checkChanged(pack, packs))
  }
  const found = all.filter(({ record }) => !record.latest.watching).flatMap((one) => check(one) ?? [])
  if (unclosed && status === 0)
    found.push(notPacked('the process exited before the bundle was closed', 'Await `bundle.close()` first.'))
  for (const text of new Set(found.map(formatDiagnostic))) process.stderr.write(`[waybill] ${text}\n`)
}
