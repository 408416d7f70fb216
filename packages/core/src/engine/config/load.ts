import { existsSync, readFileSync, realpathSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { fail, type Report } from '../../base/diagnostics/diagnostic.ts'
import { parseJson } from '../../base/json.ts'
import { displayPath } from '../../base/paths.ts'
import { isRecord } from '../../base/schema.ts'
import { decodeUserFile } from '../../base/text/decode.ts'
import { CONFIG_NAMES } from '../../io/project.ts'
import type { Config } from './config.ts'

/** Where a config comes from. */
export interface ConfigOptions {
  /** The config itself. @default the one in `configFile` */
  config?: Config
  /** Relative to `root`. Its folder becomes the root. @default waybill.config.* in `root`, if there is one */
  configFile?: string
  /** The folder that the config's paths are relative to. @default the working directory */
  root?: string
  /** Values that override the config's `properties`, `name`, `version` and `previousVersion`. */
  properties?: Record<string, string>
}

/** A config as the user wrote it, not yet validated. */
export interface LoadedConfig {
  config: unknown
  root: string
  file?: string
}

function findConfigFile(root: string): string | undefined {
  const found = CONFIG_NAMES.filter((name) => existsSync(join(root, name)))
  if (found.length > 1) {
    const message = `There are several configs: ${found.join(', ')}.`
    fail('config/ambiguous', displayPath(root), message, 'Keep one, or choose with --config.')
  }
  return found[0] && join(root, found[0])
}

async function readConfig(file: string, report: Report): Promise<unknown> {
  const place = displayPath(file)
  if (!existsSync(file)) fail('config/not-found', place, 'There is no such config file.', 'Check the path.')
  const source = decodeUserFile(readFileSync(file), place, 'config/encoding', report)
  const isJson = /\.jsonc?$/i.test(file)
  const config = isJson
    ? await parseJson(source.text, place)
    : await (await import('./import.ts')).importConfig(realpathSync(file), source)
  if (isRecord(config)) return config
  const remedy = isJson
    ? 'Put the options between { and }.'
    : 'End it with `export default defineConfig({ … })`.'
  return fail('config/not-an-object', place, 'The file does not give a config object.', remedy)
}

export async function loadConfig(options: ConfigOptions, report: Report): Promise<LoadedConfig> {
  const root = resolve(options.root ?? '')
  if (options.config !== undefined) return { config: options.config, root }
  const file = options.configFile === undefined ? findConfigFile(root) : resolve(root, options.configFile)
  if (file === undefined) return { config: {}, root }
  return { config: await readConfig(file, report), root: dirname(file), file }
}
