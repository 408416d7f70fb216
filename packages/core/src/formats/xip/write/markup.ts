import { escapeText, openTag } from '../../../io/xml/markup.ts'
import { XML_DECLARATION } from '../../../io/xml/write.ts'
import { type Element, isNode, isNote, type Payload, type XmlChild, type XmlNode } from '../model.ts'
import { isContainer, isPool } from '../tags.ts'

export const DECLARATION: string = `${XML_DECLARATION}\n`

/** Or the white space would grow with the square of the depth. */
const MAX_INDENT = 1024

/** Takes a document piece by piece. A payload stands for its base64. */
export interface Sink {
  pieces: (string | Payload)[]
  /** Stores a payload as a file, and returns its URL. Without this, payloads stay in the document. */
  store?(node: XmlNode, payload: Payload): string
}

/** Writing that is left for later, in order. It stands in for recursion, since tags nest to any depth. */
type Step = () => Step[] | undefined

function run(steps: Step[]): void {
  const stack = steps.toReversed()
  for (let step = stack.pop(); step; step = stack.pop())
    for (const next of step()?.reverse() ?? []) stack.push(next)
}

function text(markup: string, sink: Sink): Step {
  return () => void sink.pieces.push(markup)
}

/** An `indent` of `undefined` means that white space counts there, so that none may be added. */
function childStep(child: XmlChild, parent: XmlNode, indent: string | undefined, sink: Sink): Step {
  return () => {
    if (indent) sink.pieces.push(indent)
    const steps = isNode(child)
      ? openNode(child, indent, sink)
      : [text(isNote(child) ? child.markup : escapeText(child, parent.place), sink)]
    if (indent !== undefined) steps.push(text('\n', sink))
    return steps
  }
}

/** Writes the start tag, and returns the steps that write the rest. */
function openNode(node: XmlNode, indent: string | undefined, sink: Sink, members?: () => void): Step[] {
  const { name, attributes, children, payload, place } = node
  const url = payload && sink.store?.(node, payload)
  const inline = url === undefined ? payload : undefined
  const tag = openTag(name, url === undefined ? attributes : { ...attributes, url }, place)
  if (children.length === 0 && !inline && !members) {
    sink.pieces.push(`${tag}/>`)
    return []
  }

  const spaced = isPool(name) || (isContainer(name) && !children.some((child) => typeof child === 'string'))
  const inner = indent !== undefined && spaced ? `${indent}  `.slice(0, MAX_INDENT) : undefined
  sink.pieces.push(inner === undefined ? `${tag}>` : `${tag}>\n`)
  if (inline) sink.pieces.push(inline)
  const steps = children.map((child) => childStep(child, node, inner, sink))
  // Notes at a pool's end follow its members, or they would be read back as the first member's.
  if (members) steps.splice(children.findLastIndex((child) => !isNote(child)) + 1, 0, () => void members())
  steps.push(text(inner === undefined ? `</${name}>` : `${indent}</${name}>`, sink))
  return steps
}

function writeChildren(children: XmlChild[], parent: XmlNode, indent: string, sink: Sink): void {
  run(children.map((child) => childStep(child, parent, indent, sink)))
}

/** `members` writes what lies in a pool. */
export function writeElement(element: Element, indent: string, sink: Sink, members?: () => void): void {
  writeChildren(element.notes, element, indent, sink)
  sink.pieces.push(indent)
  run(openNode(element, indent, sink, members))
  sink.pieces.push('\n')
}

/** `<xip>`, around what `elements` writes. */
export function writeEnvelope(envelope: XmlNode, sink: Sink, elements?: () => void): void {
  writeChildren(envelope.children.filter(isNote), envelope, '', sink)
  sink.pieces.push(`${openTag('xip', envelope.attributes, envelope.place)}>\n`)
  writeChildren(
    envelope.children.filter((child) => !isNote(child)),
    envelope,
    '  ',
    sink,
  )
  elements?.()
  sink.pieces.push('</xip>\n')
}
