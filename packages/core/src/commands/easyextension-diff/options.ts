import type { Diagnostic } from '../../base/diagnostics/diagnostic.ts'
import type { WorkOptions } from '../../base/progress.ts'
import type { Artifact } from '../../engine/pack/artifact.ts'
import type { FileChange } from '../easyextension-install/options.ts'

export interface DiffOptions extends WorkOptions {
  /** The package to write: a .zip, .tar.gz or .tar.bz2. */
  file: string
  /** The name that players see. @default the file's name, without its version and extension */
  title?: string
  /** The mod's version, as dotted numbers. @default the version in the file's name, else `1.0` */
  extversion?: string
  /** Who made the mod. @default that of the package.json nearest to the working directory, else `Unknown` */
  author?: string
  /** What the mod does. @default none */
  description?: string
  /** Globs of paths not to compare, such as logs and settings. @default [] */
  exclude?: string[]
  /**
   * Allow targets of several lines, so that fewer files are copied whole. The format does not promise them,
   * so another installer may not read them.
   * @default false
   */
  multiLine?: boolean
}

export interface DiffResult {
  artifact: Artifact
  /** What installing the package on the base does. */
  changes: FileChange[]
  /** What only the base has, and the package cannot remove. A folder's path ends in a slash. */
  deleted: string[]
  diagnostics: Diagnostic[]
}
