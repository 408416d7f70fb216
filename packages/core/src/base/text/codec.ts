import { decodeAs } from './decode.ts'

/** Turns a file's bytes into text, and that text back into the very same bytes. */
export interface Codec {
  name: string
  decode(bytes: Buffer): string
  encode(text: string): Buffer
  /** Whether it has bytes for every character of `text`. */
  holds(text: string): boolean
}

export const utf8: Codec = {
  name: 'utf-8',
  decode: (bytes) => bytes.toString(),
  encode: (text) => Buffer.from(text),
  holds: () => true,
}

export function utf16(name: 'utf-16le' | 'utf-16be'): Codec {
  const order = (bytes: Buffer): Buffer => (name === 'utf-16be' ? Buffer.from(bytes).swap16() : bytes)
  return {
    name,
    decode: (bytes) => order(bytes).toString('utf16le'),
    encode: (text) => order(Buffer.from(text, 'utf16le')),
    holds: () => true,
  }
}

/**
 * A byte that is no character by itself, as in Shift JIS, becomes a lone surrogate. No well-formed text holds
 * one, so such a byte is kept but never written anew.
 */
export function codePage(name: string): Codec {
  const characters = Array.from({ length: 256 }, (_, byte) => {
    if (byte < 0x80) return String.fromCharCode(byte)
    const character = decodeAs(name, Uint8Array.of(byte))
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
