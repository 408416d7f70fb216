import type { Diagnostic } from '../../base/diagnostics/diagnostic.ts'
import type { WorkOptions } from '../../base/progress.ts'
import type { ConfigOptions } from '../config/load.ts'
import type { Artifact } from './artifact.ts'

export interface PackOptions extends ConfigOptions, WorkOptions {
  /** The build's output, which a package without `files` holds. Relative to the root. @default 'dist', or the folder that Next exported to */
  dir?: string
  /** The ids of the packages to make, along with those that they contain. @default all */
  only?: string[]
  /** Make and check the packages in a temporary folder, and leave `outDir` as it is. @default false */
  dryRun?: boolean
  /** Whether to reuse compressed data from the last pack. @default the config's `cache` */
  cache?: boolean
}

export interface PackResult {
  artifacts: Artifact[]
  /** Warnings and notices. Errors are thrown, as a `WaybillError`. */
  diagnostics: Diagnostic[]
}
