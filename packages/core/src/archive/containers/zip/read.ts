import { isUtf8 } from 'node:buffer'
import { constants } from 'node:fs'
import yauzl from 'yauzl'
import { type Contents, EXECUTABLE_MODE, normalizeMode } from '../../../base/entry.ts'
import { displayPath } from '../../../base/paths.ts'
import { readContents } from '../../../io/files/contents.ts'
import type { ReadContainer, ReadOptions, StoredEntry } from '../container.ts'
import { failDamaged, failUnsupported } from '../refuse.ts'
import { openSource, type Source } from '../source.ts'
import { locateData, type Member, readData } from './data.ts'
import { failEncrypted, readDirectory } from './directory.ts'

interface Listed extends Member {
  /** File type and permission bits, as in `stat`, or 0 if the zip has none. */
  mode: number
  mtimeMs: number
}

const UTF8_NAMES = 1 << 11
/** The systems whose attributes are Unix modes: Unix and macOS. */
const UNIX_HOSTS = [3, 19]
const MAX_LINK = 4096

const METHODS: Record<number, string> = {
  1: 'Shrink',
  6: 'Implode',
  9: 'Deflate64',
  12: 'bzip2',
  14: 'LZMA',
  93: 'Zstandard',
  95: 'xz',
  98: 'PPMd',
}

/** Many tools write UTF-8 without saying so, and CP437 text is hardly ever valid UTF-8 by chance. */
function decodeName({ fileNameRaw, extraFields }: yauzl.Entry): string {
  return yauzl.getFileNameLowLevel(isUtf8(fileNameRaw) ? UTF8_NAMES : 0, fileNameRaw, extraFields, true)
}

function timeOf(header: yauzl.Entry): number {
  const time = header.getLastModDate().getTime()
  // The extended timestamp has 32 bits. Only the DOS date tells 2038 and later from before 1970.
  return time < 0 && 1980 + (header.lastModFileDate >> 9) >= 2038 ? time + 2 ** 32 * 1000 : time
}

function toListed(header: yauzl.Entry, place: string): Listed {
  const name = decodeName(header)
  const method = header.compressionMethod
  if (header.isEncrypted()) failEncrypted(place, JSON.stringify(name))
  if (!header.canDecodeFileData()) {
    const how = METHODS[method] ?? `method ${method}`
    failUnsupported(
      place,
      `${JSON.stringify(name)} is compressed with ${how}, and Waybill reads only Deflate.`,
    )
  }
  return {
    name,
    rawName: header.fileNameRaw.toString('latin1'),
    deflated: header.isCompressed(),
    crc: header.crc32,
    size: header.uncompressedSize,
    packedSize: header.compressedSize,
    offset: header.relativeOffsetOfLocalHeader,
    mode: UNIX_HOSTS.includes(header.versionMadeBy >> 8) ? header.externalFileAttributes >>> 16 : 0,
    mtimeMs: timeOf(header),
  }
}

/** Where each entry's data starts. Entries that share data are how the worst zip bombs are made. */
function locateAll(source: Source, members: Listed[], place: string): Map<Listed, number> {
  const starts = new Map<Listed, number>()
  let end = 0
  for (const member of members.toSorted((a, b) => a.offset - b.offset)) {
    const start = locateData(source, member, place)
    if (member.offset < end) failDamaged(place, `${JSON.stringify(member.name)} overlaps another entry.`)
    end = start + member.packedSize
    if (end > source.size) failDamaged(place, `${JSON.stringify(member.name)} runs past the end of the zip.`)
    starts.set(member, start)
  }
  return starts
}

async function list(source: Source, place: string, options: ReadOptions): Promise<StoredEntry[]> {
  const members: Listed[] = []
  await readDirectory(source, place, options, (header) => members.push(toListed(header, place)))
  const starts = locateAll(source, members, place)

  const entries: StoredEntry[] = []
  for (const member of members) {
    const { name: path, size, packedSize, mode, mtimeMs } = member
    const start = starts.get(member) as number
    const contents: Contents = { type: 'stream', size, open: () => readData(source, member, start, place) }
    if (/[/\\]$/.test(path) || (size === 0 && (mode & constants.S_IFMT) === constants.S_IFDIR)) {
      entries.push({ kind: 'folder', path, mode: EXECUTABLE_MODE, mtimeMs })
    } else if ((mode & constants.S_IFMT) === constants.S_IFLNK) {
      // One bit, which no checksum covers, makes a file a link.
      const target = size > MAX_LINK ? undefined : await readContents(contents)
      if (!target || !isUtf8(target)) {
        failDamaged(place, `${JSON.stringify(path)} is marked as a link, but holds no path in UTF-8.`)
      }
      entries.push({ kind: 'link', path, mode: EXECUTABLE_MODE, mtimeMs, target: target.toString() })
    } else {
      entries.push({ kind: 'file', path, mode: normalizeMode(mode), mtimeMs, contents, packedSize })
    }
  }
  return entries
}

export const readZip: ReadContainer = async (path, options) => {
  const source = openSource(path)
  try {
    return { entries: await list(source, displayPath(path), options), close: source.close }
  } catch (thrown) {
    source.close()
    throw thrown
  }
}
