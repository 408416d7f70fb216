import { Zstd } from '@hpcc-js/wasm-zstd'
import xxhash from 'xxhash-wasm'
import type { Compress } from '../compress.ts'

/** Each call returns how many bytes it wrote, which is 0 if it failed. */
interface Encoder {
  reset(): void
  setCompressionLevel(level: number): void
  compressChunk(output: number, room: number, input: number, length: number): number
  compressEnd(output: number, room: number): number
  delete(): void
}

/**
 * The Emscripten module inside the package, which is why its version is pinned. The class around it has
 * one stream for the whole process, and copies its output byte by byte.
 */
interface Libzstd {
  HEAPU8: Uint8Array
  _malloc(size: number): number
  _free(pointer: number): void
  zstd: new () => Encoder
}

/** Zstandard's own level for each of ours. It cannot only store, and beyond 19 it takes over 256 MB. */
const LEVELS = [1, 1, 2, 3, 5, 7, 9, 12, 16, 19]
const DEFAULT_LEVEL = 3

/** The most that one Zstandard block holds. */
const BLOCK = 128 * 1024
const ROOM = 2 * BLOCK

/** Where a frame's header says that a checksum follows the last block. */
const CHECKSUM_FLAG = { byte: 4, bit: 0x04 }

/**
 * Writes one Zstandard frame, on the calling thread. Threads would each need a frame of their own, and some
 * readers stop silently after the first.
 */
export const writeZstd: Compress = async (chunks, _size, output, { level = DEFAULT_LEVEL, signal }) => {
  const loaded = (await Zstd.load()) as unknown as { _mainModule: { _module: Libzstd } }
  const library = loaded._mainModule._module
  // This build cannot be asked for a checksum, and without one a damaged tar would unpack unnoticed.
  const checksum = (await xxhash()).create64()
  const encoder = new library.zstd()
  const input = library._malloc(BLOCK + ROOM)
  const room = input + BLOCK
  let first = true

  function write(length: number): void {
    if (!(length > 0 && length <= ROOM)) throw new Error('libzstd failed')
    const bytes = library.HEAPU8.subarray(room, room + length)
    if (first) (bytes[CHECKSUM_FLAG.byte] as number) |= CHECKSUM_FLAG.bit
    first = false
    output.write(bytes)
  }

  try {
    encoder.reset()
    encoder.setCompressionLevel(LEVELS[level] as number)
    for (const chunk of chunks) {
      for (let at = 0; at < chunk.length; at += BLOCK) {
        const block = chunk.subarray(at, at + BLOCK)
        checksum.update(block)
        library.HEAPU8.set(block, input)
        write(encoder.compressChunk(room, ROOM, input, block.length))
        // The work is synchronous, so give signals and timers their turn.
        await new Promise(setImmediate)
        signal?.throwIfAborted()
      }
    }
    write(encoder.compressEnd(room, ROOM))
    const digest = Buffer.alloc(8)
    digest.writeBigUInt64LE(checksum.digest())
    output.write(digest.subarray(0, 4))
  } finally {
    encoder.delete()
    library._free(input)
  }
}
