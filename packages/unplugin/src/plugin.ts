import { createUnplugin, type UnpluginInstance } from 'unplugin'
import type { Compiler } from 'webpack'
import { esbuildSetup } from './esbuild-hooks.ts'
import type { Options } from './options.ts'
import { type Driver, rollupHooks } from './rollup-hooks.ts'
import { tapCompiler } from './webpack-hooks.ts'

interface Setup {
  options: Options
  driver?: Driver
}

/**
 * The plugin for every bundler. unplugin's portable `writeBundle` comes too early, and after errors too,
 * so each bundler gets hooks of its own.
 */
export const unplugin: UnpluginInstance<Setup, false> = createUnplugin(({ options, driver }, meta) => {
  const name = 'waybill'
  switch (meta.framework) {
    case 'webpack':
      return { name, webpack: (compiler) => tapCompiler(compiler, options) }
    case 'rspack':
      return { name, rspack: (compiler) => tapCompiler(compiler as unknown as Compiler, options) }
    case 'esbuild':
      return { name, esbuild: { setup: esbuildSetup(options) } }
    default:
      return { name, [meta.framework]: rollupHooks(options, driver) }
  }
})
