import { styleText } from 'node:util'

export type Colour = 'bold' | 'dim' | 'red' | 'green' | 'yellow' | 'cyan'

export type Paint = (colour: Colour, text: string) => string

/** Whether someone is watching the stream, so that a line can be drawn again in place. */
export function isInteractive(stream: { isTTY?: boolean }): boolean {
  const { CI, TERM } = process.env
  return stream.isTTY === true && TERM !== 'dumb' && (!CI || CI === 'false' || CI === '0')
}

function wantsColour(stream: { isTTY?: boolean }): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env
  if (NO_COLOR) return false
  if (FORCE_COLOR) return FORCE_COLOR !== '0' && FORCE_COLOR !== 'false'
  return stream.isTTY === true && TERM !== 'dumb'
}

/** Colours text for one stream, or leaves it plain. */
export function painter(stream: { isTTY?: boolean }): Paint {
  if (!wantsColour(stream)) return (_, text) => text
  return (colour, text) => styleText(colour, text, { validateStream: false })
}

/** Spells out control characters, so that a name from a package or a server cannot drive the terminal. */
export function printable(text: string): string {
  return text.replace(/\r\n|[^\P{Cc}\n\t]/gu, (found) =>
    found === '\r\n' ? '\n' : `\\x${found.charCodeAt(0).toString(16).padStart(2, '0')}`,
  )
}

/** A name as `printable` text that cannot pass for a further row, or turn its own letters around. */
export function oneLine(name: string): string {
  const spell = (found: string): string => `\\u${found.charCodeAt(0).toString(16).padStart(4, '0')}`
  return printable(name.replace(/[\t\n\r\u2028-\u202e\u2066-\u2069]/g, spell))
}

/** Indented rows of two columns. */
export function columns(rows: [string, string][], paint: Paint): string[] {
  const width = Math.max(...rows.map(([left]) => left.length))
  return rows.map(([left, right]) =>
    `  ${paint('cyan', left)}${' '.repeat(width - left.length)}  ${right}`.trimEnd(),
  )
}
