import type { OutputFile } from '../../io/files/output-file.ts'

export interface CompressOptions {
  /** From 0 to 9. Each method has its own default. */
  level?: number
  /** The most threads to use. It never changes the bytes. */
  threads: number
  /** The name to cache the work under, for a method that has a cache. */
  cache?: string
  signal?: AbortSignal
}

/** Compresses chunks, about `size` bytes in all, into one stream. Each chunk is overwritten by the next. */
export type Compress = (
  chunks: Iterable<Uint8Array>,
  size: number,
  output: OutputFile,
  options: CompressOptions,
) => Promise<void>
