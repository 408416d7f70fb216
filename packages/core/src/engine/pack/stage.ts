import { mkdirSync } from 'node:fs'
import { join, posix } from 'node:path'
import { writers } from '../../archive/containers/write.ts'
import { error } from '../../base/diagnostics/diagnostic.ts'
import type { Problems } from '../../base/diagnostics/problems.ts'
import { type Entry, isFile, normalizeMode, totalSize } from '../../base/entry.ts'
import { nameOf, parentOf } from '../../base/paths.ts'
import type { WorkOptions } from '../../base/progress.ts'
import { createExpand } from '../../base/template.ts'
import { checkWindowsNames } from '../../base/windows-names.ts'
import type { Plan } from '../../formats/format.ts'
import { hashContents } from '../../io/checksums/hash.ts'
import type { Sums } from '../../io/checksums/sums-file.ts'
import { arrange } from '../../io/files/arrange.ts'
import { streamContents } from '../../io/files/contents.ts'
import { walk } from '../../io/files/walk.ts'
import { collect, type Source } from '../../io/select/collect.ts'
import type { ResolvedFileSet } from '../../io/select/file-set.ts'
import type { ResolvedConfig } from '../config/resolve.ts'
import type { ResolvedPackage } from '../config/resolve-package.ts'
import type { Clock } from '../config/time.ts'
import { threadCount } from '../thread-count.ts'
import type { Artifact } from './artifact.ts'
import type { Destination } from './destination.ts'
import { layOut, storedEntries } from './layout.ts'
import { checkMaxSize, checkMustContain } from './requirements.ts'

/** What the packages of one run share. */
export interface PackRun extends WorkOptions {
  config: ResolvedConfig
  destination: Destination
  /** The build's output. */
  build: Source
  clock: Clock
  cache: boolean
  isOutput(file: string): boolean
  /** The packages that are finished, by key. */
  staged: Map<string, Staged>
  problems: Problems
}

/** A package that is whole, but not yet in its place. */
export interface Staged {
  artifact: Artifact
  /** Holds the package under its own name, and whatever lies beside it. */
  dir: string
  /** What is in `dir`. */
  outputs: Entry[]
  /** By path in `dir`. */
  sums: Sums
  obsolete: Plan<unknown>['obsolete']
}

/** Where a path in a staged package's `dir` will be in `outDir`. */
export function inOutDir({ artifact }: Staged, path: string): string {
  return posix.join(parentOf(artifact.file), path)
}

function sourceOf({ origin }: ResolvedFileSet, run: PackRun): Source {
  if (origin === 'build') return run.build
  if (!('package' in origin)) return origin
  const outputs = run.staged.get(origin.package)?.outputs ?? []
  return { entries: outputs.map((entry) => ({ ...entry, mtimeMs: undefined })) }
}

async function gather(pkg: ResolvedPackage, run: PackRun): Promise<Entry[]> {
  const { report, attempt } = run.problems
  const sets: Entry[][] = []
  for (const set of pkg.sets) {
    sets.push(
      (await attempt(set.place, () =>
        collect(sourceOf(set, run), set, { report, isOutput: run.isOutput }),
      )) ?? [],
    )
  }
  return arrange(sets.flat(), pkg.place, report)
}

async function plan(
  pkg: ResolvedPackage,
  entries: Entry[],
  scratch: string,
  run: PackRun,
): Promise<Plan<unknown>> {
  const { root, project, values } = run.config
  const { report } = run.problems
  return pkg.format.plan({
    options: pkg.options,
    entries,
    file: nameOf(pkg.file),
    path: join(run.destination.outDir, pkg.file),
    container: pkg.container,
    place: pkg.place,
    root,
    project,
    values,
    time: run.clock.time,
    scratch,
    expand: createExpand(values, report),
    report,
    stream: streamContents,
    signal: run.signal,
    onProgress: run.onProgress,
  })
}

/** What a format has added or changed is held to the same rules as what it was given. */
function finalEntries(
  planned: Entry[],
  given: Entry[],
  pkg: ResolvedPackage,
  { problems }: PackRun,
): Entry[] {
  const normal = (entry: Entry): Entry =>
    entry.kind === 'file' ? { ...entry, mode: normalizeMode(entry.mode) } : entry
  const entries = planned === given ? given : arrange(planned.map(normal), pkg.place, problems.report)
  if (entries.length === 0) {
    problems.report(error('files/empty', pkg.place, 'The package would be empty.', 'Give it some `files`.'))
  }
  return entries
}

