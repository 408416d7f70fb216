import { type Diagnostic, error, WaybillError } from '../../base/diagnostics/diagnostic.ts'

/** Everything outside XML 1.0's `Char`, which not even a character reference can express. */
export const FORBIDDEN: RegExp = /[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/u

/** An error that names the first character of `text` that XML cannot carry, if there is one. */
export function checkXmlText(text: string, place: string): Diagnostic | undefined {
  const found = FORBIDDEN.exec(text)
  if (!found) return undefined
  const code = found[0].charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')
  const near = JSON.stringify(text.slice(Math.max(0, found.index - 20), found.index + 20))
  return error(
    'xml/bad-character',
    place,
    `XML cannot carry the character U+${code}, in ${near}.`,
    'Remove it.',
  )
}

export function assertXmlText(text: string, place: string): void {
  const problem = checkXmlText(text, place)
  if (problem) throw new WaybillError([problem])
}
