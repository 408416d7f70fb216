/*
 * Compressed data can be read only from its start. Listing a tar is one pass over it, and reading files in
 * stored order is another. Only a caller that reads in any order needs a decompressed copy on disk.
 */
import { warning } from '../../../base/diagnostics/diagnostic.ts'
import { displayPath } from '../../../base/paths.ts'
import { streamContents } from '../../../io/files/contents.ts'
import { DecompressError } from '../../compress/decompress-error.ts'
import type { ReadOptions } from '../container.ts'
import { type Compression, decompress } from '../decompress/decompress.ts'
import { failDamaged, failUnsupported } from '../refuse.ts'
import { openSource } from '../source.ts'
import { type ForwardReader, forwardReader } from './forward-reader.ts'
import type { TarSource } from './source.ts'
import { createTemporaryCopy, type TemporaryCopy } from './temporary-copy.ts'

/** As much of a file as `readHead` takes. */
const HEAD = 64 * 1024
const MAX_KEPT = 16 * 2 ** 20

/** How many times the tar's size may be decompressed only to be skipped, before a copy is the quicker way. */
const MAX_SKIPPED = 3

export function openCompressedTar(
  path: string,
  compression: Compression,
  { streamed, report, signal }: ReadOptions,
): TarSource {
  const place = displayPath(path)
  let copy = streamed ? undefined : createTemporaryCopy()
  const source = openSource(path)

  async function* tarBlocks(into?: TemporaryCopy): AsyncGenerator<Uint8Array> {
    try {
      for await (const block of decompress(compression, source.read)) {
        signal?.throwIfAborted()
        into?.append(block)
        yield block
      }
    } catch (thrown) {
      if (!(thrown instanceof DecompressError)) throw thrown
      if (thrown.fault === 'unsupported') failUnsupported(place, thrown.message)
      if (thrown.fault !== 'trailing') failDamaged(place, thrown.message)
      // If those bytes are a damaged part of the data, the tar will lack its end.
      report(
        warning('tar/trailing-data', place, thrown.message, 'Check what added them, or make the tar again.'),
      )
    }
  }

  const listing = forwardReader(tarBlocks(copy))
  const heads = new Map<number, Uint8Array>()
  const readers = new Set([listing])
  let idle: ForwardReader | undefined
  let copied = copy && Promise.resolve(copy.file)
  let [kept, skipped] = [0, 0]

  async function makeCopy(): Promise<string> {
    copy = createTemporaryCopy()
    for await (const _ of tarBlocks(copy));
    return copy.file
  }

  async function* readAgain(offset: number, size: number): AsyncGenerator<Uint8Array> {
    const goesOn = idle && idle.start <= offset ? idle : undefined
    if (copied || (!goesOn && skipped > MAX_SKIPPED * listing.end)) {
      copied ??= makeCopy()
      return yield* streamContents({ type: 'disk', file: await copied, offset, size })
    }
    const reader = goesOn ?? forwardReader(tarBlocks())
    readers.add(reader)
    if (goesOn) idle = undefined
    // The block at hand does not count, or reading small files in order would seem wasteful.
    skipped += Math.max(0, offset - reader.end)
    try {
      yield* reader.blocks(offset, size)
    } finally {
      const replaced = idle
      idle = reader
      if (replaced && readers.delete(replaced)) await replaced.close()
    }
  }

  async function* stream(offset: number, size: number): AsyncGenerator<Uint8Array> {
    const head = heads.get(offset)
    if (head) yield head.slice()
    const [position, length] = [offset + (head?.length ?? 0), size - (head?.length ?? 0)]
    if (length <= 0) return
    yield* position >= listing.start ? listing.blocks(position, length) : readAgain(position, length)
  }

  return {
    compression: compression === 'zstd' ? 'Zstandard' : compression,
    peek: listing.peek,
    read: listing.read,
    contents(offset, size) {
      return { type: 'stream', size, open: () => stream(offset, size) }
    },
    async keep(offset, size) {
      if (!streamed || size === 0 || kept > MAX_KEPT) return
      const head = new Uint8Array(await listing.read(offset, Math.min(size, HEAD)))
      heads.set(offset, head)
      kept += head.length
    },
    async close() {
      await Promise.allSettled([copied, ...Array.from(readers, (reader) => reader.close())])
      source.close()
      copy?.remove()
    },
  }
}
