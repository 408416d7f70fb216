import { createUnplugin, type UnpluginInstance } from 'unplugin'
import type { Compiler } from 'webpack'
import { esbuildSetup } from './esbuild-hooks.ts'
import type { Options } from './options.ts'
import { enqueuePack } from './queue.ts'
import { type BuildListener, rollupHooks } from './rollup-hooks.ts'
import { tapCompiler } from './webpack-hooks.ts'

interface Setup {
  options: Options
  /** For a tool that knows more than Rollup's hooks tell, such as Vite. @default pack after each build */
  listener?: () => BuildListener
}

function packEachBuild(options: Options): BuildListener {
  return {
    succeeded: (outputs, { log, watching }) =>
      enqueuePack({ options, cwd: process.cwd() }, outputs, log).catch((thrown) => {
        // Nothing waits for a watcher's closing, so an error would end the process.
        if (!watching) throw thrown
        log.warn(`Nothing was packed.\n${thrown.message}`)
      }),
  }
}

/**
 * The plugin for every bundler. unplugin's portable `writeBundle` comes too early, and after errors too,
 * so each bundler gets hooks of its own.
 */
export const unplugin: UnpluginInstance<Setup, false> = createUnplugin(({ options, listener }) => {
  // The three tools' hooks are the same, but each declares types of its own for them.
  const hooks: object = rollupHooks(listener ?? (() => packEachBuild(options)))
  return {
    name: 'waybill',
    rollup: hooks,
    rolldown: hooks,
    vite: hooks,
    webpack: (compiler) => tapCompiler(compiler, options),
    rspack: (compiler) => tapCompiler(compiler as unknown as Compiler, options),
    esbuild: { setup: esbuildSetup(options) },
  }
})
