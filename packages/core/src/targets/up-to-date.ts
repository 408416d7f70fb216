import { hash } from 'node:crypto'
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { collectProblems } from '../base/diagnostics/problems.ts'
import { bestEffort } from '../base/diagnostics/system-error.ts'
import { type Entry, EXECUTABLE_MODE } from '../base/entry.ts'
import { realPath } from '../base/paths.ts'
import type { Expand } from '../base/template.ts'
import { type ResolvedConfig, withProperties } from '../engine/config/resolve.ts'
import { SUMS_FILE } from '../io/checksums/sums-file.ts'
import { cacheDir } from '../io/files/user-dirs.ts'
import { configText } from './config-text.ts'
import { type DeclaredFiles, listDeclared } from './declared-files.ts'
import { isFolder } from './file-sets.ts'
import { listPaths, listWhole } from './find-files.ts'
import { createFingerprint } from './fingerprint.ts'
import type { TargetNode } from './graph.ts'
import { identity } from './paths.ts'
import { taskScope } from './scope.ts'
import type { PreparedTask, TaskRunner } from './task-kind.ts'
import { prepareTask } from './tasks/registry.ts'

/** Decides whether a target with `inputs` has anything to do, and records its run. */
export interface UpToDateCheck {
  /** If it has nothing to do, the config as its tasks would have left it. It writes nothing. */
  ifUpToDate(): Promise<ResolvedConfig | undefined>
  /** Drops the record, so that a run that fails halfway is never taken for a whole one. */
  beforeTask(): void
  addOutputs(paths: string[], emptyFolders?: string[]): void
  remember(): Promise<void>
}

/** What a run that succeeded left behind. */
interface RunRecord {
  /** The hash of everything that the target depends on. */
  state: string
  /** The files that its built-in tasks wrote, and the empty folders, which end in a slash. */
  written: string[]
}

/** What a target's tasks depend on at the moment. */
interface Snapshot {
  state: string
  /** By position in the target. */
  tasks: { prepared?: PreparedTask; files: Entry[] }[]
  config: ResolvedConfig
}

/** The target itself, the rest of the config, and the values that its templates can use. */
function definition(node: TargetNode, { given, values }: ResolvedConfig): unknown {
  const text = configText({ ...given, targets: given.targets?.[node.name] })
  // `previousVersion` is a getter that asks git, so only a config that mentions it pays for that.
  const keys = Object.keys(values).filter((key) => key !== 'previousVersion' || text.includes(key))
  return [text, keys.sort().map((key) => [key, values[key]])]
}

/** Prepares each task without running it. There is no result if one of them cannot say what it depends on. */
function takeSnapshot(
  node: TargetNode,
  start: ResolvedConfig,
  known: { inputs: string; files: Entry[] },
  runner: TaskRunner,
): Promise<Snapshot | undefined> {
  // Whatever is wrong is reported when the task runs.
  const problems = collectProblems()
  return problems.attempt(node.place, async () => {
    const fingerprint = createFingerprint(runner)
    const state = [definition(node, start), known.inputs, await fingerprint(known.files)]
    const tasks: Snapshot['tasks'] = []
    let config = start

    for (const [index, task] of (node.tasks ?? []).entries()) {
      // A message is no part of the result, and may well hold the time.
      if (typeof task === 'function' || task.task === 'echo') {
        tasks.push({ files: [] })
        continue
      }
      const scope = taskScope(config, `${node.place}.tasks[${index}]`)
      const expand: Expand = (...given) => {
        const text = scope.expand(...given)
        state.push(text)
        return text
      }
      const prepared = prepareTask(task, { ...scope, expand })
      const { files = [], removes = [], facts } = (await prepared.inputs?.()) ?? {}
      const added = await prepared.properties?.read(() => {})
      if (added) config = await withProperties(config, added, problems)
      state.push(await fingerprint(files, { times: config.given.time === 'real' }), facts, added)
      if (removes.length > 0) state.push(await fingerprint(removes))
      tasks.push({ prepared, files })
    }
    return { state: hash('sha256', JSON.stringify(state)), tasks, config }
  })
}

