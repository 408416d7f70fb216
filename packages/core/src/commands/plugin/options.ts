import type { Config } from '../../engine/config/config.ts'
import type { PackResult } from '../../engine/pack/options.ts'

/** What every plugin accepts beside the config's own keys. */
export interface PluginSettings {
  /** The config file to load, relative to the project's root. @default waybill.config.*, unless the options hold a config key */
  configFile?: string
  /** Print only warnings and errors. @default false */
  quiet?: boolean
  /** Called, and waited for, once the packages are made. If it throws, the build fails. @default none */
  onPacked?: (result: PackResult) => unknown
  /** Called, and waited for, when the build succeeded but packing did not. The build still fails. @default none */
  onFailed?: (error: Error) => unknown
}

export interface PluginOptions extends Config, PluginSettings {}
