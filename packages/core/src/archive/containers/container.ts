import type { Report } from '../../base/diagnostics/diagnostic.ts'
import type { Entry, FileEntry } from '../../base/entry.ts'
import type { Limits } from '../../base/limits.ts'

/**
 * How entries are stored. `file` is no archive: one entry is the package's own file, and any others lie
 * beside it, as an XML file and the folder that it refers to do.
 */
export type ContainerName = 'zip' | 'tar' | 'tar.gz' | 'tar.bz2' | 'tar.xz' | 'tar.zst' | 'folder' | 'file'

export interface WriteOptions {
  /** From 0, which only stores, to 9. Without one, the container uses its own default. */
  level?: number
  /** For a zip: use 64-bit fields even where they are not needed. */
  zip64?: boolean
  /** For a zip: whether to leave an entry uncompressed, whatever the level. */
  store?(entry: Entry): boolean
  /** The most threads to use. It never changes the bytes. */
  threads: number
  /** The name to cache compressed data under. Without one, nothing is cached. */
  cache?: string
  /** An entry's time, in whole seconds since 1970. */
  timeOf(entry: Entry): number
  /** A folder for temporary files, which the caller removes. */
  scratch: string
  signal?: AbortSignal
  /** Reports progress: this many more of the entries' bytes have been written. */
  advance(bytes: number): void
}

/** Writes entries in the order given to `path`, a temporary place that the caller renames once all is well. */
export type WriteContainer = (entries: Entry[], path: string, options: WriteOptions) => Promise<void>

/** An entry, with what its container tells of how it is stored. */
export type StoredEntry = Entry & {
  /** The path in the container, if it had to be tidied: `./a` or `dir\a`. */
  storedPath?: string
  /** The bytes that it takes up, in a container that compresses each entry by itself. */
  packedSize?: number
  /** The CRC-32 that the container states for a file's contents. Reading them checks it. */
  crc?: number
  /** Where a file's data starts in the package, if it can be read there as it is or by inflating it. */
  dataOffset?: number
  /** Whether the data at `dataOffset` is deflated. */
  deflated?: boolean
}

/** A package opened for reading. Its entries' contents are read on demand, in any order. */
export interface OpenedPackage {
  /** Where it is on disk. */
  path: string
  container: ContainerName
  /** In stored order. For the `file` container, only the file itself. */
  entries: StoredEntry[]
}

/** The entry has passed no safety check yet. Its data lasts until the call, or the promise that it returns, has ended. */
export type VisitFile = (
  entry: FileEntry,
  data: Uint8Array | AsyncIterable<Uint8Array>,
) => Promise<void> | undefined

export interface ReadOptions {
  limits: Limits
  report: Report
  /** For a compressed tar: keep no unpacked copy on disk. Files are then best read in stored order. @default false */
  streamed?: boolean
  /** For a compressed tar: is given each file while the tar is listed, which saves decompressing it again. */
  visit?: VisitFile
  signal?: AbortSignal
}

/** Entries with their paths as they are stored. Their contents can be read until `close`. */
export interface Listing {
  entries: StoredEntry[]
  close(): void | Promise<void>
}

/** Lists a container, refusing it as soon as it passes a limit. Reading contents checks their checksums. */
export type ReadContainer = (path: string, options: ReadOptions) => Promise<Listing>
