import type { OutputFile } from '../../io/files/output-file.ts'
import { type SharedBuffers, sharedBuffers } from '../threads/shared-buffers.ts'
import type { Compress } from './compress.ts'
import { joinCrc } from './crc.ts'
import { DEFAULT_LEVEL, deflateBatches } from './deflate.ts'
import { CHUNK, DICTIONARY, type Piece } from './piece.ts'
import { looksIncompressible, SAMPLE } from './sample.ts'

/** Deflate, with no name and no time, made on Unix: the same wherever it is written. */
const HEADER = Uint8Array.of(0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 3)

/** An empty block that ends the deflate stream, so no piece needs to know that it is the last. */
const FINAL_BLOCK = Uint8Array.of(3, 0)

const MAX_STORED = 0xffff

interface Part {
  piece: Piece
  /** The piece's dictionary and input. */
  bytes: Uint8Array
}

function isWorthDeflating(chunk: Uint8Array): boolean {
  return (
    chunk.length < 4 * SAMPLE || !looksIncompressible(chunk.length, (at) => chunk.subarray(at, at + SAMPLE))
  )
}

/** Puts bytes into the deflate stream as they are. zlib would too, but with two more copies of them. */
function writeStored(output: OutputFile, bytes: Uint8Array): void {
  for (let at = 0; at < bytes.length; at += MAX_STORED) {
    const block = bytes.subarray(at, at + MAX_STORED)
    const { length } = block
    output.write(Uint8Array.of(0, length, length >>> 8, ~length, ~length >>> 8))
    output.write(block)
  }
}

function* batchesOf(chunks: Iterable<Uint8Array>, level: number, buffers: SharedBuffers): Generator<Part[]> {
  let before = new Uint8Array()
  for (const chunk of chunks) {
    const [dictionary, length] = [before.length, chunk.length]
    const bytes = buffers.take(dictionary + length)
    bytes.set(before)
    bytes.set(chunk, dictionary)
    before = bytes.slice(-DICTIONARY)
    const contents = { type: 'memory', bytes } as const
    const role = level > 0 && isWorthDeflating(chunk) ? 'more' : 'store'
    yield [{ bytes, piece: { contents, position: dictionary, length, dictionary, role } }]
  }
}

/**
 * Writes one gzip member. The chunks, of at most `CHUNK` bytes, are deflated on several threads,
 * and where they are cut decides the bytes.
 */
export const writeGzip: Compress = async (chunks, size, output, { level = DEFAULT_LEVEL, ...options }) => {
  const buffers = sharedBuffers(DICTIONARY + CHUNK)
  let crc = 0
  let length = 0
  output.write(HEADER)
  await deflateBatches(
    batchesOf(chunks, level, buffers),
    size,
    { ...options, level },
    ({ piece, bytes }, deflated) => {
      crc = joinCrc(crc, deflated.crc, piece.length)
      length += piece.length
      if (deflated.stored) writeStored(output, deflated.bytes)
      else output.write(deflated.bytes)
      buffers.release(bytes)
    },
  )
  const trailer = Buffer.alloc(8)
  trailer.writeUInt32LE(crc)
  trailer.writeUInt32LE(length % 2 ** 32, 4)
  output.write(FINAL_BLOCK)
  output.write(trailer)
}
