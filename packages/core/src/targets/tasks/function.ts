import { fail, WaybillError } from '../../base/diagnostics/diagnostic.ts'
import { failIfStalled } from '../../base/diagnostics/stall.ts'
import { messageOf } from '../../base/diagnostics/system-error.ts'
import type { FunctionTask } from '../../engine/config/target.ts'
import type { Setting, Step } from '../task-kind.ts'

/** Calls a function from the config. What it throws is the user's to mend, so it gets a place and no stack. */
export async function callUser<T>(place: string, call: () => T): Promise<Awaited<T>> {
  try {
    return await failIfStalled(place, call)
  } catch (thrown) {
    if (thrown instanceof WaybillError) throw thrown
    return fail(
      'task/function-failed',
      place,
      `The function threw: ${messageOf(thrown)}`,
      'Mend it, or what it needs.',
    )
  }
}

export function prepareFunction(task: FunctionTask, { config, place }: Setting): Step {
  const { values, root, outDir } = config
  return {
    summary: `function ${task.name}`.trimEnd(),
    async run({ signal, emit }) {
      const log = (message: string): void => emit({ type: 'message', text: String(message) })
      await callUser(place, () => task({ values, root, outDir, signal, log }))
    },
  }
}
