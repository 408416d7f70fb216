import { crc32 } from 'node:zlib'
import type { ReadBytes } from '../../compress/decompress.ts'
import { DecompressError } from '../../compress/decompress-error.ts'
import { decompress } from '../decompress/decompress.ts'
import type { Inflater } from '../decompress/inflater.ts'
import { failCrc, failDamaged, failUnsupported } from '../refuse.ts'
import type { Source } from '../source.ts'
import type { Member } from './directory.ts'
import { withLzmaHeader } from './lzma.ts'
import { DEFLATE, METHODS } from './methods.ts'

/** An open zip. */
export interface Zip {
  source: Source
  inflater: Inflater
  place: string
}

const BLOCK = 256 * 1024
/** Up to this, an entry is inflated at once and on this thread. */
const SMALL = 1024 * 1024

async function* storedBlocks(source: Source, { dataOffset, packedSize }: Member): AsyncGenerator<Uint8Array> {
  for (let at = 0; at < packedSize; at += BLOCK) {
    // The reads are synchronous for speed, so give signals and timers their turn.
    if (at > 0) await new Promise(setImmediate)
    yield source.read(dataOffset + at, Math.min(BLOCK, packedSize - at))
  }
}

function blocksOf(
  { source, inflater }: Zip,
  member: Member,
): Iterable<Uint8Array> | AsyncIterable<Uint8Array> {
  const { method, size, packedSize, dataOffset } = member
  const compression = METHODS[method]
  if (!compression || packedSize === 0) return storedBlocks(source, member)
  if (method === DEFLATE && Math.max(size, packedSize) <= SMALL) {
    const blocks: Uint8Array[] = []
    const packed = source.read(dataOffset, packedSize)
    // After a failure, the longer way tells what is wrong.
    if (inflater.inflate(packed, size, (block) => blocks.push(Buffer.from(block)))) return blocks
  }
  const read: ReadBytes = (position, length) =>
    source.read(dataOffset + position, Math.max(0, Math.min(length, packedSize - position)))
  return decompress(compression, compression === 'lzma' ? withLzmaHeader(read, member) : read)
}

/** An entry's contents. It never gives more than the stated size, and fails at its end if the CRC is wrong. */
export async function* readData(zip: Zip, member: Member): AsyncGenerator<Uint8Array> {
  const { place } = zip
  const name = (): string => JSON.stringify(member.name)
  let [size, crc] = [0, 0]
  try {
    for await (const block of blocksOf(zip, member)) {
      size += block.length
      if (size > member.size) break
      if (block.length === 0) continue
      crc = crc32(block, crc)
      yield block
    }
  } catch (thrown) {
    if (!(thrown instanceof DecompressError)) throw thrown
    if (thrown.fault === 'unsupported') failUnsupported(place, `${name()} cannot be read. ${thrown.message}`)
    // Bytes after a whole stream do no harm, since the size and CRC still have to match.
    if (thrown.fault !== 'trailing') failDamaged(place, `The compressed data of ${name()} is damaged.`)
  }
  if (size !== member.size)
    failDamaged(place, `The data of ${name()} is not of the size that the zip states.`)
  if (crc !== member.crc) {
    const [stated, found] = [member.crc, crc].map((value) => value.toString(16).padStart(8, '0'))
    failCrc(place, `${name()} is damaged: its CRC is ${found}, but should be ${stated}.`)
  }
}
