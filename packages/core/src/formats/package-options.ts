import type { Template } from '../base/template.ts'
import type { FileSet } from '../io/select/file-set.ts'
import type { Format } from './format.ts'

/** The options of a package in any format. */
export interface PackageOptions {
  /** A name for other packages and tasks to refer to it by. @default none */
  id?: string
  /** Its path in `outDir`. The extension picks the container. @default depends on the format */
  file?: Template
  /** What it holds: a file set, or a list of them. @default the build's output */
  files?: FileSet | FileSet[]
  /** How hard to compress, from 0, the fastest, to 9, the smallest. @default 5 for zip and tar.gz, 9 for tar.bz2, 6 for tar.xz, 3 for tar.zst */
  level?: number
  /** The container, for a `file` whose extension does not tell. @default by the extension */
  container?: 'zip' | 'tar' | 'tar.gz' | 'tar.bz2' | 'tar.xz' | 'tar.zst'
  /** Give a zip 64-bit fields throughout, even where 32 bits would do. @default false */
  zip64?: boolean
  /** Give every folder an entry, and not only the empty ones. @default true in tars, .jar, .war and .ear */
  folders?: boolean
  /** Globs for the entries that come first, in this order. @default only what the extension needs, such as a jar's manifest */
  first?: Template | Template[]
  /** Globs for the files that a zip never compresses. @default only what the extension needs, such as an EPUB's mimetype */
  store?: Template | Template[]
  /** Fail if the package is larger: bytes, or a size such as `'50MB'`. @default no limit */
  maxSize?: number | string
  /** Fail unless each of these globs matches an entry of the package. @default none */
  mustContain?: Template | Template[]
}

/** A format may have options of its own by these names, which then win. */
type OverridableKey = 'folders' | 'first' | 'store' | 'maxSize' | 'mustContain'

/** A package in a format of your own, with that format's options beside the usual ones. */
export interface CustomPackage extends Omit<PackageOptions, OverridableKey> {
  /** The format object. */
  // biome-ignore lint/suspicious/noExplicitAny: a format both takes and gives its types, so `unknown` would fit none
  format: Format<any, any>
  [option: string]: unknown
}