/** A link counts both as itself and as what it leads to. A folder that was made empty only has to be there. */
function listWritten(paths: string[]): Entry[] {
  return paths.flatMap((path): Entry[] => {
    if (path.endsWith('/')) return isFolder(path) ? [{ kind: 'folder', path, mode: EXECUTABLE_MODE }] : []
    const itself = listWhole(path)
    return itself[0]?.kind === 'link' ? [...itself, ...listPaths([path])] : itself
  })
}

function readRecord(file: string): RunRecord | undefined {
  // Without its record a target just runs again, so a cache that cannot be used is no error.
  const [state, ...written] = bestEffort(() => readFileSync(file, 'utf8'))?.split('\0') ?? []
  return state === undefined ? undefined : { state, written }
}

/** Compares contents, not times, with the record of the last run that succeeded. */
export async function checkUpToDate(
  node: TargetNode,
  config: ResolvedConfig,
  runner: TaskRunner,
): Promise<UpToDateCheck> {
  const scope = taskScope(config, node.place)
  const file = join(
    cacheDir(),
    'targets-2',
    hash('sha256', `${realPath(config.root)}\0${node.name}`).slice(0, 32),
  )
  const last = readRecord(file)
  const [inputs, outputs] = [listDeclared(node, 'inputs', scope), listDeclared(node, 'outputs', scope)]
  const packs = node.tasks?.some((task) => typeof task !== 'function' && task.task === 'pack')
  const sums = packs ? [identity(join(config.outDir, SUMS_FILE))] : []
  const ownFiles = ({ files }: DeclaredFiles, written: Entry[]): Set<string> =>
    new Set([...[...files, ...written].map(({ path }) => path), ...sums])

  const lastWritten = listWritten(last?.written ?? [])
  const own = ownFiles(outputs, lastWritten)
  // Taken before the tasks run, so that a file that is edited meanwhile counts as changed next time.
  const inputsBefore = await createFingerprint(runner)(inputs.files.filter(({ path }) => !own.has(path)))
  const snapshot = (declared: DeclaredFiles[], written: Entry[]): Promise<Snapshot | undefined> => {
    const files = [...(declared[1]?.files ?? []), ...declared.flatMap(({ nearby }) => nearby), ...written]
    return takeSnapshot(node, config, { inputs: inputsBefore, files }, runner)
  }
  const written = new Set<string>()
  const startTimes: number[] = []
  inputs.warnings.forEach(runner.problems.report)

  return {
    async ifUpToDate() {
      if (!last || inputs.doubts.length + outputs.doubts.length > 0) return undefined
      const now = await snapshot([inputs, outputs], lastWritten)
      if (now?.state !== last.state) return undefined
      for (const { prepared } of now.tasks)
        if ((await prepared?.isCurrent?.(runner)) === false) return undefined
      return now.config
    },
    beforeTask() {
      if (startTimes.push(Date.now()) === 1) bestEffort(() => rmSync(file, { force: true }))
    },
    addOutputs(paths, emptyFolders = []) {
      for (const folder of emptyFolders) written.add(`${folder}/`)
      for (const path of paths) written.add(identity(path))
    },
    async remember() {
      const after = listDeclared(node, 'outputs', scope)
      const doubts = [...inputs.doubts, ...after.doubts]
      for (const one of [...doubts, ...after.warnings]) runner.problems.report(one)
      if (doubts.length > 0) return
      const files = listWritten([...written])
      const inputsNow = inputs.nearby.length > 0 ? listDeclared(node, 'inputs', scope) : inputs
      const now = await snapshot([inputsNow, after], files)
      if (!now || wasEditedSinceRead(now, startTimes, ownFiles(after, files))) return
      bestEffort(() => {
        mkdirSync(dirname(file), { recursive: true })
        writeFileSync(file, [now.state, ...written].join('\0'))
      })
    },
  }
}

/** What tasks read is hashed after the run, which would hide an edit that came too late for the task itself. */
function wasEditedSinceRead({ tasks }: Snapshot, startTimes: number[], own: Set<string>): boolean {
  const now = Date.now() + 1
  return tasks.some(({ files }, index) =>
    files.some((entry) => {
      if (entry.kind !== 'file' || entry.contents.type !== 'disk') return false
      const { mtimeMs = 0, contents } = entry
      return mtimeMs >= (startTimes[index] ?? now) + 1 && mtimeMs <= now && !own.has(realPath(contents.file))
    }),
  )
}
