import * as v from 'valibot'

/** The building blocks of every option schema. The types that users see are written out beside them. */
export type Schema = v.GenericSchema<unknown, unknown>

/** A schema for each key of `Options`, so that the two cannot drift apart. */
export type Keys<Options> = { [Key in keyof Required<Options>]: Schema }

/** An object with just these keys. An unknown key's issue carries the known ones, to suggest a near miss. */
export function options<Options>(keys: Keys<Options>): Schema {
  return v.objectWithRest(keys, v.never(Object.keys(keys).join(' ')))
}

/**
 * One of several shapes. `pick` tells from the input which was meant, so that an error is about that
 * shape alone. A JSON Schema generator gives no input, and gets them all.
 */
export function oneOf(shapes: Schema[], pick: (input: unknown) => Schema): Schema {
  return v.lazy((input) => (input === undefined ? v.union(shapes) : pick(input)))
}

/** One item, or a list of them. */
export function oneOrMany(item: Schema): Schema {
  const many = v.array(item)
  return oneOf([item, many], (input) => (Array.isArray(input) ? many : item))
}

export function toList<Item>(value: Item | Item[] | undefined): Item[] {
  if (value === undefined) return []
  return Array.isArray(value) ? value : [value]
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

export function wholeNumber(least: number, most: number = Number.MAX_SAFE_INTEGER): Schema {
  const range = most === Number.MAX_SAFE_INTEGER ? `${least} up` : `${least} to ${most}`
  const expected = `a whole number from ${range}`
  return v.pipe(
    v.number(expected),
    v.integer(expected),
    v.minValue(least, expected),
    v.maxValue(most, expected),
  )
}

export const ISO_TIME_SHAPE: string = String.raw`\d{4}-\d\d-\d\d(T\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d))?`
const ISO_TIME = new RegExp(`^${ISO_TIME_SHAPE}$`)

/** Whether a text is an ISO 8601 date, or time with its offset. `Date.parse` alone takes February 30. */
export function isIsoTime(text: string): boolean {
  const day = text.slice(0, 10)
  return ISO_TIME.test(text) && !Number.isNaN(Date.parse(text)) && new Date(day).toJSON().startsWith(day)
}

export const word: Schema = v.pipe(v.string(), v.nonEmpty('a string that is not empty'))

export const template: Schema = v.union([v.string(), v.function()], 'a string or a function')
