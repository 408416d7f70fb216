import type { PluginOptions } from '@waybill/core/plugin'

/** A config, and the plugin's own settings. With no config key in it, waybill.config.* is loaded. */
export interface Options extends PluginOptions {
  /** The folder to take as the build's output, relative to the project's root. @default where the bundler, or its framework, wrote */
  dir?: string
}
