import type { ReadBytes } from '../../compress/decompress.ts'
import { DecompressError } from '../../compress/decompress-error.ts'
import type { Member } from './directory.ts'

/** A version, the length of the properties, and the five bytes of those. */
const ZIP_HEADER = 9
const LZMA_HEADER = 13
const HAS_END_MARK = 1 << 1
const MIN_WINDOW = 4096

/** An entry's LZMA data as a `.lzma` file has it, which differs only in its header. */
export function withLzmaHeader(read: ReadBytes, { flags, size }: Member): ReadBytes {
  const stored = Buffer.from(read(0, ZIP_HEADER))
  if (stored.length < ZIP_HEADER || stored.readUInt16LE(2) !== 5) throw new DecompressError('LZMA', 'damaged')
  const header = Buffer.alloc(LZMA_HEADER, 0xff)
  header[0] = stored.readUInt8(4)
  // No window need be larger than the file, and liblzma knows the format only by a round size.
  const window = Math.max(Math.min(stored.readUInt32LE(5), size, 2 ** 31), MIN_WINDOW)
  header.writeUInt32LE(2 ** Math.ceil(Math.log2(window)), 1)
  if (!(flags & HAS_END_MARK)) header.writeBigUInt64LE(BigInt(size), 5)

  return (position, length) => {
    if (position >= LZMA_HEADER) return read(position - LZMA_HEADER + ZIP_HEADER, length)
    return Buffer.concat([header, read(ZIP_HEADER, length)]).subarray(position, position + length)
  }
}
