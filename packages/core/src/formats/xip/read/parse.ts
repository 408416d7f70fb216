import { type Diagnostic, error, type Report } from '../../../base/diagnostics/diagnostic.ts'
import type { Contents } from '../../../base/entry.ts'
import type { Spend } from '../../../io/xml/budget.ts'
import { detached, scanXml, type XmlEvent } from '../../../io/xml/scan.ts'
import type { ReadContext } from '../../format.ts'
import { isDocument } from '../import-order.ts'
import { CARRIED_FILE, isBlank, type LooseFile, type XmlNode } from '../model.ts'
import { BINARIES, isContainer } from '../tags.ts'
import { type Base64Decoder, decodeBase64 } from './base64.ts'
import { lastPayload, type Spool } from './payload-file.ts'
import type { CountBinary } from './quota.ts'

export interface ParseContext extends Pick<ReadContext, 'limits' | 'stream' | 'signal'> {
  spool?: Spool
  spend: Spend
  countBinary: CountBinary
}

export interface Parsed {
  /** A nameless node that holds the root, and the notes around it. */
  top: XmlNode
  loose: LooseFile[]
  problems: Diagnostic[]
  hasDoctype: boolean
}

interface Frame {
  node: XmlNode
  /** It lies in tags whose content is known, so its own name means what XIP says. */
  known: boolean
  decoder?: Base64Decoder
}

function addText({ children }: XmlNode, text: string): void {
  children.push((typeof children.at(-1) === 'string' ? children.pop() : '') + text)
}

function markupOf(event: XmlEvent & { type: 'comment' | 'instruction' }): string {
  return event.type === 'comment'
    ? `<!--${event.text}-->`
    : `<?${event.target}${event.body && ' '}${event.body}?>`
}

/** Reads one document. Base64 is decoded as it goes by, so memory does not grow with a binary's size. */
export async function parseDocument(
  contents: Contents,
  file: string,
  context: ParseContext,
): Promise<Parsed> {
  const { spool } = context
  const top: XmlNode = { name: '', attributes: {}, children: [], place: file }
  const parsed: Parsed = { top, loose: [], problems: [], hasDoctype: false }
  const frames: Frame[] = [{ node: top, known: true }]
  const newDecoder = (): Base64Decoder => decodeBase64(spool?.output.write)

  function finish(decoder: Base64Decoder, place: string): { size: number; damaged: boolean } {
    const { size, problem } = decoder.end()
    const remedy = 'Encode the file again, or refer to it with url="file://./name".'
    if (problem) parsed.problems.push(error('xip/bad-base64', place, `The base64 ${problem}.`, remedy))
    return { size, damaged: problem !== undefined }
  }

  function open({ name, attributes, place }: XmlEvent & { type: 'open' }, parent: Frame): void {
    for (const [key, value] of Object.entries(attributes)) attributes[key] = detached(value)
    const node = { name: detached(name), attributes, children: [], place }
    const known = parent.known && (parent.node === top || isContainer(parent.node.name))
    const inline = known && parent.node !== top && BINARIES.has(name) && attributes.url === undefined
    if (inline) context.countBinary(0)
    parent.node.children.push(node)
    frames.push({ node, known, decoder: inline ? newDecoder() : undefined })
  }

  function close({ node, known, decoder }: Frame): void {
    frames.pop()
    if (decoder) {
      const { size, damaged } = finish(decoder, node.place)
      // With neither data nor a name it describes no file, and stays the empty tag that it is.
      if (damaged) node.payload = { ...lastPayload(spool, size), damaged }
      else if (size > 0 || node.attributes.filename !== undefined) node.payload = lastPayload(spool, size)
    } else if (known && isContainer(node.name)) {
      const rest = node.children.filter((child) => !isBlank(child))
      if (!rest.some((child) => typeof child === 'string')) node.children = rest
    }
  }

  /** A file comes in pieces, one after another, so that no instruction is large. */
  function carry(body: string): boolean {
    const [query = '', data = ''] = body.split(' ')
    const path = detached(new URLSearchParams(query).get('path') ?? '')
    if (path === '' || isDocument(path)) return false
    const decoder = newDecoder()
    decoder.push(data)
    const { size } = finish(decoder, `${file} (${path})`)
    const earlier = parsed.loose.at(-1)?.path === path ? parsed.loose.pop() : undefined
    if (!earlier) context.countBinary(0)
    parsed.loose.push({ path, ...lastPayload(spool, size + (earlier?.size ?? 0)) })
    return true
  }

  /** Base64 goes to the spool. Returns whether the event was that. */
  function divert(event: XmlEvent, { node, decoder }: Frame): boolean {
    if (event.type === 'instruction')
      return event.target === CARRIED_FILE && node === top && carry(event.body)
    if (event.type !== 'text' || !decoder) return false
    decoder.push(event.text)
    return true
  }

  function handle(event: XmlEvent, frame: Frame): void {
    if (divert(event, frame)) return
    context.spend(event, file)
    if (event.type === 'open') open(event, frame)
    else if (event.type === 'close') close(frame)
    else if (event.type === 'doctype') parsed.hasDoctype = true
    else if (event.type === 'text') addText(frame.node, detached(event.text))
    else frame.node.children.push({ markup: detached(markupOf(event)) })
  }

  const onWarning: Report = (one) => parsed.problems.push(one)
  for await (const events of scanXml(context.stream(contents), file, context.limits.maxDepth, onWarning)) {
    context.signal?.throwIfAborted()
    for (const event of events) handle(event, frames.at(-1) as Frame)
  }
  return parsed
}
