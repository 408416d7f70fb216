import { dirname, relative, resolve } from 'node:path'
import { messageOf } from '@waybill/core/base'
import type { BuildResult, LogLevel, OnEndResult, PartialMessage, PluginBuild } from 'esbuild'
import type { Build } from './build.ts'
import { expectUse, joinHost } from './hosts/join.ts'
import { checkVersion } from './misuse.ts'
import type { Options } from './options.ts'
import { dropBuild, expectBuild, finishBuild, packsFinished, setState, startBuild } from './record.ts'
import { stderrLog } from './stderr-log.ts'

const LEVELS: LogLevel[] = ['silent', 'error', 'warning', 'info', 'debug', 'verbose']

/** esbuild has finished printing by the time of `onEnd`, so the plugin prints for it, in its style. */
async function finishAndPrint(build: Build, { initialOptions, esbuild }: PluginBuild): Promise<OnEndResult> {
  const { logLevel = 'info', color } = initialOptions
  const shows = (level: LogLevel): boolean => LEVELS.indexOf(logLevel) >= LEVELS.indexOf(level)
  const messages = { warning: [] as PartialMessage[], error: [] as PartialMessage[] }
  const lines: string[] = []

  build.log = {
    ...stderrLog,
    info: (text) => lines.push(text),
    warn: (text) => messages.warning.push({ pluginName: 'waybill', text }),
  }
  await finishBuild(build).catch((thrown) =>
    messages.error.push({ pluginName: 'waybill', text: messageOf(thrown), detail: thrown }),
  )
  // The pack may come later, when the host has finished.
  build.log = stderrLog

  for (const kind of ['warning', 'error'] as const) {
    if (!shows(kind) || messages[kind].length === 0) continue
    const style = { kind, color: color ?? (process.stderr.isTTY === true && process.stderr.hasColors()) }
    process.stderr.write((await esbuild.formatMessages(messages[kind], style)).join(''))
  }
  for (const line of shows('info') ? lines : []) process.stderr.write(`${line}\n`)
  return { warnings: messages.warning, errors: messages.error }
}

/** Returns esbuild's `setup` for a plugin that packs after each build that wrote its files without an error. */
export function esbuildSetup(options: Options): (esbuild: PluginBuild) => void {
  const markUsed = expectUse()
  return (esbuild) => {
    markUsed()
    checkVersion('esbuild', esbuild.esbuild?.version)
    const { initialOptions } = esbuild
    const { absWorkingDir: cwd = process.cwd(), entryPoints, outdir, outfile, format } = initialOptions
    const host = joinHost('esbuild', initialOptions, cwd)
    if (host?.skip) return
    // It is the only account of which files were written.
    initialOptions.metafile = true
    const key = JSON.stringify([cwd, entryPoints, outdir, outfile, format])
    const build = expectBuild({
      plugin: { options, cwd },
      key,
      entry: JSON.stringify(entryPoints),
      log: stderrLog,
      watching: false,
      host,
    })
    // A context may never be asked to build.
    dropBuild(build)

    async function finish({ errors, metafile }: BuildResult): Promise<OnEndResult> {
      if (errors.length > 0) {
        setState(build, 'failed')
        return {}
      }
      // Other plugins may have changed these since `setup`.
      const { outdir, outfile, write } = initialOptions
      const folder = outfile ? dirname(outfile) : outdir
      if (folder !== undefined && (write !== false || host)) {
        const dir = resolve(cwd, folder)
        const paths = (files: object = {}): string[] => Object.keys(files).map((file) => resolve(cwd, file))
        const files = paths(metafile?.outputs).map((file) => relative(dir, file))
        build.outputs = [{ dir, files, single: Boolean(outfile), inputs: paths(metafile?.inputs) }]
      }
      return finishAndPrint(build, esbuild)
    }

    esbuild.onStart(() => {
      startBuild(build)
      return packsFinished()
    })
    // Callbacks run in the order they were added, so one that is added this late follows every plugin's.
    let added = false
    esbuild.onEnd(() => {
      if (!added) esbuild.onEnd(finish)
      added = true
    })
    esbuild.onDispose(() => {
      if (build.state === 'running') build.state = 'ending'
    })
  }
}
