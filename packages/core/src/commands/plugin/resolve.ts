import * as v from 'valibot'
import { fail } from '../../base/diagnostics/diagnostic.ts'
import type { Problems } from '../../base/diagnostics/problems.ts'
import { isRecord, type Keys, options as object, type Schema, word } from '../../base/schema.ts'
import { validate } from '../../base/validate.ts'
import { configKeys } from '../../engine/config/config-schema.ts'
import { type ResolvedConfig, resolveConfig } from '../../engine/config/resolve.ts'
import { formats } from '../../formats/registry.ts'
import type { PluginOptions, PluginSettings } from './options.ts'

/** One plugin's use: what the user gave it, and where. */
export interface PluginCall {
  options: PluginOptions
  /** A schema for each option that only this plugin has. */
  ownKeys: Record<string, Schema>
  root: string
}

const settingKeys: Keys<PluginSettings> = {
  configFile: v.optional(word),
  quiet: v.optional(v.boolean()),
  onPacked: v.optional(v.function()),
  onFailed: v.optional(v.function()),
}

/** The config among a plugin's options, or else the one in the config file. */
export async function resolvePluginConfig(
  { options, ownKeys, root }: PluginCall,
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
  const config = inline.length > 0 ? Object.fromEntries(inline) : undefined
  return resolveConfig({ root, config, configFile }, formats, problems)
}
