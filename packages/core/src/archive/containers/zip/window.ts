import type { Source } from '../source.ts'

/** A part of a file, in one buffer that is used again, so that headers are parsed without allocating. */
export interface Window {
  bytes: Buffer
  view: DataView
  /** Brings these bytes into the buffer and returns their index, or -1 if the file ends before they do. */
  seek(position: number, length: number): number
}

/** Enough for a header whose name, extra fields and comment are all as long as they can be. */
const SIZE = 256 * 1024
const READ_AHEAD = 64 * 1024

export function openWindow(source: Source): Window {
  const bytes = Buffer.allocUnsafeSlow(SIZE)
  let start = 0
  let end = 0
  return {
    bytes,
    view: new DataView(bytes.buffer),
    seek(position, length) {
      if (position < start || position + length > end) {
        start = position
        end = start + source.readInto(bytes.subarray(0, Math.max(length, READ_AHEAD)), position)
      }
      return position + length > end || position >= source.size ? -1 : position - start
    },
  }
}
