import { crc32 } from 'node:zlib'
import { warning } from '../../../base/diagnostics/diagnostic.ts'
import { type FileEntry, sizeOf } from '../../../base/entry.ts'
import { displayPath, normalizePath } from '../../../base/paths.ts'
import { streamContents } from '../../../io/files/contents.ts'
import type { Listing, ReadOptions, StoredEntry, VisitFile } from '../container.ts'
import type { Compression } from '../decompress/decompress.ts'
import { checkQuota } from '../quota.ts'
import { openCompressedTar } from './compressed.ts'
import { toEntry } from './entry.ts'
import { type Member, readMembers, type Scan } from './members.ts'
import { isUtf8Name } from './parse-header.ts'
import { openPlainTar } from './source.ts'
import { isSparse, sparseContents } from './sparse.ts'

const HARD_LINK = '1'

/** Where detecting a format looks for a manifest. Keeping the start of these spares it a pass over the tar. */
const MAYBE_MANIFEST = /^(\.\/)?([^/]+\/)?[^/]*\.xml(\.txt)?$/i

/** Looks entries up by path. Few tars need that, so the index is brought up to date only when asked. */
function finderFor(entries: StoredEntry[]): (path: string) => StoredEntry | undefined {
  const byPath = new Map<string, StoredEntry>()
  let indexed = 0
  return (path) => {
    for (const entry of entries.slice(indexed)) byPath.set(normalizePath(entry.path), entry)
    indexed = entries.length
    return byPath.get(normalizePath(path))
  }
}

function visitFile(visit: VisitFile, file: FileEntry, { offset, size, crc }: Member, { source }: Scan) {
  const bytes = source.peek(offset, size)
  // A wrong CRC is left for the contents to name.
  const isSound = bytes && (crc === undefined || crc === crc32(bytes))
  return visit(file, isSound ? bytes : streamContents(file.contents))
}

async function list(scan: Scan, { limits, visit }: ReadOptions): Promise<StoredEntry[]> {
  const { source, place, report } = scan
  const entries: StoredEntry[] = []
  const findEarlier = finderFor(entries)
  let [count, size, guessed] = [0, 0, false]

  function add(member: Member, entry: StoredEntry | undefined): void {
    size += Math.max(member.size, entry ? sizeOf(entry) : 0)
    checkQuota(++count, size, limits, place)
    if (!entry) return
    entries.push(entry)
    if (guessed || (isUtf8Name(member.path) && isUtf8Name(member.target))) return
    guessed = true
    const message = `Some names are not UTF-8, and were read as Windows-1252: ${JSON.stringify(entry.path)} is one.`
    report(
      warning('tar/name-encoding', place, message, 'Check them, or make the package again with UTF-8 names.'),
    )
  }

  async function addSparse(member: Member, { path, mode, mtimeMs }: FileEntry): Promise<void> {
    const contents = await sparseContents(member, JSON.stringify(path), scan)
    const file: FileEntry = { kind: 'file', path, mode, mtimeMs, contents }
    add(member, file)
    if (source.compression) await visit?.(file, contents.open())
  }

  await readMembers(scan, (member) => {
    const entry = toEntry(member, findEarlier, scan)
    const file = entry?.kind === 'file' && member.type !== HARD_LINK ? entry : undefined
    if (file && isSparse(member)) return addSparse(member, file)
    add(member, entry)
    if (!file || !source.compression) return undefined
    const keeping = MAYBE_MANIFEST.test(file.path) ? source.keep?.(member.offset, member.size) : undefined
    if (!visit) return keeping
    return keeping
      ? keeping.then(() => visitFile(visit, file, member, scan))
      : visitFile(visit, file, member, scan)
  })
  return entries
}

export async function readTar(
  path: string,
  options: ReadOptions,
  compression?: Compression,
): Promise<Listing> {
  const { report, signal } = options
  const source = compression ? openCompressedTar(path, compression, options) : openPlainTar(path)
  try {
    const scan: Scan = { source, place: displayPath(path), report, signal, metadata: 0 }
    return { entries: await list(scan, options), close: source.close }
  } catch (thrown) {
    await source.close()
    throw thrown
  }
}
