import type { Contents } from '../../base/entry.ts'
import { streamContents } from '../files/contents.ts'
import { createBudget } from './budget.ts'
import type { XmlElement } from './element.ts'
import { scanXml } from './scan.ts'

/** Reads a whole document into memory and returns its root. `file` names it in places. */
export async function readXml(contents: Contents, file: string, maxDepth?: number): Promise<XmlElement> {
  const document: XmlElement = { name: '', attributes: {}, children: [], text: '', place: file }
  const open = [document]
  const spend = createBudget()
  for await (const events of scanXml(streamContents(contents), file, maxDepth)) {
    for (const event of events) {
      const parent = open.at(-1) ?? document
      spend(event, file)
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
