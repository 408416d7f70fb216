import { getHeapStatistics } from 'node:v8'
import { fail } from '../diagnostics/diagnostic.ts'
import { streamContents } from '../files/contents.ts'
import type { Contents } from '../files/entry.ts'
import type { XmlElement } from './element.ts'
import { scanXml, type XmlEvent } from './scan.ts'

/** About how many bytes an element takes in memory, and how many characters a string can have. */
const ELEMENT_COST = 300
const MAX_STRING = 500_000_000

function costOf(event: XmlEvent): number {
  if (event.type === 'text') return 32 + 2 * event.text.length
  if (event.type !== 'open') return 0
  let cost = ELEMENT_COST + 2 * event.name.length
  for (const [name, value] of Object.entries(event.attributes)) cost += 64 + 2 * (name.length + value.length)
  return cost
}

/** Reads a whole document into memory and returns its root. `file` names it in places. */
export async function readXml(contents: Contents, file: string, maxDepth?: number): Promise<XmlElement> {
  const document: XmlElement = { name: '', attributes: {}, children: [], text: '', place: file }
  const open = [document]
  // A few kilobytes of zip can hold more XML than fits, and running out of heap cannot be caught.
  let room = Math.min(getHeapStatistics().heap_size_limit / 3, 2 * MAX_STRING)
  for await (const events of scanXml(streamContents(contents), file, maxDepth)) {
    for (const event of events) {
      const parent = open.at(-1) ?? document
      room -= costOf(event)
      if (room < 0) {
        const remedy = 'If it is meant to be so large, split it, or give Node more: --max-old-space-size.'
        fail('limit/memory', file, 'The document is too large to hold in memory.', remedy)
      }
      if (event.type === 'text') parent.text += event.text
      else if (event.type === 'close') open.pop()
      else if (event.type === 'open') {
        const element = {
          name: event.name,
          attributes: event.attributes,
          children: [],
          text: '',
          place: event.place,
        }
        parent.children.push(element)
        open.push(element)
      }
    }
  }
  // The parser has refused any document without a root.
  return document.children[0] as XmlElement
}
