import type { XMLBuilder } from 'xmlbuilder2/lib/interfaces.js'
import { assertXmlText } from './characters.ts'
import type { XmlNode } from './element.ts'

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>'

/**
 * xmlbuilder2 leaves alone any `&` that looks like the start of an entity, and lets control characters
 * through. So every `&` is escaped first, which it then keeps, and control characters are refused.
 */
function literal(text: string, place: string): string {
  assertXmlText(text, place)
  return text.replaceAll('&', '&amp;')
}

function append(parent: XMLBuilder, { name, attributes = {}, content = [] }: XmlNode, file: string): void {
  const element = parent.ele(name)
  for (const [key, value] of Object.entries(attributes)) {
    if (value !== undefined) element.att(key, literal(value, `${file}: <${name} ${key}>`))
  }
  if (typeof content === 'string') element.txt(literal(content, `${file}: <${name}>`))
  else for (const child of content) if (child) append(element, child, file)
}

/**
 * A whole document, indented, from which every string reads back exactly. `file` names it in errors.
 * It is built in memory, so it is for manifests: a document that grows with the input uses `markup.ts`.
 */
export async function writeXml(
  root: XmlNode,
  file: string,
  prolog: string = XML_DECLARATION,
): Promise<string> {
  const { create } = await import('xmlbuilder2')
  const document = create()
  append(document, root, file)
  return `${prolog}\n${document.end({ headless: true, prettyPrint: true })}\n`
}
