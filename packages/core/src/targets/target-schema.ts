import * as v from 'valibot'
import { isRecord, oneOf, oneOrMany, options, type Schema, word } from '../base/schema.ts'
import type { Target } from '../engine/config/target.ts'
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

const CONDITION = "a property's name without braces, true, false or a function"
const condition = v.union(
  [v.pipe(v.string(), v.regex(/^[A-Za-z_][\w.-]*$/, CONDITION)), v.boolean(), v.function()],
  CONDITION,
)

export const targetSchema: Schema = options<Target>({
  description: v.optional(v.string()),
  depends: v.optional(oneOrMany(word)),
  if: v.optional(condition),
  unless: v.optional(condition),
  inputs: v.optional(filesInPlaceSchema),
  outputs: v.optional(filesInPlaceSchema),
  tasks: v.optional(v.array(task)),
})
