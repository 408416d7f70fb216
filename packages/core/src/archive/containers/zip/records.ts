/** The fixed structures of a zip file, as PKWARE's APPNOTE lays them out. */

export interface ZipRecord {
  /** UTF-8, with a trailing slash for a folder. */
  name: Buffer
  /** File type and permission bits, as in `stat`. */
  mode: number
  /** Seconds since 1970. */
  time: number
  stored: boolean
  crc: number
  size: number
  compressedSize: number
  /** Where its local header starts. */
  offset: number
  /** Its sizes take 64 bits, however small they are. */
  zip64?: boolean
  /** Its contents follow its name directly. Only for a small entry at the start of the zip. */
  noExtraFields?: boolean
}

const MAX_16 = 0xffff
const MAX_32 = 0xffffffff
const MADE_ON_UNIX = 3 << 8
const VERSION = { stored: 10, deflateOrFolder: 20, zip64: 45 }
const UTF8_NAMES = 1 << 11
const DEFLATE = 8
const DOS_FOLDER = 0x10
const [ZIP64_FIELD, TIME_FIELD] = [0x0001, 0x5455]
const HAS_MODIFIED_TIME = 1

const FIRST_DOS_TIME = Date.UTC(1980, 0, 1) / 1000
const LAST_DOS_TIME = Date.UTC(2107, 11, 31, 23, 59, 58) / 1000

let lastTime = { seconds: Number.NaN, dos: 0 }

/** The DOS date and time, in UTC so that the time zone cannot change the bytes. */
function dosTime(seconds: number): number {
  if (seconds !== lastTime.seconds) {
    const at = new Date(Math.min(Math.max(seconds, FIRST_DOS_TIME), LAST_DOS_TIME) * 1000)
    const date = ((at.getUTCFullYear() - 1980) << 9) | ((at.getUTCMonth() + 1) << 5) | at.getUTCDate()
    const time = (at.getUTCHours() << 11) | (at.getUTCMinutes() << 5) | (at.getUTCSeconds() >> 1)
    lastTime = { seconds, dos: date * 0x10000 + time }
  }
  return lastTime.dos
}

/**
 * Whether the sizes need 64 bits. The local header is laid out before the compressed size is known,
 * so this allows for the little that deflate can add.
 */
function isLarge({ size, stored, zip64, noExtraFields }: ZipRecord): boolean {
  return (zip64 && !noExtraFields) || (stored ? size : size * 1.001) >= MAX_32
}

function isFolder({ name }: ZipRecord): boolean {
  return name[name.length - 1] === 0x2f
}

/** Where headers are put together. `Buffer`'s checked writes are a noticeable cost in a tree of small files. */
const scratch = new Uint8Array(MAX_16 + 128)
const view = new DataView(scratch.buffer)
const LITTLE_ENDIAN = true

const put16 = (at: number, value: number): void => view.setUint16(at, value, LITTLE_ENDIAN)
const put32 = (at: number, value: number): void => view.setUint32(at, value, LITTLE_ENDIAN)

/** Writes the extra fields from `start` on, and returns their end. `wide` holds the values for the Zip64 field. */
function putExtraFields({ time, noExtraFields }: ZipRecord, start: number, wide: number[]): number {
  let at = start
  if (wide.length > 0) {
    put16(at, ZIP64_FIELD)
    put16(at + 2, 8 * wide.length)
    at += 4
    for (const value of wide) {
      view.setBigUint64(at, BigInt(value), LITTLE_ENDIAN)
      at += 8
    }
  }
  if (noExtraFields) return at
  // Readers take the DOS time for local time. Info-ZIP's extended timestamp tells them the true one.
  put16(at, TIME_FIELD)
  put16(at + 2, 5)
  scratch[at + 4] = HAS_MODIFIED_TIME
  put32(at + 5, Math.min(Math.max(time, 0), MAX_32))
  return at + 9
}

/**
 * A local or central header: `fixed` bytes, the name and the extra fields. The 26 bytes that both kinds
 * share start at `shared`.
 */
function header(record: ZipRecord, signature: number, fixed: number, shared: number, wide: number[]): Buffer {
  const { name } = record
  if (name.length > MAX_16) throw new RangeError(`A zip cannot hold a name of ${name.length} bytes.`)
  const large = isLarge(record)
  const plain = record.stored && !isFolder(record) ? VERSION.stored : VERSION.deflateOrFolder
  const end = putExtraFields(record, fixed + name.length, wide)

  put32(0, signature)
  put16(shared, large || record.offset >= MAX_32 ? VERSION.zip64 : plain)
  put16(shared + 2, UTF8_NAMES)
  put16(shared + 4, record.stored ? 0 : DEFLATE)
  put32(shared + 6, dosTime(record.time))
  put32(shared + 10, record.crc)
  put32(shared + 14, large ? MAX_32 : record.compressedSize)
  put32(shared + 18, large ? MAX_32 : record.size)
  put16(shared + 22, name.length)
  put16(shared + 24, end - fixed - name.length)
  scratch.set(name, fixed)
  return Buffer.from(scratch.subarray(0, end))
}

export function localHeader(record: ZipRecord): Buffer {
  return header(record, 0x04034b50, 30, 4, isLarge(record) ? [record.size, record.compressedSize] : [])
}

export function centralHeader(record: ZipRecord): Buffer {
  const wide = isLarge(record) ? [record.size, record.compressedSize] : []
  if (record.offset >= MAX_32) wide.push(record.offset)
  put16(4, MADE_ON_UNIX | VERSION.zip64)
  // No comment, the first disk, and no internal attributes.
  put16(32, 0)
  put32(34, 0)
  put32(38, record.mode * 0x10000 + (isFolder(record) ? DOS_FOLDER : 0))
  put32(42, Math.min(record.offset, MAX_32))
  return header(record, 0x02014b50, 46, 6, wide)
}

/** What follows the central directory, which has `count` headers in `size` bytes from `offset` on. */
export function endRecords(count: number, offset: number, size: number, zip64 = false): Buffer {
  const end = Buffer.alloc(22)
  end.writeUInt32LE(0x06054b50, 0)
  end.writeUInt16LE(Math.min(count, MAX_16), 8)
  end.writeUInt16LE(Math.min(count, MAX_16), 10)
  end.writeUInt32LE(Math.min(size, MAX_32), 12)
  end.writeUInt32LE(Math.min(offset, MAX_32), 16)
  if (!zip64 && count < MAX_16 && size < MAX_32 && offset < MAX_32) return end

  const end64 = Buffer.alloc(56)
  end64.writeUInt32LE(0x06064b50, 0)
  end64.writeBigUInt64LE(44n, 4)
  end64.writeUInt16LE(MADE_ON_UNIX | VERSION.zip64, 12)
  end64.writeUInt16LE(VERSION.zip64, 14)
  end64.writeBigUInt64LE(BigInt(count), 24)
  end64.writeBigUInt64LE(BigInt(count), 32)
  end64.writeBigUInt64LE(BigInt(size), 40)
  end64.writeBigUInt64LE(BigInt(offset), 48)

  const locator = Buffer.alloc(20)
  locator.writeUInt32LE(0x07064b50, 0)
  locator.writeBigUInt64LE(BigInt(offset + size), 8)
  locator.writeUInt32LE(1, 16)
  return Buffer.concat([end64, locator, end])
}
