import { dirname, isAbsolute, resolve } from 'node:path'
import type { InputOptions, OutputBundle, OutputOptions, Plugin } from 'rollup'
import type { Build, Output } from './build.ts'
import { joinHost } from './hosts/join.ts'
import { checkVersion, tooOld } from './misuse.ts'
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

/** What a tool that drives Rollup or Rolldown, such as Vite, knows better than their hooks do. */
export interface Driver {
  describe(): Partial<Pick<Build, 'key' | 'log' | 'host'>> & Pick<Build, 'plugin'>
  /** A folder whose files it copies into each output. */
  copied?: string
  started?(): void
  failed?(): void
}

const last = { order: 'post', sequential: true } as const

function outputOf({ dir, file }: Pick<OutputOptions, 'dir' | 'file'>, bundle: OutputBundle): Output {
  const chunks = Object.values(bundle).filter((one) => one.type === 'chunk')
  return {
    dir: resolve(file ? dirname(file) : (dir ?? '')),
    files: [...Object.keys(bundle), ...chunks.flatMap((chunk) => chunk.sourcemapFileName || [])],
    single: Boolean(file),
    inputs: chunks.flatMap((chunk) => chunk.moduleIds).filter((id) => isAbsolute(id)),
  }
}

/** A config's inputs, and its outputs if it has them: the JavaScript API gives those only later. */
function keyOf({ input, output }: InputOptions & { output?: OutputOptions | OutputOptions[] }): string {
  return JSON.stringify([
    process.cwd(),
    input,
    [output].flat().map((one) => [one?.dir, one?.file, one?.format]),
  ])
}

/** The two plugins that follow one build: the first of all to close, and the last. */
function observers(build: Build, driver: Driver, isRolldown: boolean, ownLog: boolean): [Plugin, Plugin] {
  // A watching Rolldown makes a build for each output, and runs it again and again.
  const reused = build.watching && isRolldown
  /** Outputs that were begun and have not ended well. `closeBundle` is not told of a failure in one. */
  let open = 0
  let closed = false
  const isGood = (): boolean => build.state !== 'failed' && open === 0 && !closed

  function fail(): void {
    setState(build, 'failed')
    driver.failed?.()
  }
  function advance(state: Build['state']): void {
    if (build.state !== 'failed') setState(build, state)
  }

  const head: Plugin = {
    name: 'waybill:closing',
    closeBundle: {
      order: 'pre',
      handler() {
        // A watcher does not wait for closing, so by now the next build may have begun.
        if (isGood()) advance('ending')
        else if (!closed && !build.watching) fail()
      },
    },
  }
  const tail: Plugin = {
    name: 'waybill',
    buildStart: {
      order: 'pre',
      async handler({ onLog }) {
        // Rolldown starts again for each output.
        if (reused || build.runs === 0) startBuild(build)
        if (reused) [open, closed] = [1, false]
        // Rollup's command line holds back what `this.warn` says, and prints it before closing or never.
        if (ownLog && !isRolldown && onLog) {
          const warn = (text: string): void => onLog('warn', { message: `[plugin waybill] ${text}` })
          build.log = { ...build.log, warn }
        }
        driver.started?.()
        await packsFinished()
      },
    },
    buildEnd: {
      order: 'pre',
      handler: (error) => (error ? fail() : advance(open > 0 ? 'ending' : 'waiting')),
    },
    outputOptions: {
      order: 'pre',
      handler() {
        if (reused) return
        open++
        advance('ending')
      },
    },
    generateBundle: {
      order: 'post',
      handler(_options, _bundle, isWrite) {
        if (isWrite || --open > 0 || build.state === 'failed') return
        // A script need not close a bundle that it only generates, so nothing may wait for that.
        build.state = 'waiting'
        if (build.outputs.length === 0) dropBuild(build)
      },
    },
    writeBundle: {
      ...last,
      handler(options, bundle) {
        build.outputs.push({ ...outputOf(options, bundle), copied: driver.copied })
        if (--open === 0) advance('waiting')
      },
    },
    closeBundle: {
      ...last,
      async handler(error) {
        if (error) fail()
        if (!isGood()) return
        closed = true
        // Rollup 3.0 to 3.24 has no `info`, and Rolldown's context does not outlive the build.
        if (ownLog && this.info && !(isRolldown && build.host?.end)) {
          const warn = isRolldown ? (text: string) => this.warn(text) : build.log.warn
          build.log = { ...build.log, info: (text) => this.info(text), warn }
        }
        await finishBuild(build)
      },
    },
    closeWatcher: () => forgetPlugin(build.plugin),
  }
  return [head, tail]
}

/** The hooks for Rollup, and for Rolldown and Vite, which share them. */
export function rollupHooks(options: Options, given?: Driver): Partial<Plugin> {
  const hook: Plugin['options'] & object = {
    // Hooks of one order run as their plugins are listed, so only a plugin added to the end is sure to be last.
    order: 'post',
    handler(input) {
      const { watchMode: watching, rollupVersion } = this.meta
      checkVersion('Rollup', rollupVersion)
      const cwd = process.cwd()
      const driver: Driver = given ?? {
        describe: () => ({ plugin: { options, cwd }, host: joinHost('rollup', { watching }, cwd) }),
      }
      const { log, ...described } = driver.describe()
      const entry = JSON.stringify(input.input)
      const build = expectBuild({ key: keyOf(input), entry, log: log ?? stderrLog, watching, ...described })
      const isRolldown = 'rolldownVersion' in this.meta
      // Each of a watching Rolldown's builds is run again, so none takes the place of another.
      if (watching && isRolldown) build.key = undefined
      const [head, tail] = observers(build, driver, isRolldown, !log)
      return { ...input, plugins: [head, input.plugins, tail].flat() }
    },
  }
  // Before 2.78, Rollup takes every hook for a function.
  return { options: Object.assign(hook, { call: () => tooOld('Rollup') }) }
}
