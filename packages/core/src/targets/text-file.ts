import { isUtf8 } from 'node:buffer'
import { type DecodedText, sniffEncoding } from '../text/decode.ts'

/** A text file, decoded so that encoding it again gives the very same bytes, byte-order mark and all. */
export interface TextFile extends DecodedText {
  /** `undefined` if the encoding lacks one of the characters. */
  encode(text: string): Buffer | undefined
}

/** Control characters that text does not hold. Tabs, line and page breaks, escape and DOS's end mark it does. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what tells binary data from text
const CONTROL = /[\0-\x08\x0e-\x19\x1c-\x1f]/

/** An XML or HTML file, or a style sheet, that says it is not UTF-8, though all its bytes so far are ASCII. */
const DECLARES_LEGACY =
  /(?:<\?xml[^>]*encoding=|<meta[^>]*charset=|^@charset )["']?(?:iso-8859|windows-125|latin)/i

let highHalf: string | undefined

/** Windows-1252 gives each of the 256 bytes a character of its own, so any other code page survives it too. */
function windows1252(bytes: Buffer): TextFile {
  const upper = Uint8Array.from({ length: 128 }, (_, index) => index + 128)
  highHalf ??= new TextDecoder('windows-1252').decode(upper, { stream: true })
  const table = highHalf
  return {
    encoding: 'windows-1252',
    text: bytes.toString('latin1').replace(/[\x80-\xff]/g, (byte) => table.charAt(byte.charCodeAt(0) - 128)),
    encode(text) {
      let fits = true
      const latin1 = text.replace(/[\x80-\uffff]/g, (character) => {
        fits &&= table.includes(character)
        return String.fromCharCode(table.indexOf(character) + 128)
      })
      return fits ? Buffer.from(latin1, 'latin1') : undefined
    },
  }
}

function utf16(bytes: Buffer, encoding: 'utf-16le' | 'utf-16be'): TextFile | undefined {
  if (bytes.length % 2 !== 0) return undefined
  const ordered = (own: Buffer): Buffer => (encoding === 'utf-16be' ? own.swap16() : own)
  const text = ordered(Buffer.from(bytes)).toString('utf16le')
  if (CONTROL.test(text) || !text.isWellFormed()) return undefined
  return { encoding, text, encode: (next) => ordered(Buffer.from(next, 'utf16le')) }
}

/** Whether a file's first bytes already show it to be binary, so that the rest need not be read. */
export function startsBinary(start: Buffer): boolean {
  if (sniffEncoding(start)?.startsWith('utf-16')) return start.includes(Buffer.alloc(4))
  // A PDF may be all ASCII, but holds offsets that a change of length would break.
  return start.includes(0) || start.toString('latin1', 0, 5) === '%PDF-'
}

/** Returns `undefined` for a binary file. */
export function readText(bytes: Buffer): TextFile | undefined {
  if (startsBinary(bytes)) return undefined
  const marked = sniffEncoding(bytes)
  if (marked === 'utf-16le' || marked === 'utf-16be') return utf16(bytes, marked)
  if (!isUtf8(bytes)) return CONTROL.test(bytes.toString('latin1')) ? undefined : windows1252(bytes)
  const text = bytes.toString()
  if (text.length === bytes.length && DECLARES_LEGACY.test(text.slice(0, 1024))) return windows1252(bytes)
  return { encoding: 'utf-8', text, encode: (next) => Buffer.from(next) }
}
