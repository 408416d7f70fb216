import { existsSync } from 'node:fs'
import { join, resolve } from 'node:path'
import * as v from 'valibot'
import { fail, notice, type Report } from '../../base/diagnostics/diagnostic.ts'
import { collectProblems, type Problems } from '../../base/diagnostics/problems.ts'
import { displayPath } from '../../base/paths.ts'
import { isRecord, type Keys, options as object, type Schema, word } from '../../base/schema.ts'
import { validate } from '../../base/validate.ts'
import { configKeys } from '../../engine/config/config-schema.ts'
import { type ResolvedConfig, resolveConfig } from '../../engine/config/resolve.ts'
import { formats } from '../../formats/registry.ts'
import { CONFIG_NAMES } from '../../io/project.ts'
import type { PluginOptions, PluginSettings } from './options.ts'

/** What the user gave a plugin, and where. */
export interface PluginCall {
  options: PluginOptions
  /** A schema for each option that only this plugin has. */
  ownKeys: Record<string, Schema>
  root: string
  /** The bundler's mode, for `{mode}`. */
  mode?: string
}

/** A plugin's config, or the error that came of loading it. The error is shown only if there is something to pack. */
export type ResolvedCall = PluginCall & { problems: Problems } & (
    | { config: ResolvedConfig }
    | { error: unknown }
  )

const settingKeys: Keys<PluginSettings> = {
  configFile: v.optional(word),
  quiet: v.optional(v.boolean()),
  onPacked: v.optional(v.function()),
  onFailed: v.optional(v.function()),
}

function reportUnreadFile(root: string, key: string, extended: unknown, report: Report): void {
  const name = CONFIG_NAMES.find((one) => existsSync(join(root, one)))
  if (name === undefined || (typeof extended === 'string' && resolve(root, extended) === join(root, name)))
    return
  const message = `This file was not read, because the plugin's options have \`${key}\` and so are the whole config.`
  const remedy = `Move \`${key}\` into the file, or add \`extends: './${name}'\` to the options to use both.`
  report(notice('config/not-read', displayPath(join(root, name)), message, remedy))
}

/** The config among a plugin's options, or else the one in the config file. */
async function resolvePluginConfig(
  { options, ownKeys, root, mode }: PluginCall,
  problems: Problems,
): Promise<ResolvedConfig> {
  if (!isRecord(options as unknown)) {
    const remedy = `Write waybill({ packages: [{ file: 'site.zip' }] }), or give no options.`
    fail('config/not-an-object', 'waybill()', 'The options are not an object.', remedy)
  }
  // The config's keys are checked when it is resolved. They are listed here to be suggested.
  const unchecked = Object.keys(configKeys).map((key) => [key, v.optional(v.unknown())])
  const schema = object({ ...Object.fromEntries(unchecked), ...settingKeys, ...ownKeys })
  await validate(schema, options, '', problems.report)

  const inline = Object.entries(options).filter(
    ([key, value]) => Object.hasOwn(configKeys, key) && value !== undefined,
  )
  const configFile = typeof options.configFile === 'string' ? options.configFile : undefined
  if (inline[0] && configFile !== undefined) {
    const message = `There are two configs: this file, and the plugin's own \`${inline[0][0]}\`.`
    fail('config/ambiguous', 'configFile', message, 'Move the key into the file, or drop `configFile`.')
  }
  if (inline[0]) reportUnreadFile(root, inline[0][0], options.extends, problems.report)
  const config = inline.length > 0 ? Object.fromEntries(inline) : undefined
  return resolveConfig({ root, config, configFile, mode }, formats, problems)
}

export function resolveCall(call: PluginCall): Promise<ResolvedCall> {
  const problems = collectProblems()
  return resolvePluginConfig(call, problems).then(
    (config) => ({ ...call, problems, config }),
    (error) => ({ ...call, problems, error }),
  )
}
