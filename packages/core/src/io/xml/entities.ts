import { fail } from '../../base/diagnostics/diagnostic.ts'
import { FORBIDDEN } from './characters.ts'

/** The entities that a document declares in its DOCTYPE. */
export interface Entities {
  /** The text that `&name;` stands for, or `undefined` if there is no such entity. */
  expand(name: string, place: string): string | undefined
}

/** How many characters all references together may add to a document. */
const MAX_GROWTH = 100_000
const MAX_NESTING = 32

const PREDEFINED = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }))

// Comments, instructions and other literals are matched too, so that what is inside them is skipped.
const DECLARATION =
  /<!ENTITY\s+([^\s%"'<>]+)\s+(?:"([^"]*)"|'([^']*)'|SYSTEM|PUBLIC)|<!--.*?(?:-->|$)|<\?.*?(?:\?>|$)|"[^"]*"?|'[^']*'?/gs

function refuse(place: string, message: string): never {
  fail('xml/entity', place, message, 'Write the text itself in its place.')
}

function character(reference: string, place: string): string {
  const code = /^#(\d+|x[0-9a-fA-F]+)$/.test(reference) ? Number(reference.replace('#', '0')) : 0
  const text = String.fromCodePoint(code > 0x10ffff ? 0 : code)
  return FORBIDDEN.test(text) ? refuse(place, `"&${reference};" is not a character that XML allows.`) : text
}

/** Only entities that are plain text are expanded. One that names a file or an address is never fetched. */
export function declaredEntities(doctype: string): Entities {
  const declared = new Map<string, string | undefined>()
  for (const [, name, double, single] of doctype.matchAll(DECLARATION)) {
    if (name && !declared.has(name)) declared.set(name, double ?? single)
  }
  const expanded = new Map(PREDEFINED)
  let room = MAX_GROWTH

  function spend(name: string, text: string, place: string): string {
    room -= Math.max(0, text.length - `&${name};`.length)
    if (room >= 0) return text
    return fail(
      'limit/entities',
      place,
      `With "&${name};", entities add more than ${MAX_GROWTH / 1000},000 characters to the document.`,
      'Write the text itself in their place.',
    )
  }

  function textOf(name: string, place: string, nesting: number): string {
    const known = expanded.get(name)
    if (known !== undefined) return known
    if (!declared.has(name)) refuse(place, `The entity "&${name};" is used by another, but not declared.`)
    if (nesting > MAX_NESTING) refuse(place, `The entity "&${name};" holds itself, or is nested too deep.`)
    const literal =
      declared.get(name) ??
      refuse(place, `The entity "&${name};" is external, and nothing outside the document is ever read.`)
    // As XML has it: characters are replaced where the entity is declared, and again where it is used.
    const value = literal.replace(/&(#\w*);/g, (_, reference) => character(reference, place))
    if (/<|&(?![^\s&;]+;)/.test(value)) refuse(place, `The entity "&${name};" holds markup, not only text.`)
    const text = value.replace(/&([^;]+);/g, (_, inner: string) =>
      inner.startsWith('#')
        ? character(inner, place)
        : spend(inner, textOf(inner, place, nesting + 1), place),
    )
    expanded.set(name, text)
    return text
  }

  return {
    expand: (name, place) => (declared.has(name) ? spend(name, textOf(name, place, 0), place) : undefined),
  }
}
