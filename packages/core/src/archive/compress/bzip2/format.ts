/*
 * A bzip2 stream is "BZh", a digit for its block size, blocks, and an end mark with a checksum.
 * Only the stream starts on a byte boundary: its blocks follow each other bit by bit.
 */

export const SIGNATURE = 'BZh'
export const BLOCK_MARK = 0x314159265359
export const END_MARK = 0x177245385090

/** How many bytes a block holds for each step of the digit, once its runs are shortened. */
export const BLOCK_STEP = 100_000

/** After this many equal bytes comes a count of further ones. */
export const RUN = 4

/** The stream's checksum, taken on by one block's. */
export function addBlockCrc(streamCrc: number, blockCrc: number): number {
  return (((streamCrc << 1) | (streamCrc >>> 31)) ^ blockCrc) >>> 0
}
