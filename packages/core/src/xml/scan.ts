import { fail } from '../diagnostics/diagnostic.ts'
import { DEFAULT_LIMITS } from '../limits.ts'
import { decodeXml } from './decode.ts'

export type XmlEvent =
  | { type: 'open'; name: string; attributes: Record<string, string>; place: string }
  | { type: 'close'; name: string }
  /** Text or CDATA inside the root element. A long run comes as several events. */
  | { type: 'text'; text: string }
  | { type: 'comment'; text: string }
  | { type: 'instruction'; target: string; body: string }
  | { type: 'doctype'; text: string }

/**
 * saxes keeps a run of text until its end, however long. Taking it from these private fields after each
 * block keeps memory flat, and is why its version is pinned.
 */
interface SaxesInternals {
  state: number
  text: string
}
const IN_TEXT = 13
const IN_CDATA = 20

/**
 * Reads well-formed XML strictly, yielding the events of each block as it arrives.
 * No entity but the five predefined ones is ever expanded, and no DTD is fetched.
 */
export async function* scanXml(
  blocks: AsyncIterable<Uint8Array>,
  file: string,
  maxDepth: number = DEFAULT_LIMITS.maxDepth,
): AsyncGenerator<XmlEvent[]> {
  const { SaxesParser } = await import('saxes')
  const parser = new SaxesParser()
  const internals = parser as unknown as SaxesInternals
  const here = (): string => `${file}:${parser.line}:${Math.max(1, parser.column)}`
  const events: XmlEvent[] = []
  let depth = 0
  let tagPlace = ''

  function addText(text: string): void {
    if (depth > 0 && text !== '') events.push({ type: 'text', text })
  }

  parser.on('error', ({ message }) => {
    const cause = message.replace(/^\d+:\d+: /, '').replace(/\.?$/, '.')
    const remedy = cause.includes('entity')
      ? 'Write "&" as "&amp;", and other characters as themselves or by number.'
      : 'Mend the markup there, or just before.'
    fail('xml/malformed', here(), `The XML is not well-formed: ${cause}`, remedy)
  })
  parser.on('opentagstart', ({ name }) => {
    // The parser is one character past the name.
    tagPlace =
      parser.column === 0
        ? `${file}:${parser.line - 1}:1`
        : `${file}:${parser.line}:${parser.column - name.length - 1}`
  })
  parser.on('opentag', ({ name, attributes }) => {
    if (++depth > maxDepth) {
      fail(
        'limit/depth',
        tagPlace,
        `Elements nest more than ${maxDepth} deep.`,
        'If that is right, raise maxDepth.',
      )
    }
    events.push({ type: 'open', name, attributes: { ...attributes }, place: tagPlace })
  })
  parser.on('closetag', ({ name }) => {
    depth--
    events.push({ type: 'close', name })
  })
  parser.on('text', addText)
  parser.on('cdata', addText)
  parser.on('comment', (text) => events.push({ type: 'comment', text }))
  parser.on('doctype', (text) => events.push({ type: 'doctype', text }))
  parser.on('processinginstruction', ({ target, body }) => events.push({ type: 'instruction', target, body }))

  for await (const { text, invalidIn } of decodeXml(blocks, file)) {
    parser.write(text)
    if (invalidIn) {
      const remedy =
        'Save it as UTF-8, or declare its encoding: <?xml version="1.0" encoding="windows-1252"?>.'
      fail('xml/encoding', here(), `The bytes here are not valid ${invalidIn.toUpperCase()}.`, remedy)
    }
    if (internals.state === IN_TEXT || internals.state === IN_CDATA) {
      addText(internals.text)
      internals.text = ''
    }
    yield events.splice(0)
  }
  parser.close()
  yield events
}
