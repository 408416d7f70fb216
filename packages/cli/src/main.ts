import { readFileSync } from 'node:fs'
import { constants } from 'node:os'
import { suggest } from '@waybill/core/diagnostics/near-miss'
import { diagnose } from '@waybill/core/diagnostics/system-error'
import { parseArguments } from './arguments.ts'
import { type Command, UsageError } from './command.ts'
import { commands } from './commands/index.ts'
import { commandHelp, overview, usageLine } from './help.ts'
import { createOutput } from './output.ts'

/** How long work that was interrupted gets to tidy up, before the process ends regardless. */
const GRACE_MS = 5000

function print(lines: string[]): number {
  process.stdout.write(`${lines.join('\n')}\n`)
  return 0
}

function version(): string {
  return JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8')).version
}

/** Aborts on Ctrl-C or a request to end, with the exit status that a shell expects as its reason. */
function interruption(): AbortSignal {
  const controller = new AbortController()
  for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    const status = 128 + constants.signals[name]
    process.on(name, () => {
      if (controller.signal.aborted) process.exit(status)
      controller.abort(status)
      setTimeout(() => process.exit(status), GRACE_MS).unref()
    })
  }
  return controller.signal
}

async function runCommand(command: Command, argv: string[]): Promise<number> {
  const parsed = parseArguments(command, argv)
  if (parsed.has('help')) return print(commandHelp(command))
  const output = createOutput({ json: parsed.has('json'), quiet: parsed.has('quiet') })
  const signal = interruption()
  try {
    return (await command.run({ ...parsed, output, signal })) ?? 0
  } catch (thrown) {
    if (signal.aborted) return signal.reason
    const diagnostics = diagnose(thrown, command.name)
    output.diagnostics(diagnostics)
    output.result({ diagnostics }, [])
    return 1
  }
}

function withoutCommand(argv: string[]): number {
  const [first, second] = argv
  if (first === '--version' || first === '-v') return print([version()])
  if (first === undefined || ['--help', '-h', 'help'].includes(first)) return print(overview(commands))
  const group = commands.filter(({ name }) => name.startsWith(`${first} `))
  if (group.length === 0) {
    const words = new Set(commands.map(({ name }) => name.replace(/ .*/, '')))
    throw new UsageError(`There is no command "${first}".`, suggest(first, [...words]))
  }
  if (second === '--help' || second === '-h') return print(overview(group))
  const words = group.map(({ name }) => name.slice(first.length + 1))
  const cause = second ? `There is no command "${first} ${second}".` : `"${first}" needs a command after it.`
  throw new UsageError(cause, suggest(second ?? '', words))
}

/** Runs the `waybill` command, and returns its exit status. */
export async function main(given: string[]): Promise<number> {
  const argv = given[0] === 'help' && given.length > 1 ? [...given.slice(1), '--help'] : given
  const command = commands.find(({ name }) => name.split(' ').every((word, index) => word === argv[index]))
  try {
    return command
      ? await runCommand(command, argv.slice(command.name.split(' ').length))
      : withoutCommand(argv)
  } catch (thrown) {
    if (!(thrown instanceof UsageError)) throw thrown
    const remedy = thrown.remedy ?? `Usage: ${command ? usageLine(command) : 'waybill --help'}`
    process.stderr.write(`error: ${thrown.message}\n  ${remedy}\n`)
    return 2
  }
}
