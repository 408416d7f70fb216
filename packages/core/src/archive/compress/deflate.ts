import { inOrder } from '../threads/pool.ts'
import { sharedBuffers } from '../threads/shared-buffers.ts'
import { openCache } from './cache.ts'
import { MAC_SIZE } from './cache-record.ts'
import { type DeflateJob, deflateTask, ROOM } from './deflate-job.ts'
import { CHUNK, type Compressed, type Piece } from './piece.ts'

export interface DeflateOptions {
  level: number
  /** The most threads to use. A small job uses fewer. */
  threads: number
  /** The name to cache the work under. Without one, nothing is cached. */
  cache?: string
  signal?: AbortSignal
}

/** 1.5 times as fast as 6, for 1.5% more bytes. */
export const DEFAULT_LEVEL = 5

/** Opening and deflating a file costs about as much as this many more bytes would. */
export const COST_PER_PIECE = 2048

/** With less work than this, starting a worker takes longer than it saves. */
const WORK_PER_THREAD = 8 * CHUNK

/** What a piece that is found in the cache still costs, as a part of deflating it. */
const COST_OF_HIT = 1 / 16

/** With less work than this, there is nothing to gain from a cache. */
const MIN_CACHED_WORK = CHUNK

function costOf({ length }: Piece): number {
  return length + COST_PER_PIECE
}

/** Posting a view to a worker copies the whole buffer behind it, so cut out just the part that is needed. */
function portable(piece: Piece): Piece {
  const { contents, position, dictionary, length } = piece
  if (contents.type !== 'memory' || contents.bytes.buffer.byteLength === dictionary + length) return piece
  if (contents.bytes.buffer instanceof SharedArrayBuffer) return piece
  const bytes = new Uint8Array(contents.bytes.subarray(position - dictionary, position + length))
  return { ...piece, contents: { type: 'memory', bytes }, position: dictionary }
}

/** Groups things into runs of about one chunk's work. */
export function* batches<Item extends { piece: Piece }>(items: Iterable<Item>): Generator<Item[]> {
  let batch: Item[] = []
  let work = 0
  for (const item of items) {
    const cost = costOf(item.piece)
    if (batch.length > 0 && work + cost > CHUNK) {
      yield batch
      batch = []
      work = 0
    }
    batch.push(item)
    work += cost
  }
  if (batch.length > 0) yield batch
}

/**
 * Compresses batches of pieces on several threads, and hands each piece to `take` in order, whose
 * bytes last only for that call. `work` is about how many bytes there are in all.
 */
export async function deflateBatches<Item extends { piece: Piece }>(
  source: Iterable<Item[]>,
  work: number,
  { level, threads, cache: cacheName, signal }: DeflateOptions,
  take: (item: Item, compressed: Compressed) => void,
): Promise<void> {
  const cache =
    cacheName !== undefined && level > 0 && work >= MIN_CACHED_WORK ? openCache(cacheName) : undefined

  const buffers = sharedBuffers(ROOM)

  function* jobs(): Generator<{ items: Item[]; input: DeflateJob }> {
    for (const items of source) {
      const pieces = items.map(({ piece }) => portable(piece))
      yield { items, input: { pieces, level, output: buffers.take(ROOM), cache: cache?.view } }
    }
  }

  // With a cache, how much there is to do shows only on the way.
  let [seen, missed] = [0, 0]
  function threadsNeeded(): number {
    const missRate = cache?.view.previous ? missed / (seen + WORK_PER_THREAD) : 1
    return Math.min(threads, Math.ceil(((work - seen) * Math.max(missRate, COST_OF_HIT)) / WORK_PER_THREAD))
  }

  try {
    const pool = { threads: threadsNeeded, signal }
    for await (const [{ items, input }, results] of inOrder(deflateTask, jobs(), pool)) {
      let start = 0
      results.forEach(({ size, crc, stored, key, offset }, index) => {
        const bytes = input.output.subarray(start, start + size)
        const item = items[index] as Item
        start += size
        seen += costOf(item.piece)
        if (offset === undefined && !stored) missed += costOf(item.piece)
        if (key !== undefined) cache?.add(key, bytes, offset)
        take(item, { bytes: key === undefined ? bytes : bytes.subarray(MAC_SIZE), crc, stored })
      })
      buffers.release(input.output)
    }
  } finally {
    cache?.close()
  }
}
