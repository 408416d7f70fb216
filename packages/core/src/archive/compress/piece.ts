import type { SeekableContents } from '../../io/files/contents.ts'

/** Large inputs are cut at fixed multiples of this, so the bytes never depend on the number of threads. */
export const CHUNK: number = 1024 * 1024

/** How far back deflate can refer, and so how much of the chunk before is the next one's dictionary. */
export const DICTIONARY: number = 32 * 1024

/** A stretch of input that one thread compresses by itself. */
export interface Piece {
  contents: SeekableContents
  /** Where it starts in `contents`. */
  position: number
  length: number
  /** How many of the bytes just before `position` came before it in the same deflate stream. */
  dictionary: number
  /**
   * - `whole`: a stream of its own, or stored if that is no smaller
   * - `more`, `last`: one part of a longer stream
   * - `store`: only read and checksummed
   */
  role: 'whole' | 'more' | 'last' | 'store'
}

export interface Compressed {
  bytes: Uint8Array
  /** The CRC-32 of the input. */
  crc: number
  /** Whether `bytes` is the input itself. */
  stored: boolean
}
