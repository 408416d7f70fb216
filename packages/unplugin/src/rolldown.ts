import type { Plugin } from 'rolldown'
import { notCalled } from './misuse.ts'
import type { Options } from './options.ts'
import { unplugin } from './plugin.ts'

/** Packs Rolldown's output once a build has succeeded. */
function waybill(options: Options = {}): Plugin {
  return unplugin.rolldown({ options })
}

// Listed without being called, the function itself is taken for a plugin.
Object.assign(waybill, { options: notCalled })

// The second name makes `require` give the function itself.
export { type Options, waybill as default, waybill as 'module.exports' }
