/*
 * Node's own gunzip loses its last block of output when other bytes follow the data, and ignores members
 * that come after zeros. So only the deflate streams are left to it.
 */
import { crc32 } from 'node:zlib'
import type { ReadBytes } from '../../compress/decompress.ts'
import { DecompressError } from '../../compress/decompress-error.ts'
import { inflate } from './inflate.ts'

const HEADER = 10
const TRAILER = 8
const DEFLATE = 8
const FLAGS = { crc: 2, extra: 4, name: 8, comment: 16, unknown: 0xe0 }
const SEARCH = 16 * 1024

function damaged(cause: string): DecompressError {
  return new DecompressError('gzip', 'damaged', `is damaged (${cause})`)
}

function exactly(read: ReadBytes, position: number, length: number): Buffer {
  const bytes = Buffer.from(read(position, length))
  if (bytes.length < length) throw new DecompressError('gzip', 'truncated')
  return bytes
}

/** The position of the first byte from `start` on that passes the test. */
function find(read: ReadBytes, start: number, test: (byte: number) => boolean): number | undefined {
  for (let position = start; ; position += SEARCH) {
    const bytes = read(position, SEARCH)
    const found = bytes.findIndex(test)
    if (found >= 0) return position + found
    if (bytes.length < SEARCH) return undefined
  }
}

/** Where the deflate stream of the member at `start` begins. */
function skipHeader(read: ReadBytes, start: number): number {
  const [, , method, flags = 0] = exactly(read, start, HEADER)
  if (method !== DEFLATE || flags & FLAGS.unknown) throw damaged('invalid header')
  let position = start + HEADER
  if (flags & FLAGS.extra) position += 2 + exactly(read, position, 2).readUInt16LE()
  for (const text of [FLAGS.name, FLAGS.comment]) {
    if (!(flags & text)) continue
    const end = find(read, position, (byte) => byte === 0)
    if (end === undefined) throw new DecompressError('gzip', 'truncated')
    position = end + 1
  }
  if (!(flags & FLAGS.crc)) return position
  let crc = 0
  for (let at = start; at < position; at += SEARCH)
    crc = crc32(read(at, Math.min(SEARCH, position - at)), crc)
  if (exactly(read, position, 2).readUInt16LE() === (crc & 0xffff)) return position + 2
  throw damaged('incorrect header check')
}

/** Gives one member's contents, and returns where it ends. */
async function* readMember(read: ReadBytes, start: number): AsyncGenerator<Uint8Array, number> {
  const blocks = inflate(read, skipHeader(read, start), 'gzip')
  let [crc, size] = [0, 0]
  try {
    let next = await blocks.next()
    for (; !next.done; next = await blocks.next()) {
      crc = crc32(next.value, crc)
      size += next.value.length
      yield next.value
    }
    const trailer = exactly(read, next.value, TRAILER)
    if (trailer.readUInt32LE(0) !== crc) throw damaged('incorrect data check')
    if (trailer.readUInt32LE(4) !== size % 2 ** 32) throw damaged('incorrect length')
    return next.value + TRAILER
  } finally {
    await blocks.return(0)
  }
}

/**
 * What one gzip member, or several in a row, unpack to.
 * @throws {DecompressError}
 */
export async function* gunzip(read: ReadBytes): AsyncGenerator<Uint8Array> {
  for (let position = 0; ; ) {
    position = yield* readMember(read, position)
    const [first, second] = read(position, 2)
    if (first === 0x1f && second === 0x8b) continue
    if (find(read, position, (byte) => byte !== 0) === undefined) return
    throw new DecompressError('gzip', 'trailing')
  }
}
