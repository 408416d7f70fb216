import { inOrder } from '../../threads/pool.ts'
import { type SharedBuffers, sharedBuffers } from '../../threads/shared-buffers.ts'
import type { Compress } from '../compress.ts'
import { wasmModule } from '../wasm.ts'
import { bitWriter } from './bits.ts'
import { addBlockCrc, BLOCK_STEP, END_MARK, RUN, SIGNATURE } from './format.ts'
import { type Bzip2Job, bzip2Task } from './job.ts'

/** libbzip2 starts another block when 19 bytes are left, and one more byte can add two. */
const SLACK = 32

/** The longest run that it writes with one count. */
const MAX_RUN = 255

/** Long runs would let a block take 46 MB, and several blocks wait in memory at once. */
const MAX_INPUT = 2 * 1024 * 1024

/** Each takes over 20 MB, and more of them would take a pack beyond 256 MB. */
const MAX_THREADS = 6

/** How many of the bytes one block holds. It fills up with what is left once runs are shortened. */
function fitting(bytes: Uint8Array, capacity: number): number {
  let at = 0
  for (let filled = 0, run = 0, previous = -1; at < bytes.length && filled < capacity; at++) {
    const byte = bytes[at] as number
    run = byte === previous && run < MAX_RUN ? run + 1 : 1
    previous = byte
    if (run <= RUN) filled += run === RUN ? 2 : 1
  }
  return at
}

/** Regroups the bytes into what one block each holds. */
function* jobsOf(
  chunks: Iterable<Uint8Array>,
  level: number,
  buffers: SharedBuffers,
): Generator<{ input: Bzip2Job }> {
  const waiting = Buffer.allocUnsafe(MAX_INPUT)
  let used = 0

  function next(): { input: Bzip2Job } {
    const length = fitting(waiting.subarray(0, used), level * BLOCK_STEP - SLACK)
    const bytes = buffers.take(length)
    waiting.copy(bytes)
    waiting.copyWithin(0, length, used)
    used -= length
    return { input: { libbzip2: wasmModule('libbzip2'), bytes, level } }
  }

  for (const chunk of chunks) {
    for (let at = 0; at < chunk.length; ) {
      const part = chunk.subarray(at, at + MAX_INPUT - used)
      waiting.set(part, used)
      used += part.length
      at += part.length
      if (used === MAX_INPUT) yield next()
    }
  }
  while (used > 0) yield next()
}

/**
 * Writes one bzip2 stream, with blocks of `level` times 100 kB. They are compressed on several threads and
 * then joined, because some readers, such as Python 2's, stop silently after the first of several streams.
 */
export const writeBzip2: Compress = async (chunks, size, output, { level: asked = 9, threads, signal }) => {
  const level = Math.max(asked, 1)
  const blocks = Math.ceil(size / (level * BLOCK_STEP)) || 1
  // A block can take a second, for which the calling thread, perhaps a dev server's, should not stall.
  const pool = { threads: () => Math.min(threads, blocks, MAX_THREADS), isolate: true, signal }
  const bits = bitWriter(output)
  const buffers = sharedBuffers(MAX_INPUT)
  let crc = 0

  output.write(Buffer.from(`${SIGNATURE}${level}`))
  for await (const [{ input }, block] of inOrder(bzip2Task, jobsOf(chunks, level, buffers), pool)) {
    buffers.release(input.bytes)
    bits.write(block.bytes, block.bits)
    crc = addBlockCrc(crc, block.crc)
  }
  const trailer = Buffer.alloc(10)
  trailer.writeUInt32BE(crc, trailer.writeUIntBE(END_MARK, 0, 6))
  bits.write(trailer, trailer.length * 8)
  bits.finish()
}
