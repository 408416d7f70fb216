import { pipeline } from 'node:stream'
import { promisify } from 'node:util'
import { crc32, createInflateRaw, inflateRaw, inflateRawSync } from 'node:zlib'
import { fail } from '../../../base/diagnostics/diagnostic.ts'
import { isSystemError } from '../../../base/diagnostics/system-error.ts'
import { failDamaged } from '../refuse.ts'
import type { Source } from '../source.ts'

/** What the central directory says of an entry. */
export interface Member {
  name: string
  /** The name's bytes, one to a character. */
  rawName: string
  deflated: boolean
  crc: number
  size: number
  packedSize: number
  /** Where its local header starts. */
  offset: number
}

const LOCAL_HEADER = 30
const HAS_DESCRIPTOR = 1 << 3
const IN_ZIP64 = 0xffffffff
const BLOCK = 256 * 1024
/** Below this, handing the work to another thread costs more than doing it. */
const SMALL = 32 * 1024
/** Up to this, an entry is inflated in one call. */
const MEDIUM = 1024 * 1024

const inflateRawAsync = promisify(inflateRaw)

function agrees(local: Buffer, member: Member): boolean {
  const says = (at: number, size: number): boolean => [size, IN_ZIP64].includes(local.readUInt32LE(at))
  if (local.readUInt16LE(8) !== (member.deflated ? 8 : 0)) return false
  if (local.readUInt16LE(6) & HAS_DESCRIPTOR) return true
  return local.readUInt32LE(14) === member.crc && says(18, member.packedSize) && says(22, member.size)
}

/**
 * Where an entry's data starts. A zip says everything twice, and readers differ in which they believe.
 * No checksum covers either, so comparing the two is also the only way to find a damaged name.
 */
export function locateData(source: Source, member: Member, place: string): number {
  const local = source.read(member.offset, LOCAL_HEADER)
  if (local.length < LOCAL_HEADER || local.readUInt32LE(0) !== 0x04034b50) {
    failDamaged(place, `The header of ${JSON.stringify(member.name)} is not where the zip says.`)
  }
  const name = source.read(member.offset + LOCAL_HEADER, local.readUInt16LE(26)).toString('latin1')
  if (name.replaceAll('\\', '/') !== member.rawName.replaceAll('\\', '/') || !agrees(local, member)) {
    failDamaged(place, `The two headers of ${JSON.stringify(member.name)} disagree.`)
  }
  return member.offset + LOCAL_HEADER + name.length + local.readUInt16LE(28)
}

async function* packedBlocks(source: Source, start: number, size: number): AsyncGenerator<Buffer> {
  for (let at = 0; at < size; at += BLOCK) {
    // The reads are synchronous for speed, so give signals and timers their turn.
    if (at > 0) await new Promise(setImmediate)
    yield source.read(start + at, Math.min(BLOCK, size - at))
  }
}

async function unpackedBlocks(
  source: Source,
  { deflated, size, packedSize }: Member,
  start: number,
): Promise<Iterable<Buffer> | AsyncIterable<Buffer>> {
  if (!deflated || packedSize === 0) return packedBlocks(source, start, packedSize)
  if (Math.max(size, packedSize) > MEDIUM) {
    // Any failure reaches whoever iterates, so the callback has nothing to do.
    return pipeline(
      packedBlocks(source, start, packedSize),
      createInflateRaw({ chunkSize: MEDIUM }),
      () => {},
    )
  }
  const packed = source.read(start, packedSize)
  const options = { chunkSize: size + 64, maxOutputLength: size + 1 }
  return [size < SMALL ? inflateRawSync(packed, options) : await inflateRawAsync(packed, options)]
}

function isInflateError(thrown: unknown): boolean {
  const { code = '' } = thrown as NodeJS.ErrnoException
  return !isSystemError(thrown) && /^(Z_|ERR_BUFFER_TOO_LARGE)/.test(code)
}

/** An entry's contents. It never gives more than the stated size, and fails at its end if the CRC is wrong. */
export async function* readData(
  source: Source,
  member: Member,
  start: number,
  place: string,
): AsyncGenerator<Uint8Array> {
  let [size, crc] = [0, 0]
  try {
    for await (const block of await unpackedBlocks(source, member, start)) {
      size += block.length
      if (size > member.size) break
      if (block.length === 0) continue
      crc = crc32(block, crc)
      yield block
    }
  } catch (thrown) {
    if (!isInflateError(thrown)) throw thrown
    failDamaged(place, `The compressed data of ${JSON.stringify(member.name)} is damaged.`)
  }
  if (size !== member.size) {
    failDamaged(place, `The data of ${JSON.stringify(member.name)} is not of the size that the zip states.`)
  }
  if (crc !== member.crc) {
    const [stated, found] = [member.crc, crc].map((value) => value.toString(16).padStart(8, '0'))
    const message = `${JSON.stringify(member.name)} is damaged: its CRC is ${found}, but should be ${stated}.`
    fail('container/crc', place, message, 'Download it again, or make it again.')
  }
}
