import type { Logger } from './gulp-task.ts'
import type { RunOptions, RunResult } from './options.ts'

export type { Target, Task, TaskContext } from '../engine/config/target.ts'
export type { RunOptions, RunResult }

/**
 * Runs targets of the config, each once and after those that it depends on. With no name, the default one.
 * @throws {WaybillError} if a target is invalid, in which case none has run, or if one fails
 */
export async function runTargets(names?: string | string[], options?: RunOptions): Promise<RunResult> {
  return (await import('./run.ts')).runTargets(names, options)
}

/** A target as a task for Gulp: `export const release = gulpTask('release', console)`. */
export function gulpTask(name: string, logger: Logger, options?: RunOptions): () => Promise<void> {
  const task = async (): Promise<void> => (await import('./gulp-task.ts')).runForGulp(name, logger, options)
  // The name that Gulp shows inside `series` and `parallel`.
  return Object.defineProperty(task, 'name', { value: name })
}
