import type { Diagnostic } from '../base/diagnostics/diagnostic.ts'
import type { WorkOptions } from '../base/progress.ts'
import type { ConfigOptions } from '../engine/config/load.ts'
import type { Artifact } from '../engine/pack/artifact.ts'

export interface RunOptions extends ConfigOptions, WorkOptions {
  /** Start each target as soon as those that it depends on have finished. @default false */
  parallel?: boolean
  /** After a failure, go on with the targets that do not depend on it. @default false */
  keepGoing?: boolean
  /** Run targets even if their inputs and outputs are unchanged. @default false */
  force?: boolean
  /** Check everything and list the tasks, but run none. @default false */
  dryRun?: boolean
  /** Gets each message of `echo` and of function tasks. Programs print for themselves. */
  log?: (message: string) => void
}

/** What became of one target. */
export interface TargetResult {
  name: string
  /** `planned` is for a dry run. `not-run` follows another target's failure. */
  status: 'done' | 'up-to-date' | 'skipped' | 'planned' | 'failed' | 'not-run'
  /** Why it did not run or, in a dry run, why it might not. */
  reason?: string
  /** One line for each task that was started, or would be. */
  tasks: string[]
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
