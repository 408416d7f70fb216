import { constants, crc32, deflateRawSync } from 'node:zlib'
import { readInto } from '../files/contents.ts'
import { type CacheView, findRecord, keyOf, RECORD_HEADER, sealRecord } from './cache-record.ts'
import { CHUNK, type Piece, PRIMER } from './piece.ts'
import { looksIncompressible, SAMPLE } from './sample.ts'

export interface DeflateJob {
  pieces: Piece[]
  level: number
  /** Whether to return cache records, in place of bare deflated bytes. */
  caching: boolean
  previous?: CacheView
}

export const Form = { stored: 0, deflated: 1, record: 2 } as const

export interface DeflateResult {
  /** Every piece's output, end to end. */
  bytes: Uint8Array
  /** For each piece: its output's length, its input's CRC-32 and its `Form`. */
  table: Uint32Array
}

/** Smaller pieces are deflated sooner than they are hashed and looked up. */
const MIN_CACHED = 4096

const ZLIB = `${process.versions.zlib} ${process.arch}`

let readBuffer: Buffer | undefined

function deflate(input: Buffer, { primer, role }: Piece, level: number): Buffer {
  return deflateRawSync(input.subarray(primer), {
    level,
    dictionary: primer > 0 ? input.subarray(0, primer) : undefined,
    // A sync flush ends on a byte boundary without ending the stream, so the parts can be joined.
    finishFlush: role === 'more' ? constants.Z_SYNC_FLUSH : constants.Z_FINISH,
    chunkSize: Math.max(1024, input.length >> 1),
  })
}

/** `input` is the primer and the piece. */
function compress(input: Buffer, piece: Piece, job: DeflateJob): [output: Buffer, form: number] {
  const { primer, length, role } = piece
  const data = input.subarray(primer)
  if (role === 'store' || (role === 'whole' && length === 0)) return [data, Form.stored]
  if (length >= 4 * SAMPLE && looksIncompressible(length, (at) => data.subarray(at, at + SAMPLE))) {
    return role === 'whole' ? [data, Form.stored] : [deflate(input, piece, 0), Form.deflated]
  }

  const key = job.caching && length >= MIN_CACHED && keyOf(input, `${ZLIB} ${job.level} ${role} ${primer}`)
  const known = key && job.previous && findRecord(job.previous, key)
  if (known) return [known, Form.record]

  const deflated = deflate(input, piece, job.level)
  if (role === 'whole' && deflated.length >= length) return [data, Form.stored]
  return key ? [sealRecord(key, deflated), Form.record] : [deflated, Form.deflated]
}

/** Reads, checksums and compresses a batch of pieces. It runs on any thread. */
export function runDeflateJob(job: DeflateJob): DeflateResult {
  readBuffer ??= Buffer.allocUnsafeSlow(PRIMER + CHUNK)
  // Deflate adds a few bytes per block to data that it cannot shrink.
  const room = job.pieces.reduce((sum, { length }) => sum + length + (length >> 8) + 64 + RECORD_HEADER, 0)
  const bytes = Buffer.allocUnsafeSlow(room)
  const table = new Uint32Array(job.pieces.length * 3)
  let used = 0

  for (const [index, piece] of job.pieces.entries()) {
    const input = readBuffer.subarray(0, piece.primer + piece.length)
    readInto(piece.contents, input, piece.position - piece.primer)
    const [output, form] = compress(input, piece, job)
    bytes.set(output, used)
    used += output.length
    table.set([output.length, crc32(input.subarray(piece.primer)), form], index * 3)
  }
  return { bytes: bytes.subarray(0, used), table }
}
