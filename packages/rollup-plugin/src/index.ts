import type { Options } from '@waybill/unplugin/options'
import { unplugin } from '@waybill/unplugin/plugin'
import type { Plugin } from 'rollup'

/** Packs Rollup's output once a build has succeeded. */
function waybill(options: Options = {}): Plugin {
  return unplugin.rollup({ options })
}

// The second name makes `require` give the function itself.
export { type Options, waybill as default, waybill as 'module.exports' }
