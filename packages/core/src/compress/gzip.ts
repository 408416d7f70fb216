import type { OutputFile } from '../files/output-file.ts'
import { joinCrc } from './crc.ts'
import { batches, DEFAULT_LEVEL, type DeflateOptions, deflateBatches } from './deflate.ts'
import { type Piece, PRIMER } from './piece.ts'

/** Deflate, with no name and no time, made on Unix: the same wherever it is written. */
const HEADER = Uint8Array.of(0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 3)

/** An empty block that ends the deflate stream, so no piece needs to know that it is the last. */
const FINAL_BLOCK = Uint8Array.of(3, 0)

function* piecesOf(chunks: Iterable<Uint8Array>): Generator<{ piece: Piece }> {
  let before: Uint8Array = new Uint8Array()
  for (const chunk of chunks) {
    const primer = before.length
    const bytes = Buffer.allocUnsafeSlow(primer + chunk.length)
    bytes.set(before)
    bytes.set(chunk, primer)
    before = bytes.subarray(-PRIMER)
    const contents = { type: 'memory', bytes } as const
    yield { piece: { contents, position: primer, length: chunk.length, primer, role: 'more' } }
  }
}

/**
 * Writes chunks of at most `CHUNK` bytes, about `size` in all, as one gzip member. They are deflated
 * on several threads, and where they are cut decides the bytes.
 */
export async function writeGzip(
  chunks: Iterable<Uint8Array>,
  size: number,
  output: OutputFile,
  { level = DEFAULT_LEVEL, ...options }: Omit<DeflateOptions, 'level'> & { level?: number },
): Promise<void> {
  let crc = 0
  let length = 0
  output.write(HEADER)
  await deflateBatches(batches(piecesOf(chunks)), size, { ...options, level }, ({ piece }, deflated) => {
    crc = joinCrc(crc, deflated.crc, piece.length)
    length += piece.length
    output.write(deflated.bytes)
  })
  const trailer = Buffer.alloc(8)
  trailer.writeUInt32LE(crc)
  trailer.writeUInt32LE(length % 2 ** 32, 4)
  output.write(FINAL_BLOCK)
  output.write(trailer)
}
