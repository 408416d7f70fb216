import { runBzip2Job } from '../compress/bzip2/job.ts'
import { runDeflateJob } from '../compress/deflate-job.ts'
import type { Diagnostic } from '../diagnostics/diagnostic.ts'
import { diagnose } from '../diagnostics/system-error.ts'

/** The work that threads can do. */
interface Tasks {
  deflate: typeof runDeflateJob
  bzip2: typeof runBzip2Job
}

const tasks: Tasks = { deflate: runDeflateJob, bzip2: runBzip2Job }

export type TaskName = keyof Tasks
export type Input<Name extends TaskName> = Parameters<Tasks[Name]>[0]
export type Output<Name extends TaskName> = ReturnType<Tasks[Name]>

/** An error loses its class between threads, so a failure travels as plain diagnostics. */
export type Outcome<Name extends TaskName> = { output: Output<Name> } | { diagnostics: Diagnostic[] }

export function runTask<Name extends TaskName>(name: Name, input: Input<Name>): Outcome<Name> {
  const task = tasks[name] as (input: Input<Name>) => Output<Name>
  try {
    return { output: task(input) }
  } catch (thrown) {
    return { diagnostics: diagnose(thrown, name) }
  }
}
