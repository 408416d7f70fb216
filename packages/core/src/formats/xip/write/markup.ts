import { escapeText, openTag } from '../../../io/xml/markup.ts'
import { XML_DECLARATION } from '../../../io/xml/write.ts'
import { type Element, isNode, isNote, type Payload, type XmlChild, type XmlNode } from '../model.ts'
import { isContainer, isPool } from '../vocabulary.ts'

export const DECLARATION: string = `${XML_DECLARATION}\n`

/** Takes a document piece by piece. A payload stands for its base64. */
export interface Sink {
  pieces: (string | Payload)[]
  /** Stores a payload as a file, and returns its URL. Without this, payloads stay in the document. */
  store?(node: XmlNode, payload: Payload): string
}

/** An `indent` of `undefined` means that white space counts there, so that none may be added. */
function writeChild(child: XmlChild, parent: XmlNode, indent: string | undefined, sink: Sink): void {
  if (indent) sink.pieces.push(indent)
  if (isNode(child)) writeNode(child, indent, sink)
  else sink.pieces.push(isNote(child) ? child.markup : escapeText(child, parent.place))
  if (indent !== undefined) sink.pieces.push('\n')
}

function writeNode(node: XmlNode, indent: string | undefined, sink: Sink, members?: () => void): void {
  const { name, attributes, children, payload, place } = node
  const url = payload && sink.store?.(node, payload)
  const inline = url === undefined ? payload : undefined
  const tag = openTag(name, url === undefined ? attributes : { ...attributes, url }, place)
  if (children.length === 0 && !inline && !members) {
    sink.pieces.push(`${tag}/>`)
    return
  }

  const spaced = isPool(name) || (isContainer(name) && !children.some((child) => typeof child === 'string'))
  const inner = indent !== undefined && spaced ? `${indent}  ` : undefined
  sink.pieces.push(inner === undefined ? `${tag}>` : `${tag}>\n`)
  if (inline) sink.pieces.push(inline)
  // Notes at a pool's end follow its members, or they would be read back as the first member's.
  const own = children.findLastIndex((child) => !isNote(child)) + 1
  for (const child of children.slice(0, own)) writeChild(child, node, inner, sink)
  members?.()
  for (const child of children.slice(own)) writeChild(child, node, inner, sink)
  sink.pieces.push(inner === undefined ? `</${name}>` : `${indent}</${name}>`)
}

/** `members` writes what lies in a pool. */
export function writeElement(element: Element, indent: string, sink: Sink, members?: () => void): void {
  for (const note of element.notes) writeChild(note, element, indent, sink)
  sink.pieces.push(indent)
  writeNode(element, indent, sink, members)
  sink.pieces.push('\n')
}

/** `<xip>`, around what `elements` writes. */
export function writeEnvelope(envelope: XmlNode, sink: Sink, elements?: () => void): void {
  for (const note of envelope.children.filter(isNote)) writeChild(note, envelope, '', sink)
  sink.pieces.push(`${openTag('xip', envelope.attributes, envelope.place)}>\n`)
  for (const text of envelope.children.filter((child) => !isNote(child)))
    writeChild(text, envelope, '  ', sink)
  elements?.()
  sink.pieces.push('</xip>\n')
}
