import { statSync } from 'node:fs'
import { messageOf } from '@waybill/core/base'
import type { Compilation, Compiler } from 'webpack'
import type { Build, BuildLog, Output } from './build.ts'
import { joinHost } from './hosts/join.ts'
import type { Options } from './options.ts'
import {
  dropBuild,
  expectBuild,
  finishBuild,
  forgetPlugin,
  packsFinished,
  setState,
  startBuild,
} from './record.ts'
import { stderrLog } from './stderr-log.ts'

/** A dev server writes to memory, while an old build may still lie on disk. */
function isOnDisk({ outputFileSystem }: Compiler, dir: string): Promise<boolean> {
  const real = statSync(dir, { throwIfNoEntry: false })
  if (!real || !outputFileSystem || process.env.WEBPACK_SERVE) return Promise.resolve(false)
  return new Promise((resolve) => {
    outputFileSystem.stat(dir, (_, seen) => resolve(seen?.ino === real.ino && seen.dev === real.dev))
  })
}

function outputOf(compiler: Compiler, compilation: Compilation): Output {
  return {
    dir: compilation.getPath(compiler.outputPath, {}),
    files: compilation.getAssets().map(({ name }) => name.replace(/[?#].*/, '')),
    inputs: [...compilation.fileDependencies].filter((file) => !file.includes('node_modules')),
  }
}

/** The compilers of one array of configs, and those of them that have yet to start in this run. */
interface Group {
  all: Build[]
  toStart: Set<Build>
}

let forming: Group | undefined

/** A plugin is not shown the other configs of an array. But their compilers are all made within one tick. */
function joinGroup(build: Build): Group {
  if (!forming) queueMicrotask(() => (forming = undefined))
  forming ??= { all: [], toStart: new Set() }
  forming.all.push(build)
  return forming
}

/** Packs once every compiler that feeds the packages has emitted without an error. It serves Rspack too. */
export function tapCompiler(compiler: Compiler, options: Options): void {
  const { context: cwd, hooks } = compiler
  const host = joinHost('webpack', compiler, cwd)
  if (host?.skip) return
  const logger = compiler.getInfrastructureLogger('waybill')
  const build = expectBuild({ plugin: { options, cwd }, log: stderrLog, watching: false, host })
  // Until one compiler of the group runs, there is nothing to wait for.
  dropBuild(build)
  const group = joinGroup(build)
  let emitted = false

  function start(): Promise<void> {
    const { name, mode = 'production' } = compiler.options
    build.key = JSON.stringify([cwd, name, compiler.outputPath, compiler.options.output.filename])
    build.entry = JSON.stringify(compiler.options.entry)
    build.plugin.mode = mode
    build.watching = compiler.watchMode
    // A watcher rebuilds only what has changed, while another run builds everything again.
    if (group.toStart.size === 0) {
      for (const one of group.all.filter(({ runs }) => runs === 0 || !build.watching)) {
        group.toStart.add(one)
        setState(one, 'waiting')
      }
    }
    group.toStart.delete(build)
    emitted = false
    startBuild(build)
    return packsFinished()
  }
  // Defaults are filled in after the plugins are applied.
  hooks.initialize.tap('waybill', () => {
    build.plugin.mode = compiler.options.mode ?? 'production'
  })
  hooks.run.tapPromise('waybill', start)
  hooks.watchRun.tapPromise('waybill', start)
  hooks.invalid.tap('waybill', () => setState(build, 'waiting'))
  hooks.failed.tap('waybill', () => setState(build, 'failed'))
  hooks.watchClose.tap('waybill', () => forgetPlugin(build.plugin))
  hooks.afterEmit.tap('waybill', () => {
    emitted = true
  })

  hooks.done.tapPromise({ name: 'waybill', stage: Number.MAX_SAFE_INTEGER }, async (stats) => {
    const { compilation } = stats
    if (compilation.needAdditionalPass) return
    if (stats.hasErrors()) return setState(build, 'failed')
    const output = outputOf(compiler, compilation)
    if (emitted && (await isOnDisk(compiler, output.dir))) build.outputs = [output]
    else if (build.watching) return dropBuild(build)

    const problem = (text: string): Error =>
      Object.assign(new compiler.webpack.WebpackError(`[waybill] ${text}`), { stack: '' })
    const inStats: BuildLog = {
      info: (text) => logger.info(text),
      warn: (text) => compilation.warnings.push(problem(text)),
      error: (text) => compilation.errors.push(problem(text)),
    }
    build.log = host?.log ?? inStats
    await finishBuild(build).catch((thrown) => {
      if (host?.log) throw thrown
      inStats.error(messageOf(thrown))
    })
    // A compiler that never runs leaves the pack to the end of the process, when the stats have been printed.
    build.log = stderrLog
  })
}
