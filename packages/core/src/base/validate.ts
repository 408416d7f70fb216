import { type Diagnostic, error, type Report } from './diagnostics/diagnostic.ts'
import { suggest } from './diagnostics/near-miss.ts'
import { hintForOption } from './option-hints.ts'

interface Issue {
  readonly message: string
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined
}

type Result = { readonly value?: unknown; readonly issues?: readonly Issue[] | undefined }

/** A validator from any library that follows Standard Schema, such as Valibot, Zod or ArkType. */
export interface StandardSchema {
  /** The member that the standard prescribes. */
  readonly '~standard': {
    /** Gives the checked value, or the issues with it. */
    readonly validate: (value: unknown) => Result | Promise<Result>
  }
}

/** What Valibot adds to an issue. */
interface Details {
  type?: string
  input?: unknown
  expected?: string | null
}

const KINDS: Record<string, string> = {
  string: 'a string',
  number: 'a number',
  boolean: 'true or false',
  Array: 'a list',
  Object: 'an object',
  Function: 'a function',
}

/** `packages[0]` and `file` give `packages[0].file`. A place that is empty or a file's name starts a path. */
export function placeOf(parent: string, key: PropertyKey): string {
  if (typeof key === 'number') return `${parent}[${key}]`
  return parent === '' || parent.endsWith(' ') ? `${parent}${String(key)}` : `${parent}.${String(key)}`
}

function show(value: unknown): string {
  if (Array.isArray(value)) return value.length === 0 ? 'an empty list' : 'a list'
  if (typeof value === 'function') return 'a function'
  if (typeof value === 'object' && value !== null) return 'an object'
  return typeof value === 'string' ? JSON.stringify(value) : String(value)
}

function explain(issue: Issue & Details, parent: string): Diagnostic {
  const keys = (issue.path ?? []).map((step) => (typeof step === 'object' ? step.key : step))
  const place = keys.reduce<string>(placeOf, parent).replace(/: $/, '') || 'config'
  const { type, input, message } = issue

  if (type === undefined) return error('config/invalid', place, message, 'Correct the value.')
  if (type === 'never') {
    const key = String(keys.at(-1))
    return error(
      'config/unknown-key',
      place,
      `There is no option "${key}" here.`,
      hintForOption(key, message.split(' ')),
    )
  }
  if (input === undefined) return error('config/missing-key', place, 'This option is required.', 'Add it.')

  // Our own messages are phrases that say what was expected. Valibot's all start with "Invalid".
  const listed = issue.expected?.replace(/^\(|\)$/g, '').split(' | ') ?? []
  const expected = message.startsWith('Invalid')
    ? listed.map((kind) => KINDS[kind] ?? kind).join(' or ')
    : message
  const choices = listed.filter((kind) => kind.startsWith('"')).map((kind) => kind.slice(1, -1))
  const remedy =
    typeof input === 'string' && choices.length > 0 ? suggest(input, choices) : `Give ${expected}.`
  return error('config/invalid', place, `Expected ${expected}, but found ${show(input)}.`, remedy)
}

/** Reports everything wrong with a value. Returns what the schema makes of it, or `undefined` if it is wrong. */
export async function validate(
  schema: StandardSchema,
  value: unknown,
  place: string,
  report: Report,
): Promise<unknown> {
  const result = await schema['~standard'].validate(value)
  for (const issue of result.issues ?? []) report(explain(issue, place))
  return result.issues ? undefined : result.value
}
