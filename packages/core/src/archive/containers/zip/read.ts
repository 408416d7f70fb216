import { isUtf8 } from 'node:buffer'
import { constants } from 'node:fs'
import { type Contents, EXECUTABLE_MODE, normalizeMode } from '../../../base/entry.ts'
import { displayPath } from '../../../base/paths.ts'
import { readContents } from '../../../io/files/contents.ts'
import type { ReadContainer, StoredEntry } from '../container.ts'
import { createInflater } from '../decompress/inflater.ts'
import { failDamaged } from '../refuse.ts'
import { openSource } from '../source.ts'
import { readData, type Zip } from './data.ts'
import { type Member, readDirectory } from './directory.ts'
import { checkLocalHeaders } from './local-headers.ts'
import { DEFLATE, STORED } from './methods.ts'

const { S_IFMT, S_IFDIR, S_IFLNK } = constants
const MAX_LINK = 4096

function contentsOf(zip: Zip, member: Member): Contents {
  return { type: 'stream', size: member.size, open: () => readData(zip, member) }
}

function isFolder({ name, size, mode }: Member): boolean {
  return name.endsWith('/') || name.endsWith('\\') || (size === 0 && (mode & S_IFMT) === S_IFDIR)
}

async function toLink(zip: Zip, member: Member): Promise<StoredEntry> {
  const { name: path, size, mtimeMs } = member
  // One bit, which no checksum covers, makes a file a link.
  const target = size > MAX_LINK ? undefined : await readContents(contentsOf(zip, member))
  if (!target || !isUtf8(target)) {
    failDamaged(zip.place, `${JSON.stringify(path)} is marked as a link, but holds no path in UTF-8.`)
  }
  return { kind: 'link', path, mode: EXECUTABLE_MODE, mtimeMs, target: target.toString() }
}

function toFile(zip: Zip, member: Member): StoredEntry {
  const { name: path, method, mtimeMs, packedSize, crc } = member
  const deflated = method === DEFLATE
  const dataOffset = deflated || method === STORED ? member.dataOffset : undefined
  const [mode, contents] = [normalizeMode(member.mode), contentsOf(zip, member)]
  return { kind: 'file', path, mode, mtimeMs, contents, packedSize, crc, dataOffset, deflated }
}

export const readZip: ReadContainer = async (path, options) => {
  const zip: Zip = { source: openSource(path), inflater: createInflater(), place: displayPath(path) }
  function close(): void {
    zip.inflater.close()
    zip.source.close()
  }

  try {
    const members = await readDirectory(zip.source, zip.place, options)
    checkLocalHeaders(zip.source, members, zip.place, options.report)
    const entries: StoredEntry[] = []
    for (const member of members) {
      if (isFolder(member)) {
        entries.push({ kind: 'folder', path: member.name, mode: EXECUTABLE_MODE, mtimeMs: member.mtimeMs })
      } else
        entries.push((member.mode & S_IFMT) === S_IFLNK ? await toLink(zip, member) : toFile(zip, member))
    }
    return { entries, close }
  } catch (thrown) {
    close()
    throw thrown
  }
}
