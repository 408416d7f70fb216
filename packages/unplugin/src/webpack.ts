import type { Compiler, WebpackPluginInstance } from 'webpack'
import { checkVersion, warnInRollup } from './misuse.ts'
import type { Options } from './options.ts'
import { unplugin } from './plugin.ts'

/** Packs webpack's output once a build has succeeded. */
function waybill(options: Options = {}): WebpackPluginInstance {
  // Listed without being called, the function itself is called with the compiler.
  const isCompiler = typeof Object(options).run === 'function'
  const plugin = {
    apply(compiler: Compiler): void {
      checkVersion('webpack', compiler.webpack?.version)
      unplugin.webpack({ options: isCompiler ? {} : options }).apply(compiler)
    },
  }
  if (isCompiler) plugin.apply(options as unknown as Compiler)
  return warnInRollup('webpack', plugin)
}

// The second name makes `require` give the function itself.
export { type Options, waybill as default, waybill as 'module.exports' }
