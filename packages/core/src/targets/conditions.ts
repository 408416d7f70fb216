import * as v from 'valibot'
import type { Schema } from '../base/schema.ts'
import type { Values } from '../base/template.ts'
import type { Condition } from '../engine/config/target.ts'
import type { TargetNode } from './graph.ts'
import { callUser } from './tasks/function.ts'

/** A target, or a `fail` task. */
type Conditional = Pick<TargetNode, 'if' | 'unless' | 'place'>

const KEYS = ['if', 'unless'] as const
const FALSE = /^(|false|no|off|0)$/i

const CONDITION = "a property's name without braces, true, false or a function"
export const conditionSchema: Schema = v.union(
  [v.pipe(v.string(), v.regex(/^[A-Za-z_][\w.-]*$/, CONDITION)), v.boolean(), v.function()],
  CONDITION,
)

function lookUp(name: string, values: Values): string | undefined {
  if (Object.hasOwn(values, name)) return values[name]
  return name.startsWith('env.') ? process.env[name.slice('env.'.length)] : undefined
}

function evaluate(
  condition: Exclude<Condition, object>,
  key: string,
  values: Values,
): [holds: boolean, because: string] {
  if (typeof condition === 'boolean') return [condition, `\`${key}\` is ${condition}`]
  const value = lookUp(condition, values)?.trim()
  if (value === undefined) return [false, `${condition} is not set`]
  // A value that holds may be a secret, so it is not repeated.
  return FALSE.test(value) ? [false, `${condition} is "${value}"`] : [true, `${condition} is set`]
}

/** Why a target is skipped, as far as that is known before anything runs. */
export function skipReason(node: Conditional, values: Values): string | undefined {
  for (const key of KEYS) {
    const condition = node[key]
    if (condition === undefined || typeof condition === 'function') continue
    const [holds, because] = evaluate(condition, key, values)
    if (holds !== (key === 'if')) return because
  }
  return undefined
}

export function isDecidedLater(node: Conditional): boolean {
  return KEYS.some((key) => typeof node[key] === 'function')
}

/** Why a target's functions skip it, now that its turn has come. */
export async function skipReasonNow(node: Conditional, values: Values): Promise<string | undefined> {
  for (const key of KEYS) {
    const condition = node[key]
    if (typeof condition !== 'function') continue
    const holds = Boolean(await callUser(`${node.place}.${key}`, () => condition(values)))
    if (holds !== (key === 'if')) return `\`${key}\` returned ${holds}`
  }
  return undefined
}
