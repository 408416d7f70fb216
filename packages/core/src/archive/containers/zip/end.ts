import type { Source } from '../source.ts'

const SIGNATURE = Buffer.from('PK\x05\x06', 'latin1')
const RECORD = 22
const MAX_COMMENT = 0xffff

/**
 * Where a zip ends, if the file has an end record. Zeros may follow, since bsdtar pads what it writes
 * to a pipe.
 */
export function findZipEnd(source: Source): number | undefined {
  const start = Math.max(0, source.size - RECORD - MAX_COMMENT)
  const tail = source.read(start, source.size - start)
  const used = tail.findLastIndex((byte) => byte !== 0) + 1
  for (let from = tail.length - RECORD; from >= 0; from--) {
    from = tail.lastIndexOf(SIGNATURE, from)
    if (from < 0) break
    const end = from + RECORD + tail.readUInt16LE(from + 20)
    if (end >= used && end <= tail.length) return start + end
  }
  return undefined
}
