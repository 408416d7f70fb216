import * as v from 'valibot'
import { isRecord, oneOf, oneOrMany, options, type Schema, word } from '../base/schema.ts'
import type { Target } from '../engine/config/target.ts'
import { conditionSchema } from './conditions.ts'
import { filesInPlaceSchema } from './file-sets.ts'
import { taskKinds } from './tasks/registry.ts'

const shapes = new Map(
  Object.entries(taskKinds).map(([name, { keys }]) => [
    name,
    options<{ task: string }>({ task: v.literal(name), ...keys }),
  ]),
)
const unknownTask = v.object(
  { task: v.picklist([...shapes.keys()], 'the name of a task') },
  'a task or a function',
)
const anyFunction = v.function()

const task = oneOf([...shapes.values(), anyFunction], (input) => {
  if (typeof input === 'function') return anyFunction
  return (isRecord(input) && shapes.get(input.task as string)) || unknownTask
})

export const targetSchema: Schema = options<Target>({
  description: v.optional(v.string()),
  depends: v.optional(oneOrMany(word)),
  if: v.optional(conditionSchema),
  unless: v.optional(conditionSchema),
  inputs: v.optional(filesInPlaceSchema),
  outputs: v.optional(filesInPlaceSchema),
  tasks: v.optional(v.array(task)),
})
