import { closeSync, createReadStream, openSync, readSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pipeline } from 'node:stream'
import { createGunzip } from 'node:zlib'
import { fail } from '../../../base/diagnostics/diagnostic.ts'
import { isSystemError, messageOf } from '../../../base/diagnostics/system-error.ts'
import { displayPath } from '../../../base/paths.ts'
import { writeFully } from '../../../io/files/output-file.ts'
import { createTempDir } from '../../../io/files/temp-dir.ts'
import { Bzip2Error } from '../../compress/bzip2/format.ts'
import { readBzip2 } from '../../compress/bzip2/read.ts'
import { CHUNK } from '../../compress/piece.ts'
import { failDamaged, failUnsupported } from '../refuse.ts'
import { openSource } from '../source.ts'

/** The bytes of a tar file, without any compression. */
export interface TarSource {
  /** A file that holds all the bytes up to the last that was read. */
  file: string
  /** What the package is compressed with. */
  compression?: 'gzip' | 'bzip2'
  /** The bytes from `position` on. There are fewer only at the end. */
  read(position: number, length: number): Promise<Buffer>
  close(): Promise<void>
}

export function plainTarSource(path: string): TarSource {
  const source = openSource(path)
  return {
    file: path,
    read: async (position, length) => source.read(position, length),
    close: async () => source.close(),
  }
}

function inTemporaryFolder<T>(step: () => T): T {
  try {
    return step()
  } catch (thrown) {
    if (!isSystemError(thrown)) throw thrown
    const message = `A compressed tar is unpacked here while it is read, and that failed (${thrown.code}).`
    return fail(
      'tar/temporary-folder',
      tmpdir(),
      message,
      'Free some space, or set TMPDIR to another folder.',
    )
  }
}

/**
 * Entries are read in any order and compressed data only from its start, so it is unpacked to a temporary
 * file. That goes no further than is asked for, so a header that passes a limit stops the work.
 */
function unpackingTape(pieces: AsyncGenerator<Uint8Array>, signal?: AbortSignal): TarSource {
  const scratch = inTemporaryFolder(() => createTempDir(tmpdir()))
  const file = join(scratch.dir, 'unpacked.tar')
  const fd = inTemporaryFolder(() => openSync(file, 'w+'))
  let size = 0
  return {
    file,
    async read(position, length) {
      while (size < position + length) {
        const { done, value } = await pieces.next()
        signal?.throwIfAborted()
        if (done) break
        inTemporaryFolder(() => writeFully(fd, value, size))
        size += value.length
      }
      const bytes = Buffer.allocUnsafe(length)
      return bytes.subarray(0, readSync(fd, bytes, 0, length, position))
    },
    async close() {
      await pieces.return(undefined)
      closeSync(fd)
      scratch.remove()
    },
  }
}

async function* gunzip(path: string): AsyncGenerator<Uint8Array> {
  const input = createReadStream(path, { highWaterMark: CHUNK / 4 })
  try {
    // Any failure reaches whoever iterates, so the callback has nothing to do.
    yield* pipeline(input, createGunzip({ chunkSize: CHUNK }), () => {})
  } catch (thrown) {
    const { code } = thrown as NodeJS.ErrnoException
    if (!code?.startsWith('Z_')) throw thrown
    const fault = code === 'Z_BUF_ERROR' ? 'truncated' : `damaged (${messageOf(thrown)})`
    failDamaged(displayPath(path), `The gzip data is ${fault}.`)
  } finally {
    input.destroy()
  }
}

async function* bunzip2(path: string): AsyncGenerator<Uint8Array> {
  const source = openSource(path)
  try {
    for (const piece of readBzip2(source.read)) {
      yield piece
      // The work is synchronous, so give signals and timers their turn.
      await new Promise(setImmediate)
    }
  } catch (thrown) {
    if (!(thrown instanceof Bzip2Error)) throw thrown
    if (thrown.fault !== 'randomised') failDamaged(displayPath(path), thrown.message)
    failUnsupported(
      displayPath(path),
      'The bzip2 data is damaged, or has the randomised blocks of bzip2 0.9.0.',
    )
  } finally {
    source.close()
  }
}

export function gzipTarSource(path: string, signal?: AbortSignal): TarSource {
  return { ...unpackingTape(gunzip(path), signal), compression: 'gzip' }
}

export function bzip2TarSource(path: string, signal?: AbortSignal): TarSource {
  return { ...unpackingTape(bunzip2(path), signal), compression: 'bzip2' }
}
