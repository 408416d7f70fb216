import { checkQuota } from '../../../archive/containers/quota.ts'
import { error, fail, type Report, warning } from '../../../base/diagnostics/diagnostic.ts'
import { suggest } from '../../../base/diagnostics/near-miss.ts'
import { formatNumber } from '../../../base/text/amounts.ts'
import { detached, scanXml, type XmlEvent } from '../../../io/xml/scan.ts'
import type { ReadContext } from '../../format.ts'
import { limitReports } from '../limit-reports.ts'
import type { CheckIn, Document, Folder, History, Revision } from '../model.ts'
import { DATE_ELEMENT } from '../names.ts'

type Field = 'contents' | keyof CheckIn
type Tag = Extract<XmlEvent, { type: 'open' }>

/** An element that is open, and what it has given so far. */
type Open =
  | { in: 'folder'; prefix: string }
  | { in: 'document'; document: Document }
  | { in: 'revision'; revision: Revision; fields: Partial<Record<Field, string>> }
  | { in: 'field'; field: Field; text: string }
  | { in: 'unknown' }

const CHILDREN = {
  folder: ['Folder', 'Document'],
  document: ['Revision'],
  revision: ['Contents', 'User', 'RevisionDate', 'Comment'],
  field: [],
}

/** A text is kept whole, so one without end would take all memory. */
const MAX_TEXT = 2 ** 24

function fieldOf(name: string): Field | undefined {
  if (name === 'contents' || name === 'user' || name === 'comment') return name
  return DATE_ELEMENT.test(name) ? 'date' : undefined
}

function attribute({ attributes }: Tag, name: string): string | undefined {
  const found =
    attributes[name] ?? Object.entries(attributes).find(([key]) => key.toLowerCase() === name)?.[1]
  return found && detached(found)
}

function unknown({ name, place }: Tag, parent: keyof typeof CHILDREN, report: Report): Open {
  // Outside a revision, skipping an element could lose files or versions.
  const harmless =
    (parent === 'revision' || parent === 'field') && !/^(folder|document|revision)$/i.test(name)
  const remedy = suggest(name, CHILDREN[parent], 'Write "<" in text as "&lt;".')
  report(
    (harmless ? warning : error)(
      'evolution/unknown-element',
      place,
      `<${name}> has no meaning in a ${parent}.`,
      remedy,
    ),
  )
  return { in: 'unknown' }
}

/** Reads the XML as a stream. No content file is looked for, so each is still `missing`. */
export async function parseHistory(
  blocks: AsyncIterable<Uint8Array>,
  file: string,
  { limits, signal, ...context }: Pick<ReadContext, 'limits' | 'report' | 'signal'>,
): Promise<History> {
  const { report, finish } = limitReports(context.report)
  const history: History = { place: file, folders: [], documents: [] }
  // A commit's user, date and comment are repeated for every file that it changed.
  const checkIns = new Map<string, CheckIn>()
  const stack: Open[] = []
  let revisions = 0

  function enter(tag: Tag, parent: Open): Open {
    const { place } = tag
    const name = tag.name.toLowerCase()
    if (parent.in === 'unknown') return parent
    if (parent.in === 'folder' && (name === 'folder' || name === 'document')) {
      const own = attribute(tag, 'name') ?? ''
      const item: Folder = { name: own, path: parent.prefix + own, place }
      if (name === 'folder') {
        history.folders.push(item)
        return { in: 'folder', prefix: `${item.path}/` }
      }
      const document = { ...item, revisions: [] }
      history.documents.push(document)
      return { in: 'document', document }
    }
    if (parent.in === 'document' && name === 'revision') {
      const [version, action] = [attribute(tag, 'version'), attribute(tag, 'action')]
      const revision: Revision = {
        version,
        action,
        contents: undefined,
        stored: 'missing',
        checkIn: {},
        place,
      }
      parent.document.revisions.push(revision)
      revisions++
      return { in: 'revision', revision, fields: {} }
    }
    const field = fieldOf(name)
    if (parent.in !== 'revision' || !field) return unknown(tag, parent.in, report)
    if (parent.fields[field] === undefined) return { in: 'field', field, text: '' }
    report(
      error('evolution/repeated-element', place, `The revision has its ${field} already.`, 'Keep only one.'),
    )
    return { in: 'unknown' }
  }

  function open(tag: Tag): void {
    const parent = stack.at(-1)
    if (!parent && tag.name.toLowerCase() !== 'documents') {
      const message = `Expected <Documents>, but found <${tag.name}>.`
      fail('evolution/not-an-export', tag.place, message, 'Give the XML file of an Evolution export.')
    }
    stack.push(parent ? enter(tag, parent) : { in: 'folder', prefix: '' })
    checkQuota(Math.max(revisions, history.documents.length + history.folders.length), 0, limits, file)
  }

  function close(): void {
    const closed = stack.pop()
    const parent = stack.at(-1)
    if (closed?.in === 'field' && parent?.in === 'revision') {
      parent.fields[closed.field] = closed.field === 'comment' ? closed.text : closed.text.trim()
    } else if (closed?.in === 'revision') {
      const { contents, user, date, comment } = closed.fields
      const key = JSON.stringify({ user, date, comment })
      const checkIn: CheckIn = checkIns.get(key) ?? JSON.parse(key)
      checkIns.set(key, checkIn)
      Object.assign(closed.revision, { contents: contents && detached(contents), checkIn })
    }
  }

  function addText(text: string): void {
    const top = stack.at(-1)
    if (top?.in !== 'field') return
    top.text += text
    if (top.text.length <= MAX_TEXT) return
    const message = `A revision's ${top.field} is longer than ${formatNumber(MAX_TEXT)} characters.`
    fail(
      'evolution/text-too-long',
      history.documents.at(-1)?.revisions.at(-1)?.place ?? file,
      message,
      'Shorten it.',
    )
  }

  for await (const events of scanXml(blocks, file, limits.maxDepth)) {
    signal?.throwIfAborted()
    for (const event of events) {
      if (event.type === 'open') open(event)
      else if (event.type === 'close') close()
      else if (event.type === 'text') addText(event.text)
    }
  }
  finish()
  return history
}
