import { readFileSync } from 'node:fs'
import { constants } from 'node:os'
import { closestMatch, diagnose, error, failIfStalled, isSystemError, suggest } from '@waybill/core/base'
import { isSharedFlag, parseArguments } from './arguments.ts'
import { type Command, UsageError } from './command.ts'
import { pack } from './commands/pack.ts'
import { commandHelp, overview, usageLine } from './help.ts'
import { createOutput, type Painted } from './output.ts'
import { painter, printable } from './style.ts'

/** How long work that was interrupted gets to tidy up, before the process ends regardless. */
const GRACE_MS = 5000

/** What people type from habit with other tools, and the command that does it here. */
const HABITS: Record<string, string> = {
  zip: 'pack',
  tar: 'pack',
  build: 'run',
  release: 'run',
  check: 'verify',
  test: 'verify',
  list: 'inspect',
  ls: 'inspect',
  extract: 'unpack',
  unzip: 'unpack',
}

function print(lines: Painted): number {
  process.stdout.write(`${lines(painter(process.stdout)).join('\n')}\n`)
  return 0
}

function printVersion(json: boolean): number {
  const { version } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'))
  return print(() => [json ? JSON.stringify({ version }) : version])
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
  if (parsed.has('help')) return print((paint) => commandHelp(command, paint))
  const output = createOutput({ json: parsed.has('json'), quiet: parsed.has('quiet') })
  const signal = interruption()
  try {
    return (await failIfStalled(command.name, () => command.run({ ...parsed, output, signal }))) ?? 0
  } catch (thrown) {
    const diagnostics = signal.aborted
      ? [error('cli/interrupted', command.name, 'It was stopped before it had finished.', 'Run it again.')]
      : diagnose(thrown, command.name)
    output.diagnostics(diagnostics)
    output.result({ diagnostics }, [])
    return signal.aborted ? signal.reason : 1
  } finally {
    output.close()
  }
}

/** The remedy for a first word that is no command. It may be the second word of one, as `publish` is. */
function suggestCommand(word: string, commands: Command[]): string {
  const names = commands.map(({ name }) => name)
  const firstWords = [...new Set(names.map((name) => name.replace(/ .*/, '')))]
  const meant = Object.hasOwn(HABITS, word) ? HABITS[word] : closestMatch(word, names.join(' ').split(' '))
  const whole =
    firstWords.find((first) => first === meant) ?? names.find((name) => name.endsWith(` ${meant}`))
  return whole ? `Did you mean "${whole}"?` : `Use one of: ${firstWords.join(', ')}.`
}

function withoutCommand(argv: string[], commands: Command[]): number {
  const [first, second] = argv.filter((word) => !isSharedFlag(word))
  if (first === '--version' || first === '-v' || first === 'version')
    return printVersion(argv.includes('--json'))
  if (first === undefined) return print((paint) => overview(commands, paint))
  if (first.startsWith('-')) {
    const near = closestMatch(first, ['--help', '--version'])
    const remedy = near ? `Did you mean ${near}?` : 'Put the command first: waybill COMMAND [flags]'
    throw new UsageError(`There is no flag ${first} before a command.`, remedy)
  }
  const group = commands.filter(({ name }) => name.startsWith(`${first} `))
  if (group.length === 0)
    throw new UsageError(`There is no command "${first}".`, suggestCommand(first, commands))
  if (second === undefined && (argv.includes('--help') || argv.includes('-h'))) {
    return print((paint) => overview(group, paint, first))
  }
  const words = group.map(({ name }) => name.slice(first.length + 1))
  const cause = second ? `There is no command "${first} ${second}".` : `"${first}" needs a command after it.`
  throw new UsageError(cause, suggest(second ?? '', words))
}

/** Takes `help pack` for `pack --help`, and `--json pack` for `pack --json`. */
function commandFirst(given: string[]): string[] {
  const start = given.findIndex((word) => word !== 'help' && !isSharedFlag(word))
  const leading = (start < 0 ? given : given.slice(0, start)).map((word) =>
    word === 'help' ? '--help' : word,
  )
  const rest = given.slice(leading.length)
  const end = rest.includes('--') ? rest.indexOf('--') : rest.length
  return rest.toSpliced(end, 0, ...leading)
}

function reportUsage(
  { message, remedy: given }: UsageError,
  command: Command | undefined,
  argv: string[],
): number {
  const remedy = given ?? `Usage: ${command ? usageLine(command) : 'waybill --help'}`
  process.stderr.write(
    `${painter(process.stderr)('red', 'error')}: ${printable(`${message}\n  ${remedy}`)}\n`,
  )
  const diagnostics = [error('cli/usage', command?.name ?? 'waybill', message, remedy)]
  if (argv.includes('--json')) print(() => [JSON.stringify({ diagnostics }, null, 2)])
  return 2
}

/** A reader such as `head` may leave early. The work goes on, and its status stands. */
function ignoreClosedPipe(thrown: Error): void {
  if (!isSystemError(thrown, 'EPIPE')) throw thrown
}

/** Runs the `waybill` command, and returns its exit status. */
export async function main(given: string[]): Promise<number> {
  for (const stream of [process.stdout, process.stderr]) stream.on('error', ignoreClosedPipe)
  const argv = commandFirst(given)
  // The usual command starts sooner without the others.
  const commands = argv[0] === pack.name ? [pack] : (await import('./commands/index.ts')).commands
  const command = commands.find(({ name }) => name.split(' ').every((word, index) => word === argv[index]))
  try {
    return command
      ? await runCommand(command, argv.slice(command.name.split(' ').length))
      : withoutCommand(argv, commands)
  } catch (thrown) {
    if (!(thrown instanceof UsageError)) throw thrown
    return reportUsage(thrown, command, argv)
  }
}
