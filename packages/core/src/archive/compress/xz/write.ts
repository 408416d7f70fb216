import { crc32 } from 'node:zlib'
import { inOrder } from '../../threads/pool.ts'
import { type SharedBuffers, sharedBuffers } from '../../threads/shared-buffers.ts'
import type { Compress } from '../compress.ts'
import { wasmModule } from '../wasm.ts'
import { CHECK_CRC32, type LzmaSettings, roomFor, type XzJob, xzTask } from './job.ts'
import { XZ_MAGIC } from './liblzma.ts'

const MIB = 2 ** 20

interface Level extends LzmaSettings {
  /** How many bytes each block holds. No match reaches into the block before. */
  block: number
  /** As many as keep a pack under 256 MB. */
  maxThreads: number
}

/** The `xz` program's search settings, with smaller dictionaries: its own take up to 674 MiB for each thread. */
const LEVELS: Level[] = [
  { dict: MIB / 4, mf: 'hc4', nice: 128, depth: 4, block: MIB, maxThreads: 6 },
  { dict: MIB, mf: 'hc4', nice: 128, depth: 8, block: 2 * MIB, maxThreads: 4 },
  { dict: 2 * MIB, mf: 'hc4', nice: 273, depth: 24, block: 3 * MIB, maxThreads: 3 },
  { dict: 3 * MIB, mf: 'hc4', nice: 273, depth: 48, block: 6 * MIB, maxThreads: 2 },
  { dict: 3 * MIB, mf: 'bt4', nice: 16, depth: 0, block: 6 * MIB, maxThreads: 2 },
  { dict: 3 * MIB, mf: 'bt4', nice: 32, depth: 0, block: 6 * MIB, maxThreads: 2 },
  { dict: 3 * MIB, mf: 'bt4', nice: 64, depth: 0, block: 6 * MIB, maxThreads: 2 },
  { dict: 8 * MIB, mf: 'bt4', nice: 64, depth: 0, block: 12 * MIB, maxThreads: 1 },
  { dict: 8 * MIB, mf: 'bt4', nice: 128, depth: 0, block: 12 * MIB, maxThreads: 1 },
  { dict: 8 * MIB, mf: 'bt4', nice: 273, depth: 512, block: 12 * MIB, maxThreads: 1 },
]

const DEFAULT_LEVEL = 6

const FOOTER_MAGIC = Buffer.from('YZ')
const FLAGS = Uint8Array.of(0, CHECK_CRC32)

function uint32(value: number): Buffer {
  const bytes = Buffer.alloc(4)
  bytes.writeUInt32LE(value)
  return bytes
}

/** Seven bits to a byte, the lowest first. */
function varint(value: number): number[] {
  return value < 0x80 ? [value] : [(value & 0x7f) | 0x80, ...varint(value >>> 7)]
}

/** What follows the blocks: an index of their sizes, and a footer that leads back to it. */
function indexAndFooter(records: Uint8Array[]): Buffer {
  const listed = Buffer.concat([Uint8Array.of(0, ...varint(records.length)), ...records])
  const index = Buffer.concat([listed, Buffer.alloc(-listed.length & 3)])
  const footer = Buffer.concat([uint32(index.length / 4), FLAGS])
  return Buffer.concat([index, uint32(crc32(index)), uint32(crc32(footer)), footer, FOOTER_MAGIC])
}

/** A job's input and, after it, its output. */
const bufferSize = ({ block }: Level): number => block + roomFor(block)

/** Regroups the bytes into blocks. */
function* jobsOf(
  chunks: Iterable<Uint8Array>,
  level: Level,
  buffers: SharedBuffers,
): Generator<{ input: XzJob }> {
  function job(block: Uint8Array, length: number): { input: XzJob } {
    const [bytes, output] = [block.subarray(0, length), block.subarray(level.block)]
    return { input: { liblzma: wasmModule('liblzma'), bytes, output, settings: level } }
  }
  let block: Uint8Array | undefined
  let used = 0
  for (const chunk of chunks) {
    for (let at = 0; at < chunk.length; ) {
      const part = chunk.subarray(at, at + level.block - used)
      block ??= buffers.take(bufferSize(level))
      block.set(part, used)
      used += part.length
      at += part.length
      if (used < level.block) continue
      yield job(block, used)
      block = undefined
      used = 0
    }
  }
  if (block) yield job(block, used)
}

/** Writes one xz stream, whose blocks are compressed on several threads. */
export const writeXz: Compress = async (chunks, size, output, { level = DEFAULT_LEVEL, threads, signal }) => {
  const settings = LEVELS[level] as Level
  const needed = Math.min(threads, Math.ceil(size / settings.block), settings.maxThreads)
  // A block takes seconds, for which the calling thread, perhaps a dev server's, should not stall.
  const pool = { threads: () => needed, isolate: true, queue: 1, signal }
  const buffers = sharedBuffers(bufferSize(settings))
  const records: Uint8Array[] = []

  output.write(Buffer.concat([XZ_MAGIC, FLAGS, uint32(crc32(FLAGS))]))
  for await (const [{ input }, block] of inOrder(xzTask, jobsOf(chunks, settings, buffers), pool)) {
    output.write(input.output.subarray(0, block.length))
    buffers.release(input.bytes)
    records.push(block.record)
  }
  output.write(indexAndFooter(records))
}
