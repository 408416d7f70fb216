import { DEFAULT_LIMITS } from '../limits.ts'
import { decodeXml } from './decode.ts'
import { createParser, type XmlEvent } from './parser.ts'

export type { XmlEvent }

/** An event's strings are views of a whole block, and keep all of it in memory. A copy does not. */
export function detached(text: string): string {
  return Buffer.from(text).toString()
}

/**
 * Reads well-formed XML strictly, yielding the events of each block as it arrives. The events before a
 * fault are yielded before it is thrown. No DTD or external entity is ever fetched.
 */
export async function* scanXml(
  blocks: AsyncIterable<Uint8Array>,
  file: string,
  maxDepth: number = DEFAULT_LIMITS.maxDepth,
): AsyncGenerator<XmlEvent[]> {
  const events: XmlEvent[] = []
  const parser = await createParser(file, maxDepth, events)
  try {
    for await (const block of decodeXml(blocks, file)) {
      parser.write(block)
      yield events.splice(0)
    }
    parser.close()
  } catch (thrown) {
    if (events.length > 0) yield events
    throw thrown
  }
  yield events
}
