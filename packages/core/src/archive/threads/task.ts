import type { Diagnostic } from '../../base/diagnostics/diagnostic.ts'
import { diagnose } from '../../base/diagnostics/system-error.ts'

/** Work that any thread can do. A worker finds it by name, in the list in worker.ts. */
export interface ThreadTask<Input, Output> {
  name: string
  run(input: Input): Output
}

/** An error loses its class between threads, so a failure travels as plain diagnostics. */
export type Outcome<Output> = { output: Output } | { diagnostics: Diagnostic[] }

export function runTask<Input, Output>(task: ThreadTask<Input, Output>, input: Input): Outcome<Output> {
  try {
    return { output: task.run(input) }
  } catch (thrown) {
    return { diagnostics: diagnose(thrown, task.name) }
  }
}
