import { lstatSync, writeFileSync } from 'node:fs'
import { fail, notice, suggest } from '@waybill/core/base'
import { CONFIG_NAMES } from '@waybill/core/io'
import { type Invocation, UsageError } from '../command.ts'
import { isInteractive } from '../style.ts'
import { detectProject, type ProjectFacts } from './detect-project.ts'
import { firstConfig, RECIPES } from './recipes.ts'
import { renderConfig } from './render.ts'
import { TOOLS } from './tools.ts'

/** `.mjs` is a module whatever package.json's `type` says. */
const EXTENSIONS: Record<string, string> = { ts: 'ts', js: 'mjs', json: 'json' }
const CANCELLED = 130

function checkChoice(given: string | undefined, what: string, known: string[]): void {
  if (given === undefined || known.includes(given)) return
  throw new UsageError(`There is no ${what} "${given}".`, suggest(given, known))
}

/** What to add to the project's build, and where. */
function linesToAdd({ tool, toolFile, commonJs }: ProjectFacts): { file: string; lines: string[] } {
  if (tool === 'ant') {
    const lines = [
      '<import file="node_modules/waybill/ant/waybill.xml"/>',
      '<target name="release"><waybill-pack/></target>',
    ]
    return { file: 'build.xml', lines }
  }
  const plugin = TOOLS[tool]
  if (!plugin?.entry) {
    return { file: 'the scripts in package.json', lines: plugin?.use ?? ['"release": "waybill run release"'] }
  }
  const load = commonJs
    ? `const waybill = require('waybill/${plugin.entry}')`
    : `import waybill from 'waybill/${plugin.entry}'`
  const extension = plugin.dir ? 'ts' : 'mjs'
  return {
    file: toolFile ?? (plugin.config ? `${plugin.config}.${extension}` : 'your build script'),
    lines: [load, ...plugin.use],
  }
}

export async function init({ has, value, values, output, signal }: Invocation): Promise<number> {
  const language = value('language') ?? 'ts'
  const named = values('packages').flatMap((list) => list.trim().split(/\s*,\s*/))
  checkChoice(language, 'language', Object.keys(EXTENSIONS))
  checkChoice(value('tool'), 'tool', [...Object.keys(TOOLS), 'ant', 'none'])
  for (const kind of named) checkChoice(kind, 'kind of package', Object.keys(RECIPES))

  for (const name of CONFIG_NAMES.filter((one) => lstatSync(one, { throwIfNoEntry: false }))) {
    fail(
      'init/config-exists',
      name,
      'There is a config already, and it was left as it is.',
      'Edit it, or remove it first.',
    )
  }
  const detected = await detectProject(process.cwd(), value('tool'))
  const { tool, toolFile } = detected
  const title = tool === 'ant' ? 'Ant' : (TOOLS[tool]?.title ?? 'none')
  output.status((paint) => [`Build tool: ${paint('bold', title)}${toolFile ? ` (${toolFile})` : ''}`])

  let kinds: string[] | undefined = named.length > 0 ? named : ['zip']
  let dir: string | undefined = value('dir') ?? detected.dir
  let assumed = detected.dirAssumed && value('dir') === undefined
  if (named.length === 0 && !has('yes') && [process.stdin, process.stderr].every(isInteractive)) {
    const { askForDir, askForPackages } = await import('./ask.ts')
    kinds = await askForPackages(signal)
    if (kinds && assumed) dir = await askForDir(dir, signal)
    assumed = false
  }
  if (!kinds || dir === undefined) {
    output.status(() => ['Nothing was written.'])
    return CANCELLED
  }
  const found = { ...detected, dir, dirGiven: dir !== detected.dir }
  const doubt = assumed ? " (assumed: if it is not, set the packages' `files` to the right folder)" : ''
  output.status((paint) => [`Build output: ${paint('bold', found.dir)}${doubt}`])

  const file = `waybill.config.${EXTENSIONS[language]}`
  const text = renderConfig(firstConfig(kinds, found), language, found.installed)
  // Exclusive, in case one has appeared while the question was open.
  writeFileSync(file, text, { flag: 'wx' })

  const add = linesToAdd(found)
  const remedy = 'Add it as a development dependency, to get the plugins and the types.'
  const diagnostics = found.installed
    ? []
    : [notice('init/not-installed', file, 'Waybill is not installed in this project.', remedy)]
  output.diagnostics(diagnostics)
  output.result({ file, tool, dir, packages: kinds, add, diagnostics }, (paint) => [
    `${paint('green', '✓')} Wrote ${paint('bold', file)}`,
    '',
    `Add this to ${add.file}:`,
    ...add.lines.map((line) => `  ${paint('cyan', line)}`),
    '',
    `Or ${found.builder ? 'build, pack' : 'pack'} and verify now with: ${paint('cyan', 'waybill run')}`,
  ])
  return 0
}
