import type { WebpackPluginInstance } from 'webpack'
import type { Options } from './options.ts'
import { unplugin } from './plugin.ts'

/** Packs webpack's output once a build has succeeded. */
function waybill(options: Options = {}): WebpackPluginInstance {
  return unplugin.webpack({ options })
}

// The second name makes `require` give the function itself.
export { type Options, waybill as default, waybill as 'module.exports' }
