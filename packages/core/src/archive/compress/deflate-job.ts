import { constants, crc32, deflateRawSync } from 'node:zlib'
import { readInto } from '../../io/files/contents.ts'
import type { ThreadTask } from '../threads/task.ts'
import { type CacheInput, type CacheView, MAC_SIZE, macOf, readRecord } from './cache-record.ts'
import { CHUNK, DICTIONARY, type Piece } from './piece.ts'
import { looksIncompressible, SAMPLE } from './sample.ts'
import { createSmallDeflater, SMALL, type SmallDeflater } from './small-deflater.ts'

export interface DeflateJob {
  pieces: Piece[]
  level: number
  /** Gets every piece's output, end to end. It is shared between threads, and has `ROOM` bytes. */
  output: Uint8Array
  /** With one, all but small pieces come back as its records, in place of bare deflated bytes. */
  cache?: CacheView
}

/** What became of one piece. */
export interface Deflated {
  /** How many bytes of the output are its own. */
  size: number
  /** The CRC-32 of its input. */
  crc: number
  stored: boolean
  /** Its output is a cache record with this key. */
  key?: number
  /** The record was found at this place in the cache. */
  offset?: number
}

/** For a chunk's worth of pieces. Deflate adds a few bytes per block to data that it cannot shrink. */
export const ROOM: number = CHUNK + DICTIONARY

const ZLIB = `${process.versions.zlib} ${process.arch}`

let readBuffer: Buffer | undefined

function deflate(input: Buffer, { dictionary, role }: Piece, level: number): Buffer {
  return deflateRawSync(input.subarray(dictionary), {
    level,
    dictionary: dictionary > 0 ? input.subarray(0, dictionary) : undefined,
    // A sync flush ends on a byte boundary without ending the stream, so the parts can be joined.
    finishFlush: role === 'more' ? constants.Z_SYNC_FLUSH : constants.Z_FINISH,
    chunkSize: Math.max(1024, input.length >> 1),
  })
}

function cacheInputOf(
  input: Buffer,
  { dictionary, length, role }: Piece,
  crc: number,
  level: number,
): CacheInput {
  const withDictionary = dictionary > 0 ? crc32(input.subarray(0, dictionary), crc) : crc
  return {
    key: withDictionary * 2 * CHUNK + length,
    input,
    settings: `${ZLIB} ${level} ${role} ${dictionary}`,
  }
}

function put(bytes: Uint8Array, room: Uint8Array, crc: number, stored: boolean): Deflated {
  room.set(bytes)
  return { size: bytes.length, crc, stored }
}

/** `input` is the dictionary and the piece. */
function compressLarge(
  input: Buffer,
  piece: Piece,
  { cache, level }: DeflateJob,
  room: Uint8Array,
): Deflated {
  const { dictionary, length, role } = piece
  const data = input.subarray(dictionary)
  const crc = crc32(data)
  const cacheInput = cacheInputOf(input, piece, crc, level)
  const found = cache && readRecord(cache, cacheInput, room)
  if (found) return { size: found.length, crc, stored: false, key: cacheInput.key, offset: found.offset }

  if (length >= 4 * SAMPLE && looksIncompressible(length, (at) => data.subarray(at, at + SAMPLE))) {
    return role === 'whole' ? put(data, room, crc, true) : put(deflate(input, piece, 0), room, crc, false)
  }
  const deflated = deflate(input, piece, level)
  if (role === 'whole' && deflated.length >= length) return put(data, room, crc, true)
  if (!cache) return put(deflated, room, crc, false)
  room.set(macOf(cache, cacheInput, deflated))
  room.set(deflated, MAC_SIZE)
  return { size: MAC_SIZE + deflated.length, crc, stored: false, key: cacheInput.key }
}

/** Writes a piece's output at the start of `room`. */
function compress(piece: Piece, job: DeflateJob, room: Uint8Array, small: SmallDeflater): Deflated {
  const { contents, position, dictionary, length, role } = piece
  if (role === 'store') {
    const data = room.subarray(0, length)
    readInto(contents, data, position)
    return { size: length, crc: crc32(data), stored: true }
  }
  readBuffer ??= Buffer.allocUnsafeSlow(DICTIONARY + CHUNK)
  const input = readBuffer.subarray(0, dictionary + length)
  readInto(contents, input, position - dictionary)
  if (role !== 'whole' || length >= SMALL) return compressLarge(input, piece, job, room)
  const size = small.deflate(input, room)
  const crc = crc32(input)
  return size < length ? { size, crc, stored: false } : put(input, room, crc, true)
}

/** Reads, checksums and compresses a batch of pieces. It runs on any thread. */
function runDeflateJob(job: DeflateJob): Deflated[] {
  // One for each batch, whose pieces depend on neither the threads nor the cache.
  const small = createSmallDeflater(job.level)
  let used = 0
  try {
    return job.pieces.map((piece) => {
      const result = compress(piece, job, job.output.subarray(used), small)
      used += result.size
      return result
    })
  } finally {
    small.close()
  }
}

export const deflateTask: ThreadTask<DeflateJob, Deflated[]> = { name: 'deflate', run: runDeflateJob }
