import { fail } from '../../base/diagnostics/diagnostic.ts'
import type { DecodedBlock } from './decode.ts'
import { declaredEntities, type Entities } from './entities.ts'
import { internalsOf, isInText, makeRoomForHandlers, STATE, watchState } from './saxes-internals.ts'

export type XmlEvent =
  | { type: 'open'; name: string; attributes: Record<string, string>; place: string }
  | { type: 'close'; name: string }
  /** Text or CDATA inside the root element. A long run comes as several events. */
  | { type: 'text'; text: string }
  | { type: 'comment'; text: string }
  | { type: 'instruction'; target: string; body: string }
  | { type: 'doctype'; text: string }

export interface Parser {
  write(block: DecodedBlock): void
  close(): void
}

/** A tag, comment or DOCTYPE is held whole, so its length in characters has a bound. Text has none. */
const MAX_MARKUP = 16_000_000
/** Matches what may follow "&", and gives the character that ends it. */
const REFERENCE = /[^\s&<"';]*(.?)/sy

const STRAY_AMPERSAND = 'Write "&" as "&amp;", and other characters as themselves or by number.'

function malformed(place: string, cause: string, remedy = 'Fix the markup there, or just before.'): never {
  fail('xml/malformed', place, `The XML is not well-formed: ${cause}`, remedy)
}

/** saxes, with errors that name their true place and cause. It adds to `events` as it goes. */
export async function createParser(file: string, maxDepth: number, events: XmlEvent[]): Promise<Parser> {
  const { SaxesParser } = await import('saxes')
  const parser = new SaxesParser({ xmlns: false, defaultXMLVersion: '1.0', forceXMLVersion: true })
  makeRoomForHandlers(parser)
  const internals = internalsOf(parser)
  const open: { name: string; place: string }[] = []
  /** The last "<", and the last "&". */
  const [markup, reference] = [
    { line: 1, column: 1, position: 0 },
    { line: 1, column: 1 },
  ]
  let entities: Entities | undefined
  let closed: (typeof open)[number] | undefined

  const placeOf = ({ line, column }: { line: number; column: number }): string =>
    `${file}:${line}:${Math.max(1, column)}`

  function addText(text: string): void {
    if (open.length > 0 && text !== '') events.push({ type: 'text', text })
  }

  function explain(cause: string): never {
    const here = placeOf(parser)
    if (internals.chunk[internals.prevI] === '\u00A0' && !isInText(internals)) {
      malformed(
        here,
        'this is a no-break space, as in text copied from a web page.',
        'Type a plain space there.',
      )
    }
    if (cause === 'unexpected close tag.' && closed) {
      // saxes has taken it for the end of the innermost element.
      events.pop()
      const remedy = `Close it with </${closed.name}> first, or fix the name.`
      malformed(placeOf(markup), `this end tag does not match <${closed.name}> at ${closed.place}.`, remedy)
    }
    const innermost = open.at(-1)
    if (cause.startsWith('unclosed tag') && innermost) {
      const remedy = 'Add its end tag, or check whether the file was cut short.'
      malformed(here, `the file ends inside <${innermost.name}> from ${innermost.place}.`, remedy)
    }
    if (cause === 'disallowed character.') {
      const code = internals.chunk.charCodeAt(internals.prevI)
      if (code === 0x3c)
        malformed(here, 'a value holds "<".', 'Write it as "&lt;", or add the missing quote.')
      const name = `U+${code.toString(16).toUpperCase().padStart(4, '0')}`
      malformed(here, `XML does not allow the character ${name}.`, 'Remove it.')
    }
    if (cause.includes('entity')) malformed(placeOf(reference), cause, STRAY_AMPERSAND)
    if (cause.includes('at the start of the document')) {
      malformed(placeOf(markup), cause, 'Remove what comes before it, blank lines too.')
    }
    if (internals.state === STATE.afterLessThan) {
      malformed(placeOf(markup), 'this "<" starts no tag.', 'Write it as "&lt;".')
    }
    return malformed(here, cause)
  }

  watchState(parser, STATE.afterLessThan, () => {
    markup.line = parser.line
    markup.column = parser.column
    markup.position = parser.position
  })
  watchState(parser, STATE.entity, () => {
    if (internals.entity === '') {
      reference.line = parser.line
      reference.column = parser.column
    }
    REFERENCE.lastIndex = internals.i
    const end = REFERENCE.exec(internals.chunk)?.[1]
    if ((end && end !== ';') || internals.entity.length > MAX_MARKUP) {
      malformed(placeOf(reference), 'this "&" starts no entity.', STRAY_AMPERSAND)
    }
  })
  const parsePredefined = internals.parseEntity.bind(parser)
  internals.parseEntity = (name) => {
    const text = entities?.expand(name, placeOf(reference))
    if (text !== undefined) return isInText(internals) ? text : text.replace(/[\t\n\r]/g, ' ')
    if (!/^(#|(amp|lt|gt|quot|apos)$)/.test(name)) {
      malformed(placeOf(reference), `there is no entity "&${name.slice(0, 80)};".`, STRAY_AMPERSAND)
    }
    return parsePredefined(name)
  }

  parser.on('error', ({ message }) => explain(message.replace(/^\d+:\d+: /, '').replace(/\.?$/, '.')))
  parser.on('opentag', ({ name, attributes }) => {
    const event = { type: 'open', name, attributes: { ...attributes }, place: placeOf(markup) } as const
    if (open.push(event) > maxDepth) {
      const remedy = 'If that is right, raise maxDepth (--max-depth).'
      fail('limit/depth', event.place, `Elements nest more than ${maxDepth} deep.`, remedy)
    }
    events.push(event)
  })
  parser.on('closetag', ({ name }) => {
    closed = open.pop()
    events.push({ type: 'close', name })
  })
  parser.on('text', addText)
  parser.on('cdata', addText)
  parser.on('comment', (text) => events.push({ type: 'comment', text }))
  parser.on('processinginstruction', ({ target, body }) => events.push({ type: 'instruction', target, body }))
  parser.on('doctype', (text) => {
    entities = declaredEntities(text)
    events.push({ type: 'doctype', text })
  })

  let written = 0
  return {
    write({ text, invalidIn }) {
      parser.write(text)
      written += text.length
      if (invalidIn) {
        const place = placeOf({ line: parser.line, column: parser.column + 1 })
        const remedy =
          'Save it as UTF-8, or declare its encoding: <?xml version="1.0" encoding="windows-1252"?>.'
        fail('xml/encoding', place, `The bytes here are not valid ${invalidIn.toUpperCase()}.`, remedy)
      }
      if (isInText(internals)) {
        addText(internals.text)
        internals.text = ''
        markup.position = written
      } else if (written - markup.position > MAX_MARKUP) {
        const message = `This tag, comment or declaration is over ${MAX_MARKUP / 1e6} million characters long.`
        fail('limit/markup', placeOf(markup), message, 'Look for a missing quote or "-->".')
      }
    },
    close: () => void parser.close(),
  }
}
