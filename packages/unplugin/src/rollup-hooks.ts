import { dirname, resolve } from 'node:path'
import type { Log } from '@waybill/core/plugin'
import type { Plugin } from 'rollup'
import { packsFinished } from './queue.ts'
import { type Output, trackWritten } from './written.ts'

/** What is told of each build by Rollup, or by Rolldown or Vite, which share its hooks. */
export interface BuildListener {
  started?(): void
  /** The bundler's work is over, whatever came of it. Other plugins have yet to close. */
  closing?(failed: boolean): void
  /** Every output was written, and every other plugin has closed. `outputs` includes earlier builds'. */
  succeeded(outputs: Output[], tool: { log: Log; watching: boolean }): Promise<void>
}

interface Build {
  /** Outputs that were begun, and have not come to a good end. */
  unfinished: number
  written: boolean
  failed: boolean
}

const newBuild = (unfinished = 0): Build => ({ unfinished, written: false, failed: false })

/** `closeBundle` is not told of a failure while generating or writing. That shows as an unfinished output. */
const isGood = ({ unfinished, written, failed }: Build): boolean => written && unfinished === 0 && !failed

const last = { order: 'post', sequential: true } as const

/** Hooks that tell `listener` when a build has finished and succeeded. */
export function rollupHooks(listener: () => BuildListener): Partial<Plugin> {
  const written = trackWritten()
  /** The builds that must be good for a pack. Only a watching Rolldown has several: one for each output. */
  const current = new Set<Build>()

  function observer(build: Build, watching: boolean, isRolldown: boolean): Plugin {
    const reused = watching && isRolldown
    let warn: Log['warn'] | undefined
    if (watching && !reused) current.clear()
    if (watching) current.add(build)

    return {
      name: 'waybill',
      buildStart: {
        order: 'pre',
        async handler({ onLog }) {
          if (reused) Object.assign(build, newBuild(1))
          // Rollup's command line holds back what `this.warn` says, and prints it before closing or never.
          if (!isRolldown) warn = (text) => onLog('warn', { message: `[plugin waybill] ${text}` })
          listener().started?.()
          await packsFinished()
        },
      },
      buildEnd: {
        order: 'pre',
        handler(error) {
          if (!error) return
          build.failed = true
          // A watcher does not close a build that failed.
          listener().closing?.(true)
        },
      },
      outputOptions: {
        order: 'pre',
        handler() {
          if (!reused) build.unfinished++
        },
      },
      generateBundle: {
        order: 'post',
        handler(_options, _bundle, isWrite) {
          if (!isWrite) build.unfinished--
        },
      },
      writeBundle: {
        ...last,
        handler({ dir, file }, bundle) {
          const folder = resolve(file ? dirname(file) : (dir ?? ''))
          const maps = Object.values(bundle).flatMap(
            (one) => (one.type === 'chunk' && one.sourcemapFileName) || [],
          )
          written.add({ dir: folder, files: [...Object.keys(bundle), ...maps], single: Boolean(file) })
          build.unfinished--
          build.written = true
        },
      },
      closeBundle: {
        ...last,
        async handler(error) {
          if (error) build.failed = true
          // A watcher does not wait for closing, so by now a later build may have begun.
          if (!(watching ? current.has(build) && [...current].every(isGood) : isGood(build))) return
          if (!watching) build.written = false
          const log: Log = { info: (text) => this.info(text), warn: warn ?? ((text) => this.warn(text)) }
          await listener().succeeded(written.all(), { log, watching })
        },
      },
      closeWatcher() {
        current.delete(build)
        listener().closing?.(false)
      },
    }
  }

  return {
    // Hooks of one order run as their plugins are listed, so only a plugin added to the end is sure to be last.
    options: {
      order: 'post',
      handler(options) {
        const build = newBuild()
        const handler = (): void => listener().closing?.(build.failed || build.unfinished > 0)
        const head: Plugin = { name: 'waybill:closing', closeBundle: { order: 'pre', handler } }
        const tail = observer(build, this.meta.watchMode, 'rolldownVersion' in this.meta)
        return { ...options, plugins: [head, options.plugins, tail].flat() }
      },
    },
  }
}
