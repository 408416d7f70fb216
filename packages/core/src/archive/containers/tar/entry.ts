import { crc32 } from 'node:zlib'
import { warning } from '../../../base/diagnostics/diagnostic.ts'
import { type Contents, EXECUTABLE_MODE, normalizeMode } from '../../../base/entry.ts'
import { streamContents } from '../../../io/files/contents.ts'
import type { StoredEntry } from '../container.ts'
import { failCrc, failDamaged, failUnsupported } from '../refuse.ts'
import { failTruncated, type Member, type Scan } from './members.ts'
import { decodeName } from './parse-header.ts'

const KINDS: Record<string, 'file' | 'folder' | 'link' | 'hard link' | 'special' | 'no entry'> = {
  0: 'file',
  1: 'hard link',
  2: 'link',
  3: 'special',
  4: 'special',
  5: 'folder',
  6: 'special',
  7: 'file',
  // Solaris's access control list for the next member.
  A: 'no entry',
  D: 'folder',
  S: 'file',
  // A volume label.
  V: 'no entry',
}

/** The furthest from 1970 that a `Date` can be. */
const MAX_TIME = 8.64e15

async function* readData(
  scan: Scan,
  path: string,
  offset: number,
  size: number,
  crc: number | undefined,
): AsyncGenerator<Uint8Array> {
  let [length, found] = [0, 0]
  for await (const block of streamContents(scan.source.contents(offset, size))) {
    if (crc !== undefined) found = crc32(block, found)
    length += block.length
    yield block
  }
  if (length < size) failTruncated(scan, `in ${JSON.stringify(path)}`)
  if (found !== (crc ?? 0)) {
    failCrc(scan.place, `${JSON.stringify(path)} is damaged: its contents do not match their CRC.`)
  }
}

function toFile(
  { offset, size, crc, mode }: Member,
  path: string,
  mtimeMs: number | undefined,
  scan: Scan,
): StoredEntry {
  const contents: Contents = { type: 'stream', size, open: () => readData(scan, path, offset, size, crc) }
  const dataOffset = scan.source.compression ? undefined : offset
  return { kind: 'file', path, mode: normalizeMode(mode), mtimeMs, contents, crc, dataOffset }
}

/** The entry that a member stands for, if any. `findEarlier` gives the latest entry so far with a path. */
export function toEntry(
  member: Member,
  findEarlier: (path: string) => StoredEntry | undefined,
  scan: Scan,
): StoredEntry | undefined {
  const path = decodeName(member.path)
  const time = Math.trunc(member.time * 1000)
  const mtimeMs = Math.abs(time) <= MAX_TIME ? time : undefined
  const kind = KINDS[member.type]
  if (kind === 'file') return toFile(member, path, mtimeMs, scan)

  const name = JSON.stringify(path)
  switch (kind) {
    case 'folder':
      return { kind: 'folder', path, mode: EXECUTABLE_MODE, mtimeMs }
    case 'link':
      return { kind: 'link', path, mode: EXECUTABLE_MODE, mtimeMs, target: decodeName(member.target) }
    case 'hard link': {
      // It becomes a copy, so it can never lead to anything outside the package.
      const target = decodeName(member.target)
      const original = findEarlier(target)
      if (original && original.kind !== 'folder') return { ...original, path }
      const message = `${name} is a hard link to ${JSON.stringify(target)}, which is no earlier file in the tar.`
      return failDamaged(scan.place, message)
    }
    case 'special': {
      const message = `${name} is a pipe or device, so it was skipped.`
      scan.report(warning('tar/special', scan.place, message, 'Make the package again without it.'))
      return undefined
    }
    case 'no entry':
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
