import type { Plugin } from 'rolldown'
import type { Options } from './options.ts'
import { unplugin } from './plugin.ts'

/** Packs Rolldown's output once a build has succeeded. */
function waybill(options: Options = {}): Plugin {
  return unplugin.rolldown({ options })
}

// The second name makes `require` give the function itself.
export { type Options, waybill as default, waybill as 'module.exports' }
