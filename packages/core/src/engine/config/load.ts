import { existsSync, readFileSync, realpathSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { fail, notice, type Report } from '../../base/diagnostics/diagnostic.ts'
import type { Problems } from '../../base/diagnostics/problems.ts'
import { parseJson } from '../../base/json.ts'
import { displayPath, findUp, pathInside } from '../../base/paths.ts'
import { isRecord } from '../../base/schema.ts'
import { type DecodedText, decodeUserFile, sniffEncoding } from '../../base/text/decode.ts'
import { CONFIG_NAMES } from '../../io/project.ts'
import type { Config } from './config.ts'
import { mergeConfigs } from './merge.ts'

/** Where a config comes from. */
export interface ConfigOptions {
  /** The config itself. @default the one in `configFile` */
  config?: Config
  /** Relative to `root`. Its folder becomes the root. @default waybill.config.* in `root`, if there is one */
  configFile?: string
  /** The folder that the config's paths are relative to. @default the working directory */
  root?: string
  /** Values that override the config's `properties`, `name`, `version` and `previousVersion`. @default none */
  properties?: Record<string, string>
}

/** What adapters and commands can add to the public options. */
export interface ConfigRequest extends ConfigOptions {
  /** The bundler's mode, for `{mode}`. */
  mode?: string
  /** Options from the command line, which are laid over the config. */
  flags?: Config
}

/** A config as the user wrote it, not yet validated. */
export interface LoadedConfig {
  config: unknown
  root: string
  /** What an option's path is put after, to make its place: the file's name, or nothing. */
  place: string
  /** The config's file, and each one that it extends. */
  files: string[]
}

type Options = Record<string, unknown>

const placeIn = (file: string | undefined): string => (file === undefined ? '' : `${displayPath(file)}: `)

function findConfigFile(root: string): string | undefined {
  const found = CONFIG_NAMES.filter((name) => existsSync(join(root, name)))
  if (found.length > 1) {
    const message = `There are several configs: ${found.join(', ')}.`
    fail('config/ambiguous', displayPath(root), message, 'Keep one, or choose with --config.')
  }
  return found[0] && join(root, found[0])
}

async function runConfig(file: string, source: DecodedText): Promise<unknown> {
  try {
    return await (await import('./import.ts')).importConfig(file, source)
  } catch (thrown) {
    // Node reads the nearest package.json before it loads a script, and knows only UTF-8.
    const folder = findUp(dirname(file), ['package.json'])
    const manifest = folder && join(folder, 'package.json')
    if (!manifest || !sniffEncoding(readFileSync(manifest))?.startsWith('utf-16')) throw thrown
    const message = `The file is saved as UTF-16, which Node cannot read, so ${displayPath(file)} could not be loaded.`
    return fail('config/load-failed', displayPath(manifest), message, 'Save it as UTF-8.')
  }
}

async function readConfig(file: string, report: Report): Promise<Options> {
  const place = displayPath(file)
  if (!existsSync(file)) fail('config/not-found', place, 'There is no such config file.', 'Check the path.')
  const source = decodeUserFile(readFileSync(file), place, 'config/encoding', report)
  const isJson = /\.jsonc?$/i.test(file)
  const config = isJson ? await parseJson(source.text, place) : await runConfig(realpathSync(file), source)
  if (isRecord(config)) return config
  const remedy = isJson
    ? 'Put the options between { and }.'
    : 'End it with `export default defineConfig({ … })`.'
  return fail('config/not-an-object', place, 'The file does not give a config object.', remedy)
}

/** Whether a place is that of one of these options, or of something inside it. */
function keyAt(at: string, place: string, keys: string[]): string | undefined {
  const key = at.startsWith(place) ? /^[\w$]+(?=$|[.[])/.exec(at.slice(place.length))?.[0] : undefined
  return key !== undefined && keys.includes(key) ? key : undefined
}

/** Lays a config over the one that it `extends`. `files` has those that led here, and gets the rest. */
async function extend(
  config: Options,
  { folder, place, files }: { folder: string; place: string; files: string[] },
  problems: Problems,
): Promise<Options> {
  if (typeof config.extends !== 'string' || config.extends === '') return config
  const file = resolve(folder, config.extends)
  if (files.includes(file)) {
    const cycle = [...files, file].map(displayPath).join(' → ')
    fail('config/cycle', `${place}extends`, `The config extends itself: ${cycle}.`, 'Break the chain.')
  }
  files.push(file)
  const next = { folder: dirname(file), place: placeIn(file), files }
  const base = await extend(await readConfig(file, problems.report), next, problems)
  const inherited = Object.keys(base).filter((key) => config[key] === undefined)
  problems.renamePlaces((at) => (keyAt(at, place, inherited) ? next.place + at.slice(place.length) : at))
  return mergeConfigs(base, config)
}

/** An app that points to a config higher up in a monorepo usually means to keep its own name and version. */
function noteOtherProject(root: string, file: string, config: Options, report: Report): void {
  const isAbove = Boolean(pathInside(dirname(file), root))
  if (!isAbove || config.name !== undefined || !existsSync(join(root, 'package.json'))) return
  const message = `The name, the version and all paths come from this config's folder, and not from ${displayPath(root)}.`
  const remedy = 'To share it among apps that keep their own, give it as `extends`, or with --extends.'
  report(notice('config/other-project', displayPath(file), message, remedy))
}

export async function loadConfig(request: ConfigRequest, problems: Problems): Promise<LoadedConfig> {
  const start = resolve(request.root ?? '')
  const { config: inline, configFile, flags = {} } = request
  const named = configFile === undefined ? undefined : resolve(start, configFile)
  const file = inline === undefined ? (named ?? findConfigFile(start)) : undefined
  const own: unknown =
    file === undefined ? (inline === undefined ? {} : inline) : await readConfig(file, problems.report)
  const [root, place] = [file === undefined ? start : dirname(file), placeIn(file)]
  if (!isRecord(own)) return { config: own, root, place, files: [] }
  if (file !== undefined) noteOtherProject(start, file, own, problems.report)

  const { extends: shared = own.extends, ...overrides } = flags
  const origin = { folder: root, place, files: file === undefined ? [] : [file] }
  const config = await extend({ ...own, extends: shared }, origin, problems)
  const flagged = Object.entries(overrides).flatMap(([key, value]) => (value === undefined ? [] : key))
  problems.renamePlaces((at) => {
    const key = keyAt(at, place, flagged)
    return key === undefined ? at : config[key] === undefined ? `--${key}` : `--${key} or ${at}`
  })
  return { config: mergeConfigs(config, overrides), root, place, files: origin.files }
}
