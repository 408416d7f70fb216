import type { Template } from '../base/template.ts'
import type { FileSet } from '../io/select/file-set.ts'
import type { Format } from './format.ts'

/** The options of a package in any format. */
export interface PackageOptions {
  /** A name for other packages and tasks to refer to it by. */
  id?: string
  /** Its path in `outDir`. The ending picks the container. @default depends on the format */
  file?: Template
  /** @default the build's output */
  files?: FileSet | FileSet[]
  /** How hard to compress, from 0 (only store) to 9. */
  level?: number
  /** The container, for a `file` whose ending does not tell. @default by the ending */
  container?: 'zip' | 'tar' | 'tar.gz' | 'tar.bz2'
  /** Give a zip 64-bit fields throughout, even where 32 bits would do. @default false */
  zip64?: boolean
}

/** A package in a format of your own, with that format's options beside the usual ones. */
export interface CustomPackage extends PackageOptions {
  // biome-ignore lint/suspicious/noExplicitAny: a format both takes and gives its types, so `unknown` would fit none
  format: Format<any, any>
  [option: string]: unknown
}
