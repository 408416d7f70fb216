import type { Compiler, RspackPluginInstance } from '@rspack/core'
import { checkVersion, warnInRollup } from './misuse.ts'
import type { Options } from './options.ts'
import { unplugin } from './plugin.ts'

/** Packs Rspack's output once a build has succeeded. */
function waybill(options: Options = {}): RspackPluginInstance {
  // Listed without being called, the function itself is called with the compiler.
  const isCompiler = typeof Object(options).run === 'function'
  const plugin = {
    apply(compiler: Compiler): void {
      checkVersion('Rspack', compiler.webpack?.rspackVersion)
      unplugin.rspack({ options: isCompiler ? {} : options }).apply(compiler)
    },
  }
  if (isCompiler) plugin.apply(options as unknown as Compiler)
  return warnInRollup('rspack', plugin)
}

// The second name makes `require` give the function itself.
export { type Options, waybill as default, waybill as 'module.exports' }
