import { fail, WaybillError } from '../../base/diagnostics/diagnostic.ts'
import { failIfStalled } from '../../base/diagnostics/stall.ts'
import { messageOf } from '../../base/diagnostics/system-error.ts'
import type { FunctionTask, TaskContext } from '../../engine/config/target.ts'
import type { PreparedTask, TaskScope } from '../task-kind.ts'

/** Calls a function from the config. What it throws is the user's to fix, so it gets a place and no stack. */
export async function callUser<T>(place: string, call: () => T): Promise<Awaited<T>> {
  try {
    return await failIfStalled(place, call)
  } catch (thrown) {
    if (thrown instanceof WaybillError) throw thrown
    return fail(
      'task/function-failed',
      place,
      `The function threw: ${messageOf(thrown)}`,
      'Fix the function, or what it needs.',
    )
  }
}

export function prepareFunction(task: FunctionTask, { config, place, expand }: TaskScope): PreparedTask {
  const { values, root, outDir } = config
  return {
    summary: `function ${task.name}`.trimEnd(),
    usage: { runsUserCode: true },
    async run({ signal, emit, artifacts }) {
      let result: unknown
      const log = (message: string): void => emit({ type: 'message', text: String(message) })
      const context: TaskContext = {
        values,
        root,
        outDir,
        artifacts: artifacts.map(({ path }) => path),
        signal,
        log,
        expand: (template) => expand(template, place),
        setResult(data) {
          // Copied as JSON, so that what cannot be printed fails here and not after the whole run.
          result = data === undefined ? data : JSON.parse(JSON.stringify(data))
        },
      }
      await callUser(place, () => task(context))
      return result
    },
  }
}
