import type { Source } from '../source.ts'

/** What a zip's end record says, with positions counted from the start of the file. */
export interface ZipEnd {
  count: number
  /** Where the central directory starts. */
  directory: number
  /** How many bytes lie in front of the zip that its offsets do not allow for. */
  shift: number
  /** How many bytes follow the zip. Zeros alone do not count, since bsdtar pads what it writes to a pipe. */
  trailing: number
  split: boolean
}

export const LOCAL_HEADER = 30
export const LOCAL_SIGNATURE = 0x04034b50
export const CENTRAL_SIGNATURE = 0x02014b50

const RECORD = 22
const LOCATOR = 20
const RECORD_64 = 56
const MAX_FIELD = 0xffff
/** Other readers look only as far back as the longest comment reaches. */
const SEARCHES = [RECORD + MAX_FIELD, 1024 * 1024]
/** What Deflate puts in front of bytes that it cannot shrink. */
const STORED_BLOCK_HEADER = 5

export function signatureAt(source: Source, position: number): number | undefined {
  const bytes = position >= 0 ? source.read(position, 4) : undefined
  return bytes?.length === 4 ? bytes.readUInt32LE() : undefined
}

/** The positions in `bytes` at which a signature starts a record of this length, from the last to the first. */
function* recordsIn(bytes: Buffer, signature: string, length: number): Generator<number> {
  for (let at = bytes.length - length; at >= 0; at--) {
    at = bytes.lastIndexOf(signature, at, 'latin1')
    if (at >= 0) yield at
  }
}

/** The fields of the record at `position`, or of its Zip64 form, which then lies at `start`. */
function readRecord(source: Source, position: number) {
  if (signatureAt(source, position - LOCATOR) === 0x07064b50) {
    const stated = Number(source.read(position - LOCATOR + 8, 8).readBigUInt64LE())
    for (const start of [position - LOCATOR - RECORD_64, stated]) {
      if (start + RECORD_64 > position || signatureAt(source, start) !== 0x06064b50) continue
      const record = source.read(start, RECORD_64)
      const wide = (at: number): number => Number(record.readBigUInt64LE(at))
      return { start, disk: record.readUInt32LE(16), count: wide(32), size: wide(40), offset: wide(48) }
    }
  }
  const record = source.read(position, RECORD)
  const [disk, count] = [record.readUInt16LE(4), record.readUInt16LE(10)]
  return { start: position, disk, count, size: record.readUInt32LE(12), offset: record.readUInt32LE(16) }
}

/**
 * Whether the zip that starts here is inside another. If that one is cut short, the inner end record
 * is the last in the file, and must not pass for the package's.
 */
function isInnerZip(source: Source, start: number): boolean {
  const from = Math.max(0, start - LOCAL_HEADER - 2 * MAX_FIELD)
  const before = source.read(from, start - from)
  for (const at of recordsIn(before, 'PK\x03\x04', LOCAL_HEADER)) {
    const gap =
      before.length - at - LOCAL_HEADER - before.readUInt16LE(at + 26) - before.readUInt16LE(at + 28)
    if (gap === 0 || gap === STORED_BLOCK_HEADER) return true
  }
  // It may lie deeper in an entry, as in a stored tar. Only a whole zip in front is surely not around it.
  const followsZip =
    signatureAt(source, start - RECORD) === 0x06054b50 && before.readUInt16LE(before.length - 2) === 0
  return signatureAt(source, 0) === LOCAL_SIGNATURE && !followsZip
}

function search(source: Source, length: number): ZipEnd | undefined {
  const from = Math.max(0, source.size - length)
  const tail = source.read(from, source.size - from)
  const used = tail.findLastIndex((byte) => byte !== 0) + 1
  // A record at the very end that leads nowhere: the zip is split or damaged, unless this is a comment's text.
  let faulty: ZipEnd | undefined

  for (const at of recordsIn(tail, 'PK\x05\x06', RECORD)) {
    const end = at + RECORD + tail.readUInt16LE(at + 20)
    const trailing = end >= used ? 0 : tail.length - end
    if (end > tail.length || (faulty && trailing > 0)) continue
    const { start, disk, count, size, offset } = readRecord(source, from + at)
    const found = { count, directory: offset, shift: 0, trailing, split: disk !== 0 }
    const shift = start - size - offset

    if (shift > 0 && !found.split && signatureAt(source, offset + shift) === CENTRAL_SIGNATURE) {
      if (!isInnerZip(source, shift)) return { ...found, directory: offset + shift, shift }
    } else if (count === 0 && size === 0 ? shift === 0 : signatureAt(source, offset) === CENTRAL_SIGNATURE) {
      return found
    } else if (trailing === 0) faulty ??= found
  }
  return faulty
}

/** A zip is read from its end, and other bytes may lie both before and after it. */
export function findZipEnd(source: Source): ZipEnd | undefined {
  for (const length of SEARCHES) {
    const found = search(source, length)
    if (found || length >= source.size) return found
  }
  return undefined
}
