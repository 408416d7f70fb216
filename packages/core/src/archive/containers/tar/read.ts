import { isUtf8 } from 'node:buffer'
import { crc32 } from 'node:zlib'
import { fail, warning } from '../../../base/diagnostics/diagnostic.ts'
import { type Contents, type Entry, EXECUTABLE_MODE, normalizeMode, sizeOf } from '../../../base/entry.ts'
import { displayPath, normalizePath } from '../../../base/paths.ts'
import { decodeText } from '../../../base/text/decode.ts'
import { streamContents } from '../../../io/files/contents.ts'
import type { ReadContainer, ReadOptions } from '../container.ts'
import { checkQuota } from '../quota.ts'
import { failDamaged, failUnsupported } from '../refuse.ts'
import { type Member, readMembers, type Scan } from './members.ts'
import { isSparse, sparseContents } from './sparse.ts'
import { bzip2TarSource, gzipTarSource, plainTarSource, type TarSource } from './tape.ts'

const KINDS: Record<string, 'file' | 'folder' | 'link' | 'hard link' | 'special' | 'label'> = {
  0: 'file',
  1: 'hard link',
  2: 'link',
  3: 'special',
  4: 'special',
  5: 'folder',
  6: 'special',
  7: 'file',
  D: 'folder',
  S: 'file',
  V: 'label',
}

/** A tar does not say how its names are encoded. Those that are not UTF-8 mostly come from Windows. */
function decodeName(bytes: Buffer): string {
  return isUtf8(bytes) ? bytes.toString() : decodeText(bytes).text
}

function storedContents({ offset, size, crc }: Member, name: string, { tape, place }: Scan): Contents {
  const stored: Contents = { type: 'disk', file: tape.file, offset, size }
  if (crc === undefined) return stored
  return {
    type: 'stream',
    size,
    async *open() {
      let found = 0
      for await (const block of streamContents(stored)) {
        found = crc32(block, found)
        yield block
      }
      if (found === crc) return
      const message = `${name} is damaged: its contents do not match their CRC.`
      fail('container/crc', place, message, 'Download it again, or make it again.')
    },
  }
}

/** `earlier` holds the entries so far, by their tidied paths. */
async function toEntry(member: Member, earlier: Map<string, Entry>, scan: Scan): Promise<Entry | undefined> {
  const path = decodeName(member.path)
  const name = JSON.stringify(path)
  const date = new Date(member.time * 1000).getTime()
  const base = { path, mode: EXECUTABLE_MODE, mtimeMs: Number.isNaN(date) ? undefined : date }

  switch (KINDS[member.type]) {
    case 'file': {
      // The oldest tars know no type for a folder.
      if (path.endsWith('/') && member.size === 0) return { ...base, kind: 'folder' }
      const contents = await (isSparse(member) ? sparseContents : storedContents)(member, name, scan)
      return { ...base, kind: 'file', mode: normalizeMode(member.mode), contents }
    }
    case 'folder':
      return { ...base, kind: 'folder' }
    case 'link':
      return { ...base, kind: 'link', target: decodeName(member.target) }
    case 'hard link': {
      // It becomes a copy, so it can never lead to anything outside the package.
      const target = decodeName(member.target)
      const original = earlier.get(normalizePath(target))
      if (original && original.kind !== 'folder') return { ...original, path }
      const message = `${name} is a hard link to ${JSON.stringify(target)}, which is no earlier file in the tar.`
      return failDamaged(scan.place, message)
    }
    case 'special': {
      const message = `${name} is a pipe or device, so it was passed over.`
      scan.report(warning('tar/special', scan.place, message, 'Make the package again without it.'))
      return undefined
    }
    case 'label':
      return undefined
    default: {
      const what =
        member.type === 'M'
          ? 'goes on from another volume of a multi-volume tar'
          : `has the unknown type ${JSON.stringify(member.type)}`
      return failUnsupported(scan.place, `${name} ${what}.`)
    }
  }
}

async function list(
  tape: TarSource,
  place: string,
  { limits, report, signal }: ReadOptions,
): Promise<Entry[]> {
  const scan: Scan = { tape, place, report, metadata: 0 }
  const entries: Entry[] = []
  const byPath = new Map<string, Entry>()
  let [count, size, guessed] = [0, 0, false]

  for await (const member of readMembers(scan)) {
    const entry = await toEntry(member, byPath, scan)
    size += Math.max(member.size, entry ? sizeOf(entry) : 0)
    checkQuota(++count, size, limits, place)
    // The reads are synchronous for speed, so give signals and timers their turn.
    if (count % 1024 === 0) await new Promise(setImmediate)
    signal?.throwIfAborted()
    if (!entry) continue
    entries.push(entry)
    byPath.set(normalizePath(entry.path), entry)

    if (guessed || (isUtf8(member.path) && isUtf8(member.target))) continue
    guessed = true
    const message = `Some names are not UTF-8, and were read as Windows-1252: ${JSON.stringify(entry.path)} is one.`
    report(
      warning('tar/name-encoding', place, message, 'Check them, or make the package again with UTF-8 names.'),
    )
  }
  return entries
}

function readerOf(openTape: (path: string, signal?: AbortSignal) => TarSource): ReadContainer {
  return async (path, options) => {
    const tape = openTape(path, options.signal)
    try {
      return { entries: await list(tape, displayPath(path), options), close: tape.close }
    } catch (thrown) {
      await tape.close()
      throw thrown
    }
  }
}

export const readTar: ReadContainer = readerOf(plainTarSource)
export const readTarGz: ReadContainer = readerOf(gzipTarSource)
export const readTarBz2: ReadContainer = readerOf(bzip2TarSource)
