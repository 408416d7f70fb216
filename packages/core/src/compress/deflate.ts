import { inOrder } from '../threads/pool.ts'
import { openCache } from './cache.ts'
import { RECORD_HEADER } from './cache-record.ts'
import { type DeflateJob, Form } from './deflate-job.ts'
import { CHUNK, type Compressed, type Piece } from './piece.ts'

export interface DeflateOptions {
  level: number
  /** The most threads to use. A small job uses fewer. */
  threads: number
  /** The name to cache the work under. Without one, nothing is cached. */
  cache?: string
  signal?: AbortSignal
}

/** Half as fast again as 6, for 1.5% more bytes. */
export const DEFAULT_LEVEL = 5

/** Opening and deflating a file costs about as much as this many more bytes would. */
export const COST_PER_PIECE = 2048

/** With less work than this, starting a worker takes longer than it saves. */
const WORK_PER_THREAD = 2 * CHUNK

/** With less work than this, there is nothing to gain from a cache. */
const MIN_CACHED_WORK = CHUNK

/** Posting a view to a worker copies the whole buffer behind it, so cut out just the part that is needed. */
function portable(piece: Piece): Piece {
  const { contents, position, primer, length } = piece
  if (contents.type !== 'memory' || contents.bytes.buffer.byteLength === primer + length) return piece
  if (contents.bytes.buffer instanceof SharedArrayBuffer) return piece
  const bytes = new Uint8Array(contents.bytes.subarray(position - primer, position + length))
  return { ...piece, contents: { type: 'memory', bytes }, position: primer }
}

/** Groups things into runs of about one chunk's work. */
export function* batches<Item extends { piece: Piece }>(items: Iterable<Item>): Generator<Item[]> {
  let batch: Item[] = []
  let work = 0
  for (const item of items) {
    const cost = item.piece.length + COST_PER_PIECE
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
 * Compresses batches of pieces on several threads, and hands each piece to `take` in order.
 * `work` is about how many bytes there are in all.
 */
export async function deflateBatches<Item extends { piece: Piece }>(
  source: Iterable<Item[]> | AsyncIterable<Item[]>,
  work: number,
  { level, threads, cache: cacheName, signal }: DeflateOptions,
  take: (item: Item, compressed: Compressed) => void,
): Promise<void> {
  const cache =
    cacheName !== undefined && level > 0 && work >= MIN_CACHED_WORK ? openCache(cacheName) : undefined

  async function* jobs(): AsyncGenerator<{ items: Item[]; input: DeflateJob }> {
    for await (const items of source) {
      const pieces = items.map(({ piece }) => portable(piece))
      yield { items, input: { pieces, level, caching: cache !== undefined, previous: cache?.previous } }
    }
  }

  try {
    const pool = { threads: Math.min(threads, Math.ceil(work / WORK_PER_THREAD) || 1), signal }
    for await (const [{ items }, { bytes, table }] of inOrder('deflate', jobs(), pool)) {
      let offset = bytes.byteOffset
      for (const [index, item] of items.entries()) {
        const form = table[index * 3 + 2]
        const output = Buffer.from(bytes.buffer, offset, table[index * 3])
        offset += output.length
        if (form === Form.record) cache?.add(output)
        take(item, {
          bytes: form === Form.record ? output.subarray(RECORD_HEADER) : output,
          crc: table[index * 3 + 1] as number,
          stored: form === Form.stored,
        })
      }
    }
    cache?.save()
  } finally {
    cache?.close()
  }
}
