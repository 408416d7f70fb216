import * as v from 'valibot'
import { fail } from '../../base/diagnostics/diagnostic.ts'
import { template } from '../../base/schema.ts'
import type { FailTask } from '../../engine/config/target.ts'
import { conditionSchema, isDecidedLater, skipReason, skipReasonNow } from '../conditions.ts'
import type { TaskKind } from '../task-kind.ts'

export const failTask: TaskKind<FailTask> = {
  keys: {
    message: v.optional(template),
    if: v.optional(conditionSchema),
    unless: v.optional(conditionSchema),
  },
  prepare(options, { expand, place, values }) {
    const conditional = { ...options, place }
    const conditions = (['if', 'unless'] as const)
      .filter((key) => options[key] !== undefined)
      .map((key) => `${key} ${typeof options[key] === 'function' ? 'a function says so' : options[key]}`)
    const summary = ['fail', ...conditions].join(' ')
    const passes = async (): Promise<boolean> =>
      Boolean(skipReason(conditional, values) ?? (await skipReasonNow(conditional, values)))
    const hasFunction = isDecidedLater(conditional)
    // The message may well use the property that the condition tests, so it is filled in only if it is needed.
    const text = (): string => expand(options.message ?? `The config says to ${summary}.`, `${place}.message`)
    if (!skipReason(conditional, values) && !hasFunction) text()

    return {
      summary,
      // A condition's function may look at anything that an earlier target makes.
      usage: { blocksAll: true, runsUserCode: hasFunction, waitsForAll: hasFunction },
      isCurrent: passes,
      async run() {
        if (await passes()) return
        fail('task/failed', place, text(), 'A `fail` task in the config stopped the run. Fix what it checks.')
      },
    }
  },
}
