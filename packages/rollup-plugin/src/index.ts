import { notCalled } from '@waybill/unplugin/misuse'
import type { Options } from '@waybill/unplugin/options'
import { unplugin } from '@waybill/unplugin/plugin'
import type { Plugin } from 'rollup'

/** Packs Rollup's output once a build has succeeded. */
function waybill(options: Options = {}): Plugin {
  return unplugin.rollup({ options })
}

// Listed without being called, the function itself is taken for a plugin.
Object.assign(waybill, { options: notCalled })

// The second name makes `require` give the function itself.
export { type Options, waybill as default, waybill as 'module.exports' }
