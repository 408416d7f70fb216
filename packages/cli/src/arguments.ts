import { parseArgs } from 'node:util'
import { closestMatch } from '@waybill/core/base'
import { type Command, type Flag, type Invocation, UsageError } from './command.ts'

/** The flags that every command takes. */
export const SHARED_FLAGS: Record<string, Flag> = {
  json: { help: 'Print the result as JSON' },
  quiet: { short: 'q', help: 'Print only warnings and errors' },
  help: { short: 'h', help: 'Show this help' },
}

export function isSharedFlag(word: string): boolean {
  return Object.entries(SHARED_FLAGS).some(
    ([name, { short }]) => word === `--${name}` || (short && word === `-${short}`),
  )
}

export type Arguments = Pick<Invocation, 'args' | 'has' | 'value' | 'values'>

function checkCount(command: Command, args: string[]): void {
  const missing = command.args.filter((name) => !name.startsWith('['))[args.length]
  if (missing) throw new UsageError(`${missing} is missing.`)
  const extra = args[command.args.length]
  if (extra !== undefined && !command.args.at(-1)?.includes('...')) {
    throw new UsageError(`"${extra}" is one argument too many.`)
  }
}

function unknownFlag(typed: string, known: string[]): UsageError {
  const name = typed.replace(/^-+/, '')
  const near = (name.length > 2 && known.find((flag) => flag.startsWith(name))) || closestMatch(name, known)
  const remedy = near ? `Did you mean --${near}?` : `Use one of: --${known.join(', --')}.`
  return new UsageError(`There is no flag ${typed}.`, remedy)
}

export function parseArguments(command: Command, argv: string[]): Arguments {
  const flags = { ...command.flags, ...SHARED_FLAGS }
  const options = Object.entries(flags).map(([name, { value, short }]) => [
    name,
    { type: value ? 'string' : 'boolean', ...(short && { short }) },
  ])
  // Not strict, so that the messages can be ours.
  const { tokens, positionals } = parseArgs({
    args: argv,
    options: Object.fromEntries(options),
    strict: false,
    tokens: true,
  })
  const given = new Map<string, string[]>()

  for (const token of tokens) {
    if (token.kind !== 'option') continue
    const { name, rawName, value, inlineValue } = token
    const flag = Object.hasOwn(flags, name) ? flags[name] : undefined
    if (!flag) {
      throw unknownFlag(
        rawName.startsWith('--') ? rawName : (argv[token.index] ?? rawName),
        Object.keys(flags),
      )
    }
    if (flag.value && (!value || (!inlineValue && /^-./.test(value)))) {
      throw new UsageError(`${rawName} needs a value: ${rawName} ${flag.value}.`)
    }
    if (!flag.value && value !== undefined) throw new UsageError(`${rawName} takes no value.`)
    if (flag.value && !flag.multiple && given.has(name)) throw new UsageError(`${rawName} is given twice.`)
    given.set(name, [...(given.get(name) ?? []), value ?? ''])
  }

  if (!given.has('help')) {
    checkCount(command, positionals)
    const missing = Object.entries(flags).find(([name, { required }]) => required && !given.has(name))
    if (missing) throw new UsageError(`--${missing[0]} ${missing[1].value} is missing.`)
  }
  return {
    args: positionals,
    has: (flag) => given.has(flag),
    value: (flag) => given.get(flag)?.[0],
    values: (flag) => given.get(flag) ?? [],
  }
}
