import { createUnplugin, type UnpluginInstance } from 'unplugin'
import type { Compiler } from 'webpack'
import { esbuildSetup } from './esbuild-hooks.ts'
import type { Options } from './options.ts'
import { enqueuePack } from './queue.ts'
import { type BuildListener, rollupHooks } from './rollup-hooks.ts'
import { joinSiblings } from './siblings.ts'
import { tapCompiler } from './webpack-hooks.ts'

interface Setup {
  options: Options
  /** For a tool that knows more than Rollup's hooks tell, such as Vite. @default pack after each build */
  listener?: () => BuildListener
}

/** Rollup builds an array of configs in turn, and may leave some out, so there is no last one to wait for. */
function packEachBuild(options: Options): () => BuildListener {
  const self = joinSiblings({ options, cwd: process.cwd() })
  const listener: BuildListener = {
    async succeeded(own, { log, watching }) {
      self.outputs = own
      self.use.cwd = process.cwd()
      const outputs = (await self.parts()).flatMap((one) => one.outputs ?? [])
      await enqueuePack(self.use, outputs, log).catch((thrown) => {
        // Nothing waits for a watcher's closing, so an error would end the process.
        if (!watching) throw thrown
        log.warn(`Nothing was packed.\n${thrown.message}`)
      })
    },
  }
  return () => listener
}

/**
 * The plugin for every bundler. unplugin's portable `writeBundle` comes too early, and after errors too,
 * so each bundler gets hooks of its own.
 */
export const unplugin: UnpluginInstance<Setup, false> = createUnplugin(({ options, listener }, meta) => {
  const name = 'waybill'
  switch (meta.framework) {
    case 'webpack':
      return { name, webpack: (compiler) => tapCompiler(compiler, options) }
    case 'rspack':
      return { name, rspack: (compiler) => tapCompiler(compiler as unknown as Compiler, options) }
    case 'esbuild':
      return { name, esbuild: { setup: esbuildSetup(options) } }
    default:
      return { name, [meta.framework]: rollupHooks(listener ?? packEachBuild(options)) }
  }
})
