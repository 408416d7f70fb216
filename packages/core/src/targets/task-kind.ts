import type { Problems } from '../base/diagnostics/problems.ts'
import type { WorkOptions } from '../base/progress.ts'
import type { Keys } from '../base/schema.ts'
import type { ResolvedConfig } from '../engine/config/resolve.ts'
import type { Artifact } from '../engine/pack/artifact.ts'
import type { FileSetContext } from '../io/select/file-set.ts'
import type { ProgramOutput, TargetEvent } from './events.ts'

/** What a task's options are read with. */
export interface Setting extends FileSetContext {
  config: ResolvedConfig
  /** The task's place in the config. An option's is `${place}.key`. */
  place: string
}

/** What a task runs with. */
export interface Work extends WorkOptions {
  signal: AbortSignal
  problems: Problems
  programOutput: ProgramOutput
  emit(event: TargetEvent): void
  /** Adds a line on what the task has done. */
  tell(text: string): void
  made(artifacts: Artifact[]): void
}

/** A task that is ready to run. */
export interface Step {
  /** What it does, in one line that starts with the task's name. */
  summary: string
  run(work: Work): void | Promise<void>
}

export interface TaskKind<Options> {
  keys: Keys<Omit<Options, 'task'>>
  /**
   * Fills in the templates and refuses what is wrong, changing nothing. It is called once before any target
   * runs, to find faults early, and again when the task's turn comes.
   */
  prepare(options: Options, setting: Setting): Step
}
