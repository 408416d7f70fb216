import type { ContainerName } from '../../archive/containers/container.ts'
import type { Diagnostic } from '../../base/diagnostics/diagnostic.ts'
import type { InspectOptions } from '../../engine/read/options.ts'

export type DiffOptions = Omit<InspectOptions, 'format'>

/** A file, a link or an empty folder. */
export interface DiffEntry {
  /** With forward slashes and no trailing one. */
  path: string
  kind: 'file' | 'folder' | 'link'
  /** In bytes; 0 for a folder or link. */
  size: number
  /** A file's: `0o644` or `0o755`. */
  mode?: number
  /** Where a link points. */
  target?: string
}

export interface ChangedEntry extends DiffEntry {
  /** What it was in the old package. Its `path` differs if it was moved or renamed. */
  old: DiffEntry
  /** What differs. With just `path`, it was only moved. */
  changes: ('path' | 'kind' | 'contents' | 'mode' | 'target')[]
}

/** A value or an item of a list that differs between two manifests. */
export interface ManifestChange {
  /** Where in the manifest, such as `files[atlas-2.4.0.zip].labels`. */
  path: string
  /** Absent if it was added. */
  old?: unknown
  /** Absent if it was removed. */
  new?: unknown
}

export interface DiffSide {
  /** Its absolute path. */
  path: string
  format: string
  container: ContainerName
  /** How many files and links it holds. */
  files: number
  /** Its own size in bytes. A folder's is that of its files. */
  size: number
  /** The size of its files together, in bytes. */
  unpackedSize: number
}

export type StorageDifference = 'container' | 'times' | 'compression' | 'order' | 'folders' | 'headers'

export interface DiffResult {
  old: DiffSide
  new: DiffSide
  /** Whether any file or the manifest differs. */
  different: boolean
  /** Each list has the largest change of size first. */
  added: DiffEntry[]
  removed: DiffEntry[]
  changed: ChangedEntry[]
  /** How many entries are the same in both. */
  unchanged: number
  /** Empty unless both packages have one format, with a manifest. */
  manifest: ManifestChange[]
  /** Why two archives with the same files are not the same bytes. Otherwise it is empty. */
  storage: StorageDifference[]
  /** Warnings and notices. Errors are thrown, as a `WaybillError`. */
  diagnostics: Diagnostic[]
}
