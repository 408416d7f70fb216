import type { Diagnostic } from '../base/diagnostics/diagnostic.ts'
import type { WorkOptions } from '../base/progress.ts'
import type { ConfigOptions } from '../engine/config/load.ts'
import type { Artifact } from '../engine/pack/artifact.ts'

export interface RunOptions extends ConfigOptions, WorkOptions {
  /** Run independent targets together. Tasks that use the same files keep their order. @default false */
  parallel?: boolean
  /** The most tasks to run at once. Above 1, it turns on `parallel`. @default the number of cores, and at least 4 */
  jobs?: number
  /** After a failure, go on with the targets that do not depend on it. @default false */
  keepGoing?: boolean
  /** Run targets even if their inputs and outputs are unchanged. @default false */
  force?: boolean
  /** Check everything and list the tasks, but run none. @default false */
  dryRun?: boolean
  /** Gets each message of `echo` and of function tasks. Programs print for themselves. @default none */
  log?: (message: string) => void
}

/** What became of one task. */
export interface TaskResult {
  /** Its name, such as `copy`, or `function`. */
  task: string
  /** What it was to do, as a line for people. */
  summary: string
  status: 'done' | 'failed'
  /** What it did, such as `{ files: 12, size: 48300 }`. The manual lists the fields of each task. */
  result?: unknown
  milliseconds: number
}

/** What became of one target. */
export interface TargetResult {
  name: string
  /** `planned` is for a dry run. `not-run` follows another target's failure, before or between its tasks. */
  status: 'done' | 'up-to-date' | 'skipped' | 'planned' | 'failed' | 'not-run'
  /** Why it did not run or, in a dry run, why it might not. */
  reason?: string
  /** One line for each task that was started, or would be. */
  tasks: string[]
  /** One for each task that was started. */
  results: TaskResult[]
  milliseconds: number
}

export interface RunResult {
  /** Each one after those that it depends on. */
  targets: TargetResult[]
  /** What `pack`, `zip` and `tar` made. */
  artifacts: Artifact[]
  /** Warnings and notices. Errors are thrown, as a `WaybillError`. */
  diagnostics: Diagnostic[]
}
