import type { Diagnostic } from '@waybill/core/base'
import type { BuildOptions } from 'esbuild'
import type { ResolvedConfig } from 'vite'
import type { Compiler } from 'webpack'
import type { BuildLog, Output } from '../build.ts'

/** What a host can be recognised by, in each adapter. */
export interface Evidence {
  vite: ResolvedConfig
  rollup: { watching: boolean }
  webpack: Compiler
  esbuild: BuildOptions
}

/** What a host says about the build that the plugin finds itself in. */
export interface HostFacts {
  /** Its finished output. @default where the bundler wrote */
  dirs?(written: Output[]): string[] | undefined
  /**
   * How its end is known: it calls `finish` from a hook of its own, or the process has nothing left to do.
   * @default when the bundler has finished
   */
  end?: 'hook' | 'process'
  /** `dirs` may be only a step on the way to its finished output. */
  unsure?: boolean
  /** Nothing is to be packed: silently, as under its dev server, or with a warning. */
  skip?: true | Diagnostic
  /** Said if the process turns out to watch files, since its end then never comes. */
  ifWatching?: Diagnostic
  /** It hides the bundler's messages, so these go here. */
  log?: BuildLog
}

/** One run of a host on one project. */
export interface HostRun extends HostFacts {
  id: string
  title: string
}

/** Packs what waited for the host. `dirs` is for one that learns its output only as it writes it. */
export type Finish = (dirs?: string[]) => Promise<void>

/** For each adapter that can run inside it: its facts, or `undefined` if the build is not this host's. */
export type Recognisers = {
  [Adapter in keyof Evidence]?: (evidence: Evidence[Adapter], finish: Finish) => HostFacts | undefined
}

/** A framework or command that runs a bundler, and may run it several times and go on writing afterwards. */
export interface Host extends Recognisers {
  title: string
  /** What to say if its command succeeds without running a plugin that its config made. `undefined` in another command. */
  ifUnused?(): Diagnostic | undefined
  /** What `waybill init` looks for and shows. A bundler's own command has none. */
  setup?: {
    dependency: string
    /** The program that its build script runs, if that is not the bundler. */
    command?: string
    /** Its config's name, without the extension. */
    config: string
    /** The plugin's name after `waybill/`. Without one, `use` goes in the scripts of package.json. */
    entry?: string
    use: string[]
    /** Its finished output, unless the config sets another with `dirKey`. */
    dir: string
    dirKey?: string
  }
}
