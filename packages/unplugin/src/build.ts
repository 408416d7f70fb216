import type { Log } from '@waybill/core/plugin'
import type { HostRun } from './hosts/host.ts'
import type { Options } from './options.ts'

/** One `waybill()`, in a bundler that works from the folder `cwd`. */
export interface PluginInstance {
  options: Options
  cwd: string
  mode?: string
}

/** What a bundler wrote for one of its outputs. */
export interface Output {
  /** Absolute. For an output that is one file, the folder that holds it. */
  dir: string
  /** Relative to `dir`. */
  files: string[]
  /** The user named a file, so the folder may well be for other things too. */
  single?: boolean
  /** A folder whose files were copied into `dir` too, as Vite's `public` is. */
  copied?: string
  /** The absolute paths of the modules that it was made from. */
  inputs?: string[]
  /** When the build that wrote it started. */
  since?: number
}

export interface BuildLog extends Log {
  /** Prints a failed pack where nobody is left to catch the error. */
  error(text: string): void
}

/** One run of a bundler, which is all or a part of what gets packed. */
export interface Build {
  plugin: PluginInstance
  /** Equal for two attempts at the same thing, so that a good one makes up for one that failed. */
  key?: string
  /** Its entry points, as text. */
  entry?: string
  log: BuildLog
  watching: boolean
  host?: HostRun
  /**
   * - `waiting`: not started yet, or between two steps. A script may leave it so for good.
   * - `running`: under way, and the bundler will say if it fails.
   * - `ending`: under way, or failed in a hook of which the bundler says nothing.
   */
  state: 'waiting' | 'running' | 'ending' | 'failed'
  outputs: Output[]
  startedAt: number
  /** How often it has started. A watcher or an incremental compiler runs one build many times. */
  runs: number
}
