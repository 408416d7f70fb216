/*
 * libbzip2's WebAssembly build has no streaming interface: it needs a whole stream and all that it
 * unpacks to in memory. This decoder holds one block.
 */
import { DecompressError } from '../decompress-error.ts'
import { BitReader, type ReadBytes } from './bits.ts'
import { addBlockCrc, BLOCK_MARK, BLOCK_STEP, END_MARK, RUN, SIGNATURE } from './format.ts'
import { ensure, readSymbols } from './symbols.ts'

const MAX_BLOCK = 9 * BLOCK_STEP

/** CRC-32 with its bits the other way round than zlib's. */
const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte << 24
  for (let bit = 0; bit < 8; bit++) crc = crc < 0 ? (crc << 1) ^ 0x04c11db7 : crc << 1
  return crc
})

function addToCrc(before: number, bytes: Uint8Array): number {
  let crc = ~before
  for (let at = 0; at < bytes.length; at++) {
    crc = (crc << 8) ^ (CRC_TABLE[(crc >>> 24) ^ (bytes[at] as number)] as number)
  }
  return ~crc >>> 0
}

/** Undoes the Burrows-Wheeler transform in place. `links` is room to work in. */
function unsort(block: Uint8Array, origin: number, links: Int32Array): void {
  const starts = new Int32Array(257)
  for (let at = 0; at < block.length; at++) (starts[(block[at] as number) + 1] as number)++
  for (let byte = 1; byte < 256; byte++) (starts[byte] as number) += starts[byte - 1] as number
  // Each link holds a byte and where the next one is, since following them is bound by memory's speed.
  for (let at = 0; at < block.length; at++) {
    const byte = block[at] as number
    links[(starts[byte] as number)++] = (at << 8) | byte
  }
  for (let at = 0, link = origin << 8; at < block.length; at++) {
    link = links[link >>> 8] as number
    block[at] = link
  }
}

/** Writes the block's runs out in full from `start` on, until `output` is nearly full after one. */
function expandRuns(block: Uint8Array, start: number, output: Uint8Array): [read: number, written: number] {
  let [at, written] = [start, 0]
  for (let run = 0, previous = -1; at < block.length; ) {
    const byte = block[at++] as number
    if (run < RUN) {
      output[written++] = byte
      run = byte === previous ? run + 1 : 1
      previous = byte
      continue
    }
    for (const end = written + byte; written < end; ) output[written++] = previous
    run = 0
    if (written > output.length - MAX_BLOCK - 256) break
  }
  return [at, written]
}

/** The block size of the stream that starts here, or `undefined` if there are only zeros to the end. */
function readStreamHeader(bits: BitReader, isFirst = false): number | undefined {
  let first = bits.take(8)
  const padded = first === 0
  while (first === 0 && !bits.overrun) first = bits.take(8)
  if (bits.overrun && !isFirst) return undefined
  const signature = String.fromCharCode(first, bits.take(8), bits.take(8))
  if (!isFirst && (padded || signature !== SIGNATURE)) throw new DecompressError('bzip2', 'trailing')
  const level = bits.take(8) - 0x30
  ensure(!padded && signature === SIGNATURE && level >= 1 && level <= 9, bits)
  return level * BLOCK_STEP
}

/**
 * What one bzip2 stream, or several in a row, unpack to. Each piece is overwritten by the next.
 * @throws {DecompressError}
 */
export function* readBzip2(read: ReadBytes): Generator<Uint8Array> {
  const bits = new BitReader(read)
  const room = new Uint8Array(MAX_BLOCK)
  const links = new Int32Array(MAX_BLOCK)
  const output = new Uint8Array(2 * MAX_BLOCK)

  for (let size = readStreamHeader(bits, true); size !== undefined; size = readStreamHeader(bits)) {
    let streamCrc = 0
    for (let mark = bits.take(48); mark !== END_MARK; mark = bits.take(48)) {
      ensure(mark === BLOCK_MARK, bits)
      const [expected, randomised, origin] = [bits.take(32), bits.take(1), bits.take(24)]
      if (randomised)
        throw new DecompressError(
          'bzip2',
          'unsupported',
          'is damaged, or has the randomised blocks of bzip2 0.9.0',
        )
      const block = room.subarray(0, readSymbols(bits, room.subarray(0, size)))
      ensure(origin < block.length, bits)
      unsort(block, origin, links)

      for (let at = 0, crc = 0; at < block.length; ) {
        const [next, written] = expandRuns(block, at, output)
        crc = addToCrc(crc, output.subarray(0, written))
        at = next
        ensure(at < block.length || crc === expected, bits)
        yield output.subarray(0, written)
      }
      streamCrc = addBlockCrc(streamCrc, expected)
    }
    ensure(bits.take(32) === streamCrc, bits)
    bits.skipToByte()
  }
}
