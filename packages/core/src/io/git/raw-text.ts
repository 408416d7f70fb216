import { isUtf8 } from 'node:buffer'
import { decodeAs } from '../../base/text/decode.ts'

export interface GitText {
  text: string
  /** It was not UTF-8, and git does not record what it was, so it was read as Windows-1252. */
  guessed: boolean
}

/** Decodes a raw field of git's output, which has one character for each byte. */
export function decodeRaw(raw: string): GitText {
  const bytes = Buffer.from(raw, 'latin1')
  if (isUtf8(bytes)) return { text: bytes.toString(), guessed: false }
  return { text: decodeAs('windows-1252', bytes), guessed: true }
}
