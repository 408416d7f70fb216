import { dirname, relative, resolve } from 'node:path'
import { messageOf } from '@waybill/core/base'
import type { BuildResult, LogLevel, OnEndResult, PartialMessage, PluginBuild } from 'esbuild'
import type { Options } from './options.ts'
import { enqueuePack } from './queue.ts'
import { type Output, trackWritten } from './written.ts'

const LEVELS: LogLevel[] = ['silent', 'error', 'warning', 'info', 'debug', 'verbose']

/** esbuild has finished printing by the time of `onEnd`, so the plugin prints for it, in its style. */
async function packAndPrint(options: Options, outputs: Output[], build: PluginBuild): Promise<OnEndResult> {
  const { absWorkingDir: cwd = process.cwd(), logLevel = 'info', color } = build.initialOptions
  const shows = (level: LogLevel): boolean => LEVELS.indexOf(logLevel) >= LEVELS.indexOf(level)
  const messages = { warning: [] as PartialMessage[], error: [] as PartialMessage[] }
  const lines: string[] = []

  await enqueuePack({ options, cwd }, outputs, {
    info: (text) => lines.push(text),
    warn: (text) => messages.warning.push({ pluginName: 'waybill', text }),
  }).catch((thrown) =>
    messages.error.push({ pluginName: 'waybill', text: messageOf(thrown), detail: thrown }),
  )

  for (const kind of ['warning', 'error'] as const) {
    if (!shows(kind) || messages[kind].length === 0) continue
    const style = { kind, color: color ?? (process.stderr.isTTY === true && process.stderr.hasColors()) }
    process.stderr.write((await build.esbuild.formatMessages(messages[kind], style)).join(''))
  }
  for (const line of shows('info') ? lines : []) process.stderr.write(`${line}\n`)
  return { warnings: messages.warning, errors: messages.error }
}

/** Returns esbuild's `setup` for a plugin that packs after each build that wrote its files without an error. */
export function esbuildSetup(options: Options): (build: PluginBuild) => void {
  const written = trackWritten()

  return (build) => {
    // It is the only account of which files were written.
    build.initialOptions.metafile = true

    async function pack({ errors, metafile }: BuildResult): Promise<OnEndResult> {
      const { absWorkingDir: cwd = process.cwd(), outdir, outfile, write } = build.initialOptions
      const folder = outfile ? dirname(outfile) : outdir
      if (errors.length > 0 || write === false || folder === undefined) return {}
      const dir = resolve(cwd, folder)
      const files = Object.keys(metafile?.outputs ?? {}).map((file) => relative(dir, resolve(cwd, file)))
      written.add({ dir, files, single: Boolean(outfile) })
      return packAndPrint(options, written.all(), build)
    }

    // Callbacks run in the order they were added, so one that is added this late follows every plugin's.
    let added = false
    build.onEnd(() => {
      if (!added) build.onEnd(pack)
      added = true
    })
  }
}
