/** Bytes in a file on disk. */
export interface DiskContents {
  type: 'disk'
  file: string
  size: number
  /** Where the bytes start in the file. @default 0 */
  offset?: number
  /** The whole file's time when it was listed. If given, reading fails once its time or size differs. */
  mtimeMs?: number
}

export interface MemoryContents {
  type: 'memory'
  bytes: Uint8Array
}

/** Bytes that are produced on demand. `open` may be called more than once. */
export interface StreamContents {
  type: 'stream'
  size?: number
  open(): AsyncIterable<Uint8Array>
}

export type Contents = DiskContents | MemoryContents | StreamContents

interface BaseEntry {
  /** Relative, with forward slashes and no trailing one. */
  path: string
  /** Permission bits. Packages hold only `0o644` and `0o755`. */
  mode: number
  /** The real time of the last change, in milliseconds since 1970. */
  mtimeMs?: number
}

export interface FileEntry extends BaseEntry {
  kind: 'file'
  contents: Contents
  /** What an earlier step, such as a Gulp plugin, says about this file. Formats apply it after their rules. */
  attached?: Record<string, unknown>
}

export interface FolderEntry extends BaseEntry {
  kind: 'folder'
}

export interface LinkEntry extends BaseEntry {
  kind: 'link'
  target: string
}

/** One thing in a package. */
export type Entry = FileEntry | FolderEntry | LinkEntry

export const FILE_MODE = 0o644
export const EXECUTABLE_MODE = 0o755

/** Only the owner's execute bit counts, since the umask decides the others. */
export function normalizeMode(mode: number): number {
  return mode & 0o100 ? EXECUTABLE_MODE : FILE_MODE
}

export function isFile(entry: Entry): entry is FileEntry {
  return entry.kind === 'file'
}

export function memoryEntry(path: string, content: string | Uint8Array): FileEntry {
  const bytes = typeof content === 'string' ? Buffer.from(content) : content
  return { kind: 'file', path, mode: FILE_MODE, contents: { type: 'memory', bytes } }
}

/** The size in bytes, or 0 for anything that has none or does not know it yet. */
export function sizeOf(entry: Entry): number {
  if (entry.kind !== 'file') return 0
  return entry.contents.type === 'memory' ? entry.contents.bytes.length : (entry.contents.size ?? 0)
}

export function totalSize(entries: readonly Entry[]): number {
  return entries.reduce((sum, entry) => sum + sizeOf(entry), 0)
}

/** Orders by code unit, which no locale changes. */
export function byPath(a: { path: string }, b: { path: string }): number {
  return a.path < b.path ? -1 : a.path > b.path ? 1 : 0
}
