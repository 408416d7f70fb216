import { type Report, warning } from '../../base/diagnostics/diagnostic.ts'
import { DEFAULT_LIMITS } from '../../base/limits.ts'
import { lineAndColumn } from '../../base/text/decode.ts'
import { decodeXml } from './decode.ts'
import { createParser, type XmlEvent } from './parser.ts'

export type { XmlEvent }

/** An event's strings are views of a whole block, and keep all of it in memory. A copy does not. */
export function detached(text: string): string {
  return Buffer.from(text).toString()
}

/** Wikis put a no-break space before "?>", and it comes along with each example that is copied from one. */
function withPlainDeclaration(text: string, file: string, report: Report): string {
  const [declaration = ''] = /^<\?xml\s[^>]*>/.exec(text) ?? []
  const at = declaration.indexOf('\u00A0')
  if (at < 0) return text
  const message = 'The XML declaration holds a no-break space, which other readers refuse.'
  report(
    warning('xml/no-break-space', `${file}:${lineAndColumn(text, at)}`, message, 'Type a plain space there.'),
  )
  return declaration.replaceAll('\u00A0', ' ') + text.slice(declaration.length)
}

/**
 * Reads well-formed XML strictly, yielding the events of each block as it arrives. The events before a
 * error are yielded before it is thrown. No DTD or external entity is ever fetched.
 * With `onWarning`, a no-break space in the declaration is reported to it, and is not an error.
 */
export async function* scanXml(
  blocks: AsyncIterable<Uint8Array>,
  file: string,
  maxDepth: number = DEFAULT_LIMITS.maxDepth,
  onWarning?: Report,
): AsyncGenerator<XmlEvent[]> {
  const events: XmlEvent[] = []
  const parser = await createParser(file, maxDepth, events)
  let first = true
  try {
    for await (const block of decodeXml(blocks, file)) {
      parser.write(
        first && onWarning ? { ...block, text: withPlainDeclaration(block.text, file, onWarning) } : block,
      )
      first = false
      yield events.splice(0)
    }
    parser.close()
  } catch (thrown) {
    if (events.length > 0) yield events
    throw thrown
  }
  yield events
}
