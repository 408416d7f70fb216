import type { ReadBytes } from './bzip2/bits.ts'

export type { ReadBytes }

/**
 * What one compressed stream, or several in a row, unpack to. Each piece is overwritten by the next.
 * @throws {DecompressError}
 */
export type Decompress = (read: ReadBytes) => Generator<Uint8Array>

/** The methods that `node:zlib` lacks. Each is loaded when it is first needed. */
export const decompressors: Record<'bzip2' | 'lzma' | 'xz' | 'zstd', () => Promise<Decompress>> = {
  bzip2: async () => (await import('./bzip2/read.ts')).readBzip2,
  lzma: async () => (await import('./xz/read.ts')).readLzma,
  xz: async () => (await import('./xz/read.ts')).readXz,
  zstd: async () => (await import('./zstd/read.ts')).loadZstdReader(),
}
