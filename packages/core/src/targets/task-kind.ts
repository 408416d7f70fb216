import type { Report } from '../base/diagnostics/diagnostic.ts'
import type { Problems } from '../base/diagnostics/problems.ts'
import type { Entry } from '../base/entry.ts'
import type { WorkOptions } from '../base/progress.ts'
import type { Keys } from '../base/schema.ts'
import type { ResolvedConfig } from '../engine/config/resolve.ts'
import type { Artifact } from '../engine/pack/artifact.ts'
import type { FileSetContext } from '../io/select/file-set.ts'
import type { ProgramOutput, TargetEvent } from './events.ts'

/** What a task's options are read with. */
export interface TaskScope extends FileSetContext {
  config: ResolvedConfig
  /** The task's place in the config. An option's is `${place}.key`. */
  place: string
}

/** What a task runs with. */
export interface TaskRunner extends WorkOptions {
  signal: AbortSignal
  problems: Problems
  programOutput: ProgramOutput
  emit(event: TargetEvent): void
  /** Logs a line on what the task has done. */
  logResult(text: string): void
  /** What the run has made so far. */
  artifacts: readonly Artifact[]
  addArtifacts(artifacts: Artifact[]): void
  /** Notes files as outputs of the target. Only a target with `inputs` has this. */
  addOutputs?(paths: string[], emptyFolders?: string[]): void
}

/** In a list of paths, stands for any path at all. */
export const ANY_PATH = ''

/** What `--parallel` orders tasks by. Paths are absolute, and a folder stands for all that is in it. */
export interface Usage {
  reads?: string[]
  writes?: string[]
  removes?: string[]
  /** What else it reads and writes by way of the links that are on disk at the moment. */
  linked?(): Pick<Usage, 'reads' | 'writes'>
  /** It runs the user's program or function, so the lists are not complete. */
  runsUserCode?: boolean
  /** It starts only after every task that would come before it without `--parallel`. */
  waitsForAll?: boolean
  /** No task that would come after it starts until it has ended. */
  blocksAll?: boolean
}

/** What a task's result depends on besides its options. A target is up to date only while these are unchanged. */
export interface TaskInputs {
  /** The files that it reads. */
  files?: Entry[]
  /** What it would remove. Later tasks of the target may well have made these. */
  removes?: Entry[]
  /** Anything else, as JSON data. */
  facts?: unknown
}

/** A task that is ready to run. */
export interface PreparedTask {
  /** What it does, in one line that starts with the task's name. */
  summary: string
  usage?: Usage
  /** Files that it makes anew. Under `--parallel`, another target may make them only `from` the same thing. */
  creates?: { files: string[]; from: string }
  inputs?(): TaskInputs | Promise<TaskInputs>
  /** The last word on whether its outputs are current, for a task that cannot list all its inputs. */
  isCurrent?(options: WorkOptions): Promise<boolean>
  /** What it sets for later tasks. `names` is absent if they cannot be known before its turn. */
  properties?: { names?: string[]; read(report: Report): Promise<Record<string, string>> }
  /** Returns what `waybill run --json` shows as its `result`: an object of JSON data, or nothing. */
  run?(runner: TaskRunner): unknown
}

export interface TaskKind<Options> {
  keys: Keys<Omit<Options, 'task'>>
  /**
   * Fills in the templates and refuses what is wrong, changing nothing. It is called once before any target
   * runs, to find mistakes early, and again when the task's turn comes.
   */
  prepare(options: Options, scope: TaskScope): PreparedTask
}
