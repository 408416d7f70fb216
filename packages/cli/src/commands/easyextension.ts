import { diffEasyExtension } from '@waybill/core'
import { count } from '@waybill/core/base'
import type { FileChange, InstallResult, UninstallOptions } from '@waybill/core/easyextension'
import { installEasyExtension, listEasyExtensions, uninstallEasyExtension } from '@waybill/core/easyextension'
import { describeArtifact } from '@waybill/core/pack'
import type { Command, Flag, Invocation } from '../command.ts'
import type { Painted } from '../output.ts'
import { type Colour, type Paint, printable } from '../style.ts'

const game: Flag = { value: 'DIR', required: true, help: "The game's folder" }
const dryRun: Flag = { help: 'Show each file and a diff of the changed text, and write nothing' }

const PAST: Record<FileChange['action'], string> = {
  copy: 'copied',
  overwrite: 'overwritten',
  edit: 'edited',
  restore: 'restored',
  remove: 'removed',
  save: 'saved',
}

/** `12 files copied, 1 edited`. */
function tally(changes: FileChange[]): string {
  const parts = Object.entries(PAST)
    .map(([action, word]) => ({ word, amount: changes.filter((change) => change.action === action).length }))
    .filter(({ amount }) => amount > 0)
    .map(({ word, amount }, index) => `${index === 0 ? count(amount, 'file') : amount} ${word}`)
  return parts.join(', ') || 'no file changed'
}

function changeLines(changes: FileChange[]): string[] {
  const width = changes.reduce((widest, { action }) => Math.max(widest, action.length), 0)
  return changes.map(({ action, path }) => `  ${action.padEnd(width)}  ${path}`)
}

const DIFF_COLOURS: Record<string, Colour> = { '+': 'green', '-': 'red', '@': 'cyan' }

/** A carriage return at the end is harmless to a terminal, and `patch` needs it. */
function diffLine(line: string, paint: Paint): string {
  const text = printable(line.replace(/\r$/, ''))
  const colour = DIFF_COLOURS[text.charAt(0)]
  return (colour ? paint(colour, text) : text) + (line.endsWith('\r') ? '\r' : '')
}

/** What was done in one line, or for a dry run all that would be. */
function report(heading: string, changes: FileChange[], isDryRun: boolean): string[] | Painted {
  if (!isDryRun) return [`${heading}: ${tally(changes)}`]
  const diffs = changes.flatMap(({ diff }) => diff?.slice(0, -1).split('\n') ?? [])
  return (paint) => [
    ...[`${heading}: ${tally(changes)}  (dry run)`, ...changeLines(changes)].map(printable),
    ...(diffs.length > 0 ? [''] : []),
    ...diffs.map((line) => diffLine(line, paint)),
  ]
}

function gameOptions({ has, value, output, signal }: Invocation): UninstallOptions {
  return {
    game: value('game') ?? '',
    dryRun: has('dry-run'),
    force: has('force'),
    signal,
    onProgress: output.progress,
  }
}

function installLines(
  { extension, outcome, previousName, previousVersion, changes }: InstallResult,
  isDryRun: boolean,
): string[] | Painted {
  const { title, extversion } = extension
  if (outcome === 'unchanged') return [`${title} ${extversion} is already installed`]
  const previous = previousVersion === extversion ? previousName : previousVersion
  const from = outcome === 'upgraded' || outcome === 'downgraded' ? ` from ${previous}` : ''
  return report(`${title} ${extversion} ${isDryRun ? 'would be ' : ''}${outcome}${from}`, changes, isDryRun)
}

