import { statSync } from 'node:fs'
import {
  type Contents,
  type Diagnostic,
  type DiskContents,
  displayPath,
  type Entry,
  error,
  sizeOf,
  warning,
} from '@waybill/core/base'
import { readInto, streamContents } from '@waybill/core/io'
import type Vinyl from 'vinyl'
import { originOf } from './from-vinyl.ts'

const REPLACEMENT = '\uFFFD'
const BOM = Buffer.from('\uFEFF')

/** `patched` is UTF-8 that holds the character which a decoder puts for bytes that it cannot read. */
async function classify(contents: Contents): Promise<'text' | 'patched' | 'binary'> {
  const decoder = new TextDecoder('utf-8', { fatal: true })
  let patched = false
  try {
    for await (const block of streamContents(contents)) {
      if (decoder.decode(block, { stream: true }).includes(REPLACEMENT)) patched = true
    }
    decoder.decode()
  } catch (thrown) {
    if (thrown instanceof TypeError) return 'binary'
    throw thrown
  }
  return patched ? 'patched' : 'text'
}

async function isPatched(contents: Contents): Promise<boolean> {
  // A search of the bytes is far quicker than decoding them, and settles nearly every file.
  if (contents.type === 'memory' && !(contents.bytes as Buffer).includes(REPLACEMENT)) return false
  return (await classify(contents)) === 'patched'
}

function startsWithBom(original: DiskContents): boolean {
  const start = Buffer.alloc(BOM.length)
  readInto(original, start, 0)
  return start.equals(BOM)
}

/** Finds what `src()` does to files by default: Gulp 5 decodes them as UTF-8, and both versions drop a BOM. */
export async function checkDecoding(file: Vinyl, entry: Entry): Promise<Diagnostic[]> {
  if (entry.kind !== 'file' || file.contents === null) return []
  const stats = statSync(originOf(file), { throwIfNoEntry: false })
  if (!stats?.isFile()) return []
  const original: DiskContents = { type: 'disk', file: originOf(file), size: stats.size }
  const place = displayPath(original.file)

  if ((await isPatched(entry.contents)) && (await classify(original)) === 'binary') {
    const message = 'The file is not UTF-8 text, but was decoded as such on its way here, which corrupted it.'
    return [error('gulp/corrupted', place, message, 'Read it with src(globs, { encoding: false }).')]
  }
  if (sizeOf(entry) === stats.size - BOM.length && startsWithBom(original)) {
    const remedy = 'To keep it, give src() `encoding: false`, or in Gulp 4 `removeBOM: false`.'
    return [warning('gulp/bom-removed', place, 'Gulp took the byte-order mark off this file.', remedy)]
  }
  return []
}
