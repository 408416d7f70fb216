import type { RspackPluginInstance } from '@rspack/core'
import type { Options } from './options.ts'
import { unplugin } from './plugin.ts'

/** Packs Rspack's output once a build has succeeded. */
function waybill(options: Options = {}): RspackPluginInstance {
  return unplugin.rspack({ options })
}

// The second name makes `require` give the function itself.
export { type Options, waybill as default, waybill as 'module.exports' }
