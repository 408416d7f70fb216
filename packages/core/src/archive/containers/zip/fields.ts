/* An entry's name, time and 64-bit sizes, each of which an extra field may state in place of the header. */
import { isUtf8 } from 'node:buffer'
import { crc32 } from 'node:zlib'
import type { Window } from './window.ts'

/** What the extra fields say, of those that matter here. */
export interface ExtraFields {
  /** The values of the header that did not fit in it, in the header's order. */
  zip64?: number[]
  /** A name in UTF-8, and the CRC of the header's name when this one was written. */
  unicode?: { name: string; crc: number }
  mtimeMs?: number
}

const ZIP64 = 0x0001
const NTFS = 0x000a
const PKWARE_UNIX = 0x000d
const EXTENDED_TIME = 0x5455
/** Info-ZIP's first Unix field, which macOS's Archive Utility wrote long after Info-ZIP had replaced it. */
const OLD_UNIX = 0x5855
const UNICODE_PATH = 0x7075

const MS_FROM_1601_TO_1970 = 11_644_473_600_000

const CP437_UPPER_HALF =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐' +
  '└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0'

/** Reads the fields from `start` to `end` in the window. What is no whole field is padding, as zipalign adds. */
export function readExtraFields({ bytes, view }: Window, start: number, end: number): ExtraFields {
  const fields: ExtraFields = { zip64: undefined, unicode: undefined, mtimeMs: undefined }
  let oldTime: number | undefined
  for (let at = start + 4; at <= end; ) {
    const id = view.getUint16(at - 4, true)
    const length = view.getUint16(at - 2, true)
    if (at + length > end) break

    if (id === EXTENDED_TIME && length >= 5 && view.getUint8(at) & 1) {
      fields.mtimeMs ??= view.getInt32(at + 1, true) * 1000
    } else if (id === NTFS && length === 32 && view.getUint32(at + 4, true) === 0x180001) {
      // Some writers leave the times that they do not know at zero.
      const ticks = view.getUint32(at + 8, true) + view.getInt32(at + 12, true) * 2 ** 32
      if (ticks > 0) fields.mtimeMs ??= Math.trunc(ticks / 10_000 - MS_FROM_1601_TO_1970)
    } else if ((id === OLD_UNIX || id === PKWARE_UNIX) && length >= 8) {
      oldTime = view.getInt32(at + 4, true) * 1000
    } else if (id === ZIP64) {
      fields.zip64 ??= []
      for (let next = at; next + 8 <= at + length; next += 8) {
        fields.zip64.push(Number(view.getBigUint64(next, true)))
      }
    } else if (id === UNICODE_PATH && length > 5 && view.getUint8(at) === 1) {
      fields.unicode ??= {
        crc: view.getUint32(at + 1, true),
        name: bytes.toString('utf8', at + 5, at + length),
      }
    }
    at += length + 4
  }
  fields.mtimeMs ??= oldTime
  return fields
}

/**
 * `raw` has one character for each byte. Many tools write UTF-8 without saying so, and CP437 text is hardly
 * ever valid UTF-8 by chance.
 */
export function decodeName(raw: string, { unicode }: ExtraFields): string {
  if (!unicode && !/[\x80-\xff]/.test(raw)) return raw
  const bytes = Buffer.from(raw, 'latin1')
  if (unicode?.crc === crc32(bytes)) return unicode.name
  if (isUtf8(bytes)) return bytes.toString()
  return raw.replace(/[\x80-\xff]/g, (byte) => CP437_UPPER_HALF.charAt(byte.charCodeAt(0) - 0x80))
}

/** Milliseconds since 1970. `dos` is the header's date and time, which is local time. */
export function decodeTime(dos: number, { mtimeMs }: ExtraFields): number {
  const year = 1980 + (dos >>> 25)
  // Unix times have 32 bits. Only the DOS date tells 2038 and later from before 1970.
  if (mtimeMs !== undefined) return mtimeMs < 0 && year >= 2038 ? mtimeMs + 2 ** 32 * 1000 : mtimeMs
  const [month, day] = [(dos >>> 21) & 15, (dos >>> 16) & 31]
  return new Date(year, month - 1, day, (dos >>> 11) & 31, (dos >>> 5) & 63, (dos & 31) * 2).getTime()
}
