import { isAscii, isUtf8 } from 'node:buffer'
import { sniffEncoding } from '../../../text/decode.ts'

/** Turns a file's bytes into text, and that text back into the very same bytes. */
export interface Codec {
  name: string
  decode(bytes: Buffer): string
  encode(text: string): Buffer
  /** Whether it has bytes for every character of `text`. */
  holds(text: string): boolean
}

const utf8: Codec = {
  name: 'utf-8',
  decode: (bytes) => bytes.toString(),
  encode: (text) => Buffer.from(text),
  holds: () => true,
}

function utf16(name: 'utf-16le' | 'utf-16be'): Codec {
  const order = (bytes: Buffer): Buffer => (name === 'utf-16be' ? Buffer.from(bytes).swap16() : bytes)
  return {
    name,
    decode: (bytes) => order(bytes).toString('utf16le'),
    encode: (text) => order(Buffer.from(text, 'utf16le')),
    holds: () => true,
  }
}

/**
 * A byte that is no character by itself, as in Shift JIS, becomes a lone surrogate. No manifest can hold
 * one, so such a byte is kept but never written anew.
 */
function codePage(name: string): Codec {
  const characters = Array.from({ length: 256 }, (_, byte) => {
    if (byte < 0x80) return String.fromCharCode(byte)
    // Without `stream`, some Node releases decode Windows-1252 as Latin-1.
    const character = new TextDecoder(name).decode(Uint8Array.of(byte), { stream: true })
    return character >= '\x80' && character !== '\uFFFD' ? character : String.fromCharCode(0xdc00 + byte)
  })
  const bytes = new Map(characters.map((character, byte) => [character, byte]))
  const asByte = (character: string): string => String.fromCharCode(bytes.get(character) ?? 0)
  return {
    name,
    decode: (data) =>
      data.toString('latin1').replace(/[\x80-\xff]/g, (byte) => characters[byte.charCodeAt(0)] ?? ''),
    encode: (text) => Buffer.from(text.replace(/[\x80-\uffff]/g, asByte), 'latin1'),
    holds: (text) => [...text].every((character) => bytes.has(character)),
  }
}

/** The code page that an XML declaration names, if it names one. */
function declaredCodePage(bytes: Buffer): string | undefined {
  const label = /^\s*<\?xml[^>]*?\sencoding\s*=\s*["']([^"']*)/.exec(bytes.toString('latin1', 0, 256))?.[1]
  try {
    const { encoding } = new TextDecoder(label)
    return encoding.startsWith('utf-') ? undefined : encoding
  } catch {
    return undefined
  }
}

/** Many a model or image starts as UTF-16 without a mark would. Text then goes on with mostly Latin letters. */
function isUtf16(bytes: Buffer, name: 'utf-16le' | 'utf-16be'): boolean {
  if (bytes.length % 2 === 1) return false
  const start = utf16(name).decode(bytes.subarray(0, 2048))
  return start.startsWith('\uFEFF') || (start.match(/[\t\n\r -\xff]/g)?.length ?? 0) > start.length / 2
}

/** The bytes decide. Where they cannot, an XML declaration does, and failing that it is Windows-1252. */
export function codecFor(bytes: Buffer): Codec {
  const marked = sniffEncoding(bytes)
  if (marked && marked !== 'utf-8' && isUtf16(bytes, marked)) return utf16(marked)
  if (!isUtf8(bytes)) return codePage(declaredCodePage(bytes) ?? 'windows-1252')
  const declared = isAscii(bytes) && declaredCodePage(bytes)
  return declared ? codePage(declared) : utf8
}
