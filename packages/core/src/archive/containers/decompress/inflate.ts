import { createInflateRaw } from 'node:zlib'
import type { ReadBytes } from '../../compress/decompress.ts'
import { DecompressError } from '../../compress/decompress-error.ts'
import { isInflateError } from './inflater.ts'

/** Reads start small, since the stream may be one of thousands, and grow to keep trips between threads few. */
const FIRST_READ = 32 * 1024
const BLOCK = 1024 * 1024

/**
 * Inflates the deflate stream at `start` on Node's thread pool, one block ahead of the caller.
 * Returns where the stream ended. `method` is what errors call the data.
 * @throws {DecompressError}
 */
export async function* inflate(
  read: ReadBytes,
  start: number,
  method: string,
): AsyncGenerator<Uint8Array, number> {
  const stream = createInflateRaw({ chunkSize: BLOCK })
  let given = 0

  function feed(): void {
    // zlib leaves input unread only after the end of the stream.
    if (stream.destroyed || stream.bytesWritten < given) return
    try {
      const block = read(start + given, Math.min(FIRST_READ + given, BLOCK))
      given += block.length
      if (block.length > 0) stream.write(block, feed)
      else stream.end()
    } catch (thrown) {
      stream.destroy(thrown as Error)
    }
  }

  try {
    feed()
    yield* stream
    return start + stream.bytesWritten
  } catch (thrown) {
    if (!isInflateError(thrown)) throw thrown
    const { code, message } = thrown as NodeJS.ErrnoException
    if (code === 'Z_BUF_ERROR') throw new DecompressError(method, 'truncated')
    throw new DecompressError(method, 'damaged', `is damaged (${message})`)
  } finally {
    stream.destroy()
  }
}
