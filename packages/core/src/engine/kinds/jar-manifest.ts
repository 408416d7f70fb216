/* What Java's `Manifest` class rejects or ignores. It is more lenient than the specification, and so is this. */
import { formatNumber } from '../../base/text/amounts.ts'
import { sniffEncoding } from '../../base/text/decode.ts'

/** The cause is the rest of a sentence that starts with the file's name. */
export type Fault = [cause: string, remedy: string]

/** Java's buffer for a line and its line break. */
const MAX_LINE = 512

/** Attributes that mean nothing in the section of an entry. */
const MAIN_ONLY =
  /^(Main-Class|Class-Path|Multi-Release|Automatic-Module-Name|(Launcher-Agent|Agent|Premain)-Class)$/i

const CONTINUE = 'A line that continues the one above starts with one space.'

/** `place` is whether the line is the first of the file, the first after a blank line, or neither. */
function lineFault(text: string, end: string, place: 'file' | 'section' | 'inside'): Fault | undefined {
  if (text.length + end.length > MAX_LINE) {
    return [`it is ${formatNumber(text.length)} bytes long`, `Wrap it at 72 bytes. ${CONTINUE}`]
  }
  if (place === 'section' && !/^Name: /i.test(text)) {
    return ['a blank line comes before it, and only "Name: " may follow one', 'Remove the blank line.']
  }
  if (text.startsWith(' ')) {
    return place === 'file'
      ? ['it starts with a space, but continues nothing', 'Remove the space.']
      : undefined
  }
  const name = /^([^:]*): /.exec(text)?.[1]
  if (name === undefined) {
    return [
      'it is not "Name: value"',
      `Put a colon and a space after the name. ${CONTINUE} There are no comments.`,
    ]
  }
  if (/^[\w-]{1,70}$/.test(name)) return undefined
  const shown = JSON.stringify(Buffer.from(name, 'latin1').toString())
  return [`${shown} is not a valid name`, 'Use up to 70 ASCII letters, digits, "-" and "_".']
}

/** The first thing in a jar's manifest that Java would reject or ignore. */
export function manifestFault(bytes: Buffer): Fault | undefined {
  if (sniffEncoding(bytes)) {
    return [
      'has a byte-order mark or is UTF-16, which Java cannot read',
      'Save it as UTF-8, without the mark.',
    ]
  }
  const mainNames = new Set<string>()
  let [number, inMain, afterBlank] = [0, true, false]
  for (const [, text = '', end = ''] of bytes.toString('latin1').matchAll(/(?!$)([^\r\n]*)(\r\n?|\n|$)/g)) {
    number++
    if (text === '') {
      ;[inMain, afterBlank] = [false, true]
      continue
    }
    if (end === '') {
      return ['does not end with a line break, so Java ignores its last line', 'Add a line break at its end.']
    }
    const [cause, remedy = ''] =
      lineFault(text, end, afterBlank ? 'section' : number === 1 ? 'file' : 'inside') ?? []
    if (cause) return [`is rejected by Java at line ${number}: ${cause}`, remedy]
    afterBlank = false

    const [name = ''] = text.split(':', 1)
    if (inMain) mainNames.add(name.toLowerCase())
    if (MAIN_ONLY.test(name) && !mainNames.has(name.toLowerCase())) {
      return [
        `has ${name} at line ${number}, in the section of an entry, where Java ignores it`,
        'Move it above the first blank line.',
      ]
    }
    if (inMain && name.toLowerCase() === 'main-class' && text.trimEnd().endsWith('.class')) {
      return [`has a Main-Class at line ${number} that names a file and not a class`, 'Remove ".class".']
    }
  }
  return undefined
}
