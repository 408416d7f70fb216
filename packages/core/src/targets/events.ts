import type { Diagnostic } from '../base/diagnostics/diagnostic.ts'
import type { RunOptions, TargetResult } from './options.ts'

/** What happens to one target, as it happens. `outcome` is a line on what a task has done. */
export type TargetEvent =
  | { type: 'start' }
  | { type: 'waiting'; blocker: string }
  | { type: 'task' | 'outcome' | 'message'; text: string }
  | { type: 'stdout' | 'stderr'; text: string }
  | { type: 'diagnostics'; diagnostics: Diagnostic[] }
  | { type: 'end'; result: TargetResult }

/** Where programs' output goes: where this process's does, all to standard error, or into events by line. */
export type ProgramOutput = 'inherit' | 'stderr' | 'events'

/** What the command line can ask for beyond the public options. */
export interface RunRequest extends RunOptions {
  onEvent?: (target: string, event: TargetEvent) => void
  /** @default 'inherit' */
  programOutput?: ProgramOutput
}
