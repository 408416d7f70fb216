import { SHARED_FLAGS } from './arguments.ts'
import type { Command, Flag } from './command.ts'

function columns(rows: [string, string][]): string[] {
  const width = Math.max(...rows.map(([left]) => left.length))
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`)
}

function spell(name: string, { short, value }: Flag): string {
  return `${short ? `-${short},` : '   '} --${name}${value ? ` ${value}` : ''}`
}

export function usageLine({ name, args, flags }: Command): string {
  const required = Object.entries(flags).filter(([, flag]) => flag.required)
  const spelled = required.map(([flag, { short, value }]) => `${short ? `-${short}` : `--${flag}`} ${value}`)
  return ['waybill', name, ...args, ...spelled, '[flags]'].join(' ')
}

export function commandHelp(command: Command): string[] {
  const flags = Object.entries({ ...command.flags, ...SHARED_FLAGS })
  return [
    `${command.summary}.`,
    '',
    `Usage: ${usageLine(command)}`,
    '',
    'Flags:',
    ...columns(flags.map(([name, flag]) => [spell(name, flag), flag.help])),
    '',
    'Examples:',
    ...command.examples.flatMap(([line, what]) => [`  # ${what}`, `  ${line}`]),
  ]
}

export function overview(commands: Command[]): string[] {
  return [
    "Waybill turns a build's output into release packages.",
    '',
    'Usage: waybill COMMAND [flags]',
    '',
    'Commands:',
    ...columns(commands.map(({ name, summary }) => [name, summary])),
    '',
    'Run `waybill COMMAND --help` for its flags and examples, or `waybill --version`.',
  ]
}
