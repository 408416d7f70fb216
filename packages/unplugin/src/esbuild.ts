import type { Plugin } from 'esbuild'
import { warnInRollup } from './misuse.ts'
import type { Options } from './options.ts'
import { unplugin } from './plugin.ts'

/** Packs esbuild's output once a build has succeeded. */
function waybill(options: Options = {}): Plugin {
  return warnInRollup('esbuild', unplugin.esbuild({ options }))
}

// The second name makes `require` give the function itself.
export { type Options, waybill as default, waybill as 'module.exports' }
