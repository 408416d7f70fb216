import { crc32 } from 'node:zlib'
import { sizeOf } from '../../../base/entry.ts'
import { readInto, type SeekableContents } from '../../../io/files/contents.ts'
import type { SeekableEntry } from '../../../io/files/spool.ts'
import { CHUNK } from '../../compress/piece.ts'
import type { WriteOptions } from '../container.ts'
import { BLOCK, paddingOf } from './header.ts'
import { preamble } from './preamble.ts'

/** Two blocks of zeros end a tar file. */
export const END: Buffer = Buffer.alloc(2 * BLOCK)

/**
 * Whether a chunk ends before this entry: always before a large file, and about every half chunk among
 * small ones. The entry alone decides, so when a file grows, the chunks further on stay as they were
 * and are found in the cache.
 */
function startsChunk(entry: SeekableEntry): boolean {
  return crc32(entry.path) % (CHUNK / 2) < BLOCK + sizeOf(entry)
}

/** The bytes of a tar file, in chunks of at most `CHUNK`. Each is overwritten by the next. */
export function* tarChunks(entries: SeekableEntry[], { timeOf, advance }: WriteOptions): Generator<Buffer> {
  const chunk = Buffer.allocUnsafe(CHUNK)
  let used = 0
  let unreported = 0

  function* cut(): Generator<Buffer> {
    yield chunk.subarray(0, used)
    advance(unreported)
    used = 0
    unreported = 0
  }

  function* append(contents: SeekableContents, size: number, counted = false): Generator<Buffer> {
    let position = 0
    // Even an empty file is opened, to learn whether it is still empty.
    do {
      const length = Math.min(size - position, CHUNK - used)
      readInto(contents, chunk.subarray(used, used + length), position)
      position += length
      used += length
      if (counted) unreported += length
      if (used === CHUNK) yield* cut()
    } while (position < size)
  }

  for (const entry of entries) {
    if (used > 0 && startsChunk(entry)) yield* cut()
    const bytes = preamble(entry, timeOf(entry))
    yield* append({ type: 'memory', bytes }, bytes.length)
    if (entry.kind !== 'file') continue
    yield* append(entry.contents, sizeOf(entry), true)
    yield* append({ type: 'memory', bytes: END }, paddingOf(sizeOf(entry)))
  }
  yield* append({ type: 'memory', bytes: END }, END.length)
  if (used > 0) yield* cut()
}
