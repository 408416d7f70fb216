import { isUtf8 } from 'node:buffer'
import { type Codec, codePage, utf8, utf16 } from '../base/text/codec.ts'
import { sniffEncoding } from '../base/text/decode.ts'

/** A text file, decoded so that encoding it again gives the very same bytes, byte-order mark and all. */
export interface TextFile {
  text: string
  codec: Codec
}

/** Control characters that text does not hold. Tabs, line and page breaks, escape and DOS's end mark it does. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what tells binary data from text
const CONTROL = /[\0-\x08\x0e-\x19\x1c-\x1f]/

/** An XML or HTML file, or a style sheet, that says it is not UTF-8, though all its bytes so far are ASCII. */
const DECLARES_LEGACY =
  /(?:<\?xml[^>]*encoding=|<meta[^>]*charset=|^@charset )["']?(?:iso-8859|windows-125|latin)/i

let windows1252: Codec | undefined

/** Windows-1252 gives each of the 256 bytes a character of its own, so any other code page survives it too. */
function inCodePage(bytes: Buffer): TextFile {
  windows1252 ??= codePage('windows-1252')
  return { codec: windows1252, text: windows1252.decode(bytes) }
}

function inUtf16(bytes: Buffer, codec: Codec): TextFile | undefined {
  if (bytes.length % 2 !== 0) return undefined
  const text = codec.decode(bytes)
  return CONTROL.test(text) || !text.isWellFormed() ? undefined : { codec, text }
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
  if (marked === 'utf-16le' || marked === 'utf-16be') return inUtf16(bytes, utf16(marked))
  if (!isUtf8(bytes)) return CONTROL.test(bytes.toString('latin1')) ? undefined : inCodePage(bytes)
  const text = bytes.toString()
  if (text.length === bytes.length && DECLARES_LEGACY.test(text.slice(0, 1024))) return inCodePage(bytes)
  return { codec: utf8, text }
}
