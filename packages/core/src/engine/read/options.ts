import type { ContainerName } from '../../archive/containers/container.ts'
import type { Diagnostic } from '../../base/diagnostics/diagnostic.ts'
import type { Limits } from '../../base/limits.ts'
import type { WorkOptions } from '../../base/progress.ts'
import type { Format } from '../../formats/format.ts'

// biome-ignore lint/suspicious/noExplicitAny: a format both takes and gives its types, so `unknown` would fit none
export type AnyFormat = Format<any, any>

export interface ReadingOptions extends WorkOptions {
  /** Bounds on what the package may ask of this machine. @default 1,000,000 entries, 16 GiB, XML 256 deep */
  limits?: Partial<Limits>
}

export interface InspectOptions extends ReadingOptions {
  /** Your own formats. Detection tries them before the built-in ones. @default [] */
  formats?: AnyFormat[]
  /** The name of the format to read it as. @default the one that its contents show */
  format?: string
}

export interface VerifyOptions extends InspectOptions {
  /** Whether warnings count as errors. @default false */
  strict?: boolean
}

export interface UnpackOptions extends ReadingOptions {
  /** The folder to unpack into, which is made if it is not there. */
  dir: string
  /** Whether to replace files and links that are in the way. A folder is never replaced. @default false */
  overwrite?: boolean
}

export interface ReadResult {
  /** The package's absolute path. */
  path: string
  container: ContainerName
  /** How many files and links it holds. */
  files: number
  /** The size of its files together, in bytes. */
  unpackedSize: number
  /** Warnings and notices. Errors are thrown, as a `WaybillError`. */
  diagnostics: Diagnostic[]
}

export interface VerifyResult extends ReadResult {
  format: string
  /** The absolute path of the SHA256SUMS that it matches. Absent if none lists it. */
  checksums?: string
}

export interface InspectedEntry {
  /** With forward slashes and no trailing one. */
  path: string
  kind: 'file' | 'folder' | 'link'
  /** In bytes; 0 for a folder or link. */
  size: number
  /** The bytes that a file takes up in a zip. */
  packedSize?: number
  /** `0o644` or `0o755`. */
  mode: number
  /** The time of the last change, in ISO 8601. */
  time?: string
  /** Where a link points. */
  target?: string
}

export interface InspectResult extends ReadResult {
  format: string
  /** The package's own size, in bytes. */
  size: number
  /** In stored order. */
  entries: InspectedEntry[]
  /** The manifest as plain data, in the shape that its format documents. */
  manifest?: unknown
  /** The manifest as lines for people. Their wording may change from release to release. */
  description: string[]
  /** What was wrong on the way, errors included: a faulty package is still shown. */
  diagnostics: Diagnostic[]
}

export interface UnpackResult extends ReadResult {
  /** The absolute path of the folder that it was unpacked into. */
  dir: string
}
