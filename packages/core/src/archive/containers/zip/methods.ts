import type { Compression } from '../decompress/decompress.ts'
import { failUnsupported } from '../refuse.ts'

export const STORED = 0
export const DEFLATE = 8

/** The methods that are read, by their number in a header. */
export const METHODS: Record<number, Compression> = {
  [DEFLATE]: 'deflate',
  12: 'bzip2',
  14: 'lzma',
  // Zstandard's number until 2020.
  20: 'zstd',
  93: 'zstd',
  95: 'xz',
}

const OTHER_METHODS: Record<number, string> = {
  1: 'Shrink',
  6: 'Implode',
  9: 'Deflate64',
  96: "WinZip's JPEG method",
  97: 'WavPack',
  98: 'PPMd',
}

export function checkMethod({ name, method }: { name: string; method: number }, place: string): void {
  if (method === STORED || METHODS[method]) return
  const how = OTHER_METHODS[method] ?? `method ${method}`
  failUnsupported(place, `${JSON.stringify(name)} is compressed with ${how}, which Waybill cannot read.`)
}
