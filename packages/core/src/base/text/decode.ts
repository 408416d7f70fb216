import { isUtf8 } from 'node:buffer'
import { type Report, warning } from '../diagnostics/diagnostic.ts'

export type UnicodeEncoding = 'utf-8' | 'utf-16le' | 'utf-16be'

/** The encoding that the first bytes show: a byte-order mark, or the zero bytes of ASCII in UTF-16. */
export function sniffEncoding([a, b, c]: Uint8Array): UnicodeEncoding | undefined {
  if (a === 0xef && b === 0xbb && c === 0xbf) return 'utf-8'
  if ((a === 0xff && b === 0xfe) || (a && b === 0)) return 'utf-16le'
  if ((a === 0xfe && b === 0xff) || (a === 0 && b)) return 'utf-16be'
  return undefined
}

export interface DecodedText {
  text: string
  encoding: UnicodeEncoding | 'windows-1252'
}

export function decodeAs(encoding: string, bytes: Uint8Array): string {
  const decoder = new TextDecoder(encoding)
  // Without `stream`, some Node releases decode Windows-1252 as Latin-1, which loses "€" and curly quotes.
  return decoder.decode(bytes, { stream: true }) + decoder.decode()
}

/** Decodes a text file that cannot declare its encoding. What is not Unicode is taken for Windows-1252. */
export function decodeText(bytes: Uint8Array): DecodedText {
  const encoding = sniffEncoding(bytes) ?? (isUtf8(bytes) ? 'utf-8' : 'windows-1252')
  return { text: decodeAs(encoding, bytes), encoding }
}

/** Decodes a file that the user wrote, and warns with this code if its encoding had to be guessed. */
export function decodeUserFile(bytes: Uint8Array, file: string, code: string, report: Report): DecodedText {
  const { text, encoding } = decodeText(bytes)
  if (encoding === 'windows-1252') {
    const at = text.search(/[^\0-\x7f]/)
    const message = `The file is not UTF-8, so it was read as Windows-1252, in which this is "${text[at]}".`
    report(warning(code, `${file}:${lineAndColumn(text, at)}`, message, 'Save it as UTF-8.'))
  }
  return { text, encoding }
}

/** `line:column` of an offset in a text, both counted from 1. */
export function lineAndColumn(text: string, offset: number): string {
  const lines = text.slice(0, offset).split(/\r\n|\r|\n/)
  return `${lines.length}:${(lines.at(-1)?.length ?? 0) + 1}`
}
