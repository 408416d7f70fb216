import yauzl from 'yauzl'
import { fail, WaybillError } from '../../../base/diagnostics/diagnostic.ts'
import { isSystemError, messageOf } from '../../../base/diagnostics/system-error.ts'
import type { ReadOptions } from '../container.ts'
import { checkQuota } from '../quota.ts'
import { failDamaged, failUnsupported } from '../refuse.ts'
import type { Source } from '../source.ts'
import { findZipEnd } from './end.ts'

/** What may follow the last header: the end record, its Zip64 form, or a signature. */
const AFTER_DIRECTORY = ['PK\x05\x06', 'PK\x06\x06', 'PK\x05\x05']

/** yauzl's own reader makes two trips to the thread pool for each entry, which take far longer than parsing it. */
function readerOf(source: Source): yauzl.RandomAccessReader {
  type Done = (error: Error | null, read?: number) => void
  return Object.assign(Reflect.construct(yauzl.RandomAccessReader, []), {
    read(buffer: Buffer, offset: number, length: number, position: number, done: Done) {
      let read: number
      try {
        read = source.read(position, length).copy(buffer, offset)
      } catch (thrown) {
        return done(thrown as Error)
      }
      done(null, read)
    },
  })
}

export function failEncrypted(place: string, what: string): never {
  const remedy = 'Unpack it with its password in another tool, and pack it again without one.'
  fail('container/encrypted', place, `${what} is encrypted.`, remedy)
}

function explain(thrown: unknown, place: string): never {
  if (thrown instanceof WaybillError || isSystemError(thrown)) throw thrown
  const cause = messageOf(thrown)
  if (cause.includes('encryption')) failEncrypted(place, 'The zip')
  if (cause.includes('multi-disk')) failUnsupported(place, 'This is a part of a split zip.')
  return failDamaged(place, `The zip's list of entries is damaged: ${cause.replace(/\.?$/, '.')}`)
}

/** The headers of a zip's central directory, with their names still undecoded. */
export async function readDirectory(
  source: Source,
  place: string,
  { limits, signal }: ReadOptions,
  onHeader: (header: yauzl.Entry) => void,
): Promise<void> {
  const end =
    findZipEnd(source) ?? failDamaged(place, 'The zip has no end record: it is cut short or damaged.')
  try {
    const options = { decodeStrings: false, validateEntrySizes: false }
    const zip = await yauzl.fromRandomAccessReaderPromise(readerOf(source), end, options)
    checkQuota(zip.entryCount, 0, limits, place)
    let bytes = 0
    for await (const header of zip.eachEntry()) {
      bytes += header.uncompressedSize
      checkQuota(0, bytes, limits, place)
      onHeader(header)
      if (zip.entriesRead % 4096 === 0) await new Promise(setImmediate)
      signal?.throwIfAborted()
    }
    // A count that is too low would hide entries without a word.
    if (!AFTER_DIRECTORY.includes(source.read(Number(zip.readEntryCursor), 4).toString('latin1'))) {
      failDamaged(place, "The zip's list of entries does not end where its count says.")
    }
  } catch (thrown) {
    signal?.throwIfAborted()
    explain(thrown, place)
  }
}