const install: Command = {
  name: 'easyextension install',
  summary: 'Install or upgrade a Glest mod, all or nothing',
  args: ['FILE'],
  flags: {
    game,
    'dry-run': dryRun,
    force: { help: 'Allow the same or an older version, and save files changed by hand in waybill-saved' },
  },
  examples: [
    ['waybill easyextension install Pikemen.zip --game glest --dry-run', 'See what it would do'],
    ['waybill easyextension install Pikemen.zip --game glest', 'Do it'],
  ],
  async run(invocation) {
    const { args, has, output } = invocation
    const result = await installEasyExtension(args[0] ?? '', gameOptions(invocation))
    output.diagnostics(result.diagnostics)
    output.result(result, installLines(result, has('dry-run')))
    return 0
  },
}

const uninstall: Command = {
  name: 'easyextension uninstall',
  summary: 'Take a Glest mod out, and restore what it changed',
  args: ['NAME'],
  flags: {
    game,
    'dry-run': dryRun,
    force: { help: 'Go ahead over files changed by hand, and save them in waybill-saved' },
  },
  examples: [['waybill easyextension uninstall Pikemen --game glest', 'Remove what Pikemen.zip installed']],
  async run(invocation) {
    const { args, has, output } = invocation
    const result = await uninstallEasyExtension(args[0] ?? '', gameOptions(invocation))
    const { title, extversion } = result.extension
    const heading = `${title} ${extversion} ${has('dry-run') ? 'would be ' : ''}uninstalled`
    output.diagnostics(result.diagnostics)
    output.result(result, report(heading, result.changes, has('dry-run')))
    return 0
  },
}

const list: Command = {
  name: 'easyextension list',
  summary: 'List the mods that are installed in a Glest game',
  args: [],
  flags: { game },
  examples: [['waybill easyextension list --game glest', 'Show their names, versions and authors']],
  async run(invocation) {
    const result = await listEasyExtensions(gameOptions(invocation))
    const { extensions } = result
    const column = (key: 'name' | 'extversion', text: string): string =>
      text.padEnd(Math.max(...extensions.map((extension) => extension[key].length)))
    const lines = extensions.map(
      ({ name, extversion, title, author, files }) =>
        `${column('name', name)}  ${column('extversion', extversion)}  ${title} by ${author}, ${count(files.length, 'file')}`,
    )
    invocation.output.diagnostics(result.diagnostics)
    invocation.output.result(result, lines.length > 0 ? lines : ['No extensions are installed'])
    return 0
  },
}

const diff: Command = {
  name: 'easyextension diff',
  summary: 'Make a Glest mod from the changes in a game folder',
  args: ['BASE', 'MODDED'],
  flags: {
    output: { short: 'o', value: 'FILE', required: true, help: 'The .zip, .tar.gz or .tar.bz2 to write' },
    author: { value: 'NAME', help: "Who made it (default: package.json's author)" },
    title: { value: 'TEXT', help: "The name that players see (default: FILE's name)" },
    extversion: { value: 'VERSION', help: "Dotted numbers (default: those in FILE's name, or 1.0)" },
    description: { value: 'TEXT', help: 'What it does' },
    exclude: { value: 'GLOB', multiple: true, help: 'Paths not to compare, such as logs and settings' },
    'multi-line': { help: 'Allow targets of several lines, so that fewer files are copied whole' },
  },
  examples: [
    ['waybill easyextension diff glest my-glest -o Pikemen-1.0.zip', 'Pack all that is new or changed'],
    ["waybill easyextension diff glest my-glest -o Pikemen.zip --exclude '*.log'", 'Leave out the logs'],
  ],
  async run({ args: [base = '', modded = ''], has, value, values, output, signal }) {
    const result = await diffEasyExtension(base, modded, {
      file: value('output') ?? '',
      author: value('author'),
      title: value('title'),
      extversion: value('extversion'),
      description: value('description'),
      exclude: values('exclude'),
      multiLine: has('multi-line'),
      signal,
      onProgress: output.progress,
    })
    output.diagnostics(result.diagnostics)
    output.result(result, [...changeLines(result.changes), describeArtifact(result.artifact)])
    return 0
  },
}

export const easyextensionCommands: Command[] = [install, uninstall, list, diff]
