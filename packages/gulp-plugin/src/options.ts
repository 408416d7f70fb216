import type { PluginOptions } from '@waybill/core/plugin'

/** A config, and the plugin's own settings. With no config key in it, waybill.config.* is loaded. */
export interface Options extends PluginOptions {
  /** Whether the packages come as buffers, or else as streams. @default true, unless a file came as a stream */
  buffer?: boolean
}
