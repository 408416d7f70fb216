import { SHARED_FLAGS } from './arguments.ts'
import type { Command, Flag } from './command.ts'
import { columns, type Paint } from './style.ts'

const FIRST_STEPS: Command['examples'] = [
  ['waybill init', 'Write a config for this project'],
  ['waybill pack dist -o site.zip', 'Zip a folder, with no config'],
  ['waybill pack --help', "See a command's flags and examples"],
]

function spell(name: string, { short, value }: Flag): string {
  return `${short ? `-${short},` : '   '} --${name}${value ? ` ${value}` : ''}`
}

/** Breaks text at spaces to fit a terminal. In a pipe, each text stays on one line, for grep. */
function wrap(text: string, indent: number, prefix = ''): string {
  const room = (process.stdout.columns || Number.POSITIVE_INFINITY) - indent - prefix.length - 1
  if (text.length <= room || room < 20) return prefix + text
  const rows = text.match(new RegExp(`\\S.{0,${room - 1}}(?= |$)|\\S+`, 'g')) ?? []
  return rows.map((row) => prefix + row).join(`\n${' '.repeat(indent)}`)
}

function table(title: string, rows: [string, string][], paint: Paint): string[] {
  const indent = Math.max(...rows.map(([left]) => left.length)) + 4
  const wrapped = rows.map(([left, right]): [string, string] => [left, wrap(right, indent)])
  return ['', paint('bold', title), ...columns(wrapped, paint)]
}

function flagTable(flags: Record<string, Flag>, paint: Paint): string[] {
  const rows = Object.entries(flags).map(([name, flag]): [string, string] => [spell(name, flag), flag.help])
  return table('Flags:', rows, paint)
}

function exampleList(examples: Command['examples'], paint: Paint): string[] {
  const lines = examples.flatMap(([line, what]) => [`  ${paint('dim', wrap(what, 2, '# '))}`, `  ${line}`])
  return ['', paint('bold', 'Examples:'), ...lines]
}

export function usageLine({ name, args, flags }: Command): string {
  const required = Object.entries(flags).filter(([, flag]) => flag.required)
  const spelled = required.map(([flag, { short, value }]) => `${short ? `-${short}` : `--${flag}`} ${value}`)
  return ['waybill', name, ...args, ...spelled, '[flags]'].join(' ')
}

export function commandHelp(command: Command, paint: Paint): string[] {
  return [
    wrap(`${command.summary}.`, 0),
    '',
    `${paint('bold', 'Usage:')} ${usageLine(command)}`,
    ...flagTable({ ...command.flags, ...SHARED_FLAGS }, paint),
    ...exampleList(command.examples, paint),
  ]
}

/** A format's commands start with its name: `xip convert`. */
const isOfFormat = ({ name }: Command): boolean => name.includes(' ')

function commandTable(title: string, commands: Command[], paint: Paint): string[] {
  const rows = commands.map(({ name, summary }): [string, string] => [name, summary])
  return rows.length > 0 ? table(title, rows, paint) : []
}

/** All the commands, or with `group`, those that start with that word. */
export function overview(commands: Command[], paint: Paint, group?: string): string[] {
  const version = { short: 'v', help: "Print Waybill's version" }
  return [
    "Waybill turns a build's output into release packages.",
    '',
    `${paint('bold', 'Usage:')} waybill ${group ? `${group} ` : ''}COMMAND [flags]`,
    ...commandTable(
      group ? 'Commands:' : 'Everyday commands:',
      group ? commands : commands.filter((one) => !isOfFormat(one)),
      paint,
    ),
    ...commandTable('Commands for one format:', group ? [] : commands.filter(isOfFormat), paint),
    ...flagTable({ ...SHARED_FLAGS, version }, paint),
    ...exampleList(group ? commands.flatMap(({ examples }) => examples.slice(0, 1)) : FIRST_STEPS, paint),
  ]
}
