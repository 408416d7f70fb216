import type { Contents } from '../../../base/entry.ts'
import type { Codec } from '../../../base/text/codec.ts'
import { readContents } from '../../../io/files/contents.ts'
import { codecFor } from './encoding.ts'

/** A file that is edited is held in memory. The game's largest text files are a hundredth of this. */
export const MAX_TEXT = 16_000_000

export interface Line {
  text: string
  /** `\n`, `\r\n` or `\r`. */
  end: string
  /** What a target is compared with: the text without the white space at its ends. */
  key: string
  /** The installed mod that the line came with, unless it is the game's own. */
  addedBy?: string
}

/** A text file taken apart, with all that is needed to give its bytes back. */
export interface TextFile {
  codec: Codec
  /** The byte-order mark, or nothing. */
  mark: string
  lines: Line[]
  /** The file stops without a newline. Its last line is lent one, in case another line is put after it. */
  unterminated: boolean
  /** Its lines before any mod changed it, if one has. */
  original?: Line[]
}

export const LINE_END: RegExp = /\r\n|\r|\n/

export function makeLine(text: string, end: string): Line {
  return { text, end, key: text.trim() }
}

/** `undefined` if the bytes are not text. */
export function parseText(bytes: Buffer, codec: Codec = codecFor(bytes)): TextFile | undefined {
  if (codec.name.startsWith('utf-16') && bytes.length % 2 === 1) return undefined
  const whole = codec.decode(bytes)
  if (whole.includes('\0') || !codec.encode(whole).equals(bytes)) return undefined
  const mark = /^(\uFEFF|\xEF\xBB\xBF)?/.exec(whole)?.[0] ?? ''
  const parts = whole.slice(mark.length).split(/(\r\n|\r|\n)/)
  const unterminated = parts.at(-1) !== ''
  const lines: Line[] = []
  for (let index = 0; index < parts.length - (unterminated ? 0 : 1); index += 2) {
    lines.push(makeLine(parts[index] ?? '', parts[index + 1] ?? parts[index - 1] ?? '\n'))
  }
  return { codec, mark, lines, unterminated }
}

/** `undefined` if the contents are not text, or too much of it. */
export async function readText(contents: Contents, codec?: Codec): Promise<TextFile | undefined> {
  const size = contents.type === 'memory' ? contents.bytes.length : (contents.size ?? 0)
  return size > MAX_TEXT ? undefined : parseText(await readContents(contents), codec)
}

export function textOf({ mark, lines, unterminated }: TextFile): string {
  const last = unterminated ? lines.length - 1 : -1
  return mark + lines.map(({ text, end }, index) => (index === last ? text : text + end)).join('')
}

export function bytesOf(file: TextFile): Buffer {
  return file.codec.encode(textOf(file))
}
