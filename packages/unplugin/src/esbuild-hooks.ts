import { dirname, relative, resolve } from 'node:path'
import { messageOf } from '@waybill/core/diagnostics/system-error'
import type { BuildResult, OnEndResult, PartialMessage, PluginBuild } from 'esbuild'
import type { Options } from './options.ts'
import type { Output } from './outputs.ts'
import { enqueuePack } from './queue.ts'

/** Returns esbuild's `setup` for a plugin that packs after each build that wrote its files without an error. */
export function esbuildSetup(options: Options): (build: PluginBuild) => void {
  /** By folder. One plugin may serve several builds, and the package needs what they all wrote. */
  const outputs = new Map<string, Output>()

  return ({ initialOptions, onEnd }) => {
    // It is the only account of which files were written.
    initialOptions.metafile = true

    async function pack({ errors, metafile }: BuildResult): Promise<OnEndResult> {
      const { absWorkingDir: cwd = process.cwd(), outdir, outfile, write, logLevel = 'info' } = initialOptions
      const folder = outfile ? dirname(outfile) : outdir
      if (errors.length > 0 || write === false || folder === undefined) return {}
      const dir = resolve(cwd, folder)
      const written = Object.keys(metafile?.outputs ?? {}).map((file) => relative(dir, resolve(cwd, file)))
      const files = new Set([...(outputs.get(dir)?.files ?? []), ...written])
      outputs.set(dir, { dir, files: [...files], single: Boolean(outfile) })

      const warnings: PartialMessage[] = []
      return enqueuePack({ options, cwd }, [...outputs.values()], {
        // A plugin can hand esbuild only warnings and errors, so the rest goes where esbuild's own summary does.
        info: (text) => ['info', 'debug', 'verbose'].includes(logLevel) && console.error(text),
        warn: (text) => warnings.push({ text }),
      }).then(
        () => ({ warnings }),
        (thrown) => ({ warnings, errors: [{ text: messageOf(thrown), detail: thrown }] }),
      )
    }

    // Callbacks run in the order they were added, so one that is added this late follows every plugin's.
    let added = false
    onEnd(() => {
      if (!added) onEnd(pack)
      added = true
    })
  }
}
