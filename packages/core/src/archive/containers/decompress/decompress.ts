import { decompressors, type ReadBytes } from '../../compress/decompress.ts'
import { gunzip } from './gunzip.ts'
import { inflate } from './inflate.ts'

export type Compression = 'deflate' | 'gzip' | keyof typeof decompressors

/**
 * What compressed data unpacks to, in blocks that the caller may keep.
 * @throws {DecompressError}
 */
export async function* decompress(compression: Compression, read: ReadBytes): AsyncGenerator<Uint8Array> {
  if (compression === 'gzip') yield* gunzip(read)
  else if (compression === 'deflate') yield* inflate(read, 0, 'Deflate')
  else {
    for (const piece of (await decompressors[compression]())(read)) {
      yield Buffer.from(piece)
      // The work is synchronous, so give signals and timers their turn.
      await new Promise(setImmediate)
    }
  }
}