async function checkEntries(pkg: ResolvedPackage, entries: Entry[], { problems }: PackRun): Promise<true> {
  checkWindowsNames(entries, pkg.file, problems.report)
  if (pkg.kind) {
    const { checkKind } = await import('../kinds/check-kind.ts')
    await checkKind(pkg.kind, entries, pkg.file, problems.report)
  }
  return true
}

/** Stays the same from version to version, so that a new release reuses the last one's work. */
function cacheName({ id, file }: ResolvedPackage, { config }: PackRun): string {
  return `${config.root}\0${id ?? file.replace(/\d+/g, '')}`
}

async function write(
  pkg: ResolvedPackage,
  entries: Entry[],
  path: string,
  scratch: string,
  run: PackRun,
): Promise<void> {
  const total = totalSize(entries)
  const sized = entries.every(
    (entry) => !isFile(entry) || entry.contents.type !== 'stream' || 'size' in entry.contents,
  )
  let done = 0
  const writeContainer = await writers[pkg.container]()
  await writeContainer(layOut(entries, pkg, run.problems.report), path, {
    level: pkg.level,
    zip64: pkg.zip64,
    store: storedEntries(entries, pkg),
    threads: threadCount(),
    cache: run.cache ? cacheName(pkg, run) : undefined,
    timeOf: run.clock.timeOf,
    scratch,
    signal: run.signal,
    advance(bytes) {
      done += bytes
      run.onProgress?.({ label: pkg.file, done, total: sized ? total : undefined, unit: 'bytes' })
    },
  })
}

async function measure(
  pkg: ResolvedPackage,
  entries: Entry[],
  dir: string,
  run: PackRun,
): Promise<Omit<Staged, 'obsolete'>> {
  const outputs = walk(dir, run.problems)
  const sums: Sums = new Map()
  for (const { path, contents } of run.destination.checksums && !pkg.inner ? outputs.filter(isFile) : []) {
    sums.set(path, await hashContents(contents))
  }
  const artifact: Artifact = {
    id: pkg.id,
    format: pkg.format.name,
    container: pkg.container,
    file: pkg.file,
    path: join(run.destination.outDir, pkg.file),
    files: entries.filter(({ kind }) => kind !== 'folder').length,
    size: totalSize(outputs),
    sha256: sums.get(nameOf(pkg.file)),
    entries: entries.map(({ kind, path }) => (kind === 'folder' ? `${path}/` : path)),
  }
  return { artifact, dir, outputs, sums }
}

/** Makes one package in `workDir`. If anything is wrong with it, that is reported and there is no result. */
export async function stagePackage(
  pkg: ResolvedPackage,
  workDir: string,
  run: PackRun,
): Promise<Staged | undefined> {
  const { attempt, report } = run.problems
  const [dir, scratch] = [join(workDir, 'out'), join(workDir, 'scratch')]
  const checking = { file: nameOf(pkg.file), options: pkg.options, report }

  const given = await attempt(pkg.place, () => gather(pkg, run))
  if (!given) return undefined
  const planned = await attempt(pkg.place, () => {
    for (const folder of [dir, scratch]) mkdirSync(folder, { recursive: true })
    return plan(pkg, given, scratch, run)
  })
  if (!planned) return undefined
  // The format's own words for a fault are better than the general ones, so it goes first.
  const checked = await attempt(pkg.place, () => pkg.format.check?.(planned.model, checking) ?? true)
  const entries = checked && (await attempt(pkg.place, () => finalEntries(planned.entries, given, pkg, run)))
  if (!entries || !(await attempt(pkg.place, () => checkEntries(pkg, entries, run)))) return undefined

  return attempt(join(run.destination.outDir, pkg.file), async () => {
    await write(pkg, entries, join(dir, nameOf(pkg.file)), scratch, run)
    const staged = await measure(pkg, entries, dir, run)
    pkg.format.checkSize?.(staged.artifact.size, checking)
    checkMustContain(pkg, entries, report)
    checkMaxSize(pkg, staged.artifact.size, entries, report)
    return { ...staged, obsolete: planned.obsolete }
  })
}
