import { assertXmlText } from './characters.ts'

/*
 * Tags and text as strings, for documents that are too large to build in memory. xmlbuilder2's streaming
 * interface makes a DOM fragment for every node, which costs more than the rest of an export.
 */

const REFERENCES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\t': '&#9;',
  '\n': '&#10;',
  '\r': '&#13;',
}

function escaped(text: string, special: RegExp, place: string): string {
  assertXmlText(text, place)
  return text.replace(special, (character) => REFERENCES[character] ?? character)
}

/** Text that reads back exactly. `place` names it if XML cannot carry it. */
export function escapeText(text: string, place: string): string {
  return escaped(text, /[&<>\r]/g, place)
}

/** `<name a="b"`, for the caller to end with `>` or `/>`. Attributes that are `undefined` are left out. */
export function openTag(name: string, attributes: Record<string, string | undefined>, place: string): string {
  let tag = `<${name}`
  for (const [key, value] of Object.entries(attributes)) {
    if (value !== undefined) tag += ` ${key}="${escaped(value, /[&<>"\t\n\r]/g, place)}"`
  }
  return tag
}
