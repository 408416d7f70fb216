import type { OpenedPackage } from '../../../archive/containers/container.ts'
import { WaybillError } from '../../../base/diagnostics/diagnostic.ts'
import { type FileEntry, isFile } from '../../../base/entry.ts'
import { scanXml, type XmlEvent } from '../../../io/xml/scan.ts'
import type { ReadContext } from '../../format.ts'
import { inImportOrder, isDocument } from '../import-order.ts'
import { POOL_FOLDER } from '../model.ts'
import { withoutJunk } from '../read.ts'
import { isElement, isPool } from '../tags.ts'

const SAMPLE = 16
const PIECE = 64

/** In small pieces, so that the root is seen before a problem further on stops the parser. */
async function* inPieces(blocks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  for await (const block of blocks) {
    for (let at = 0; at < block.length; at += PIECE) yield block.subarray(at, at + PIECE)
  }
}

async function looksLikeXip(
  { path, contents }: FileEntry,
  alone: boolean,
  context: ReadContext,
): Promise<boolean> {
  if (path.split('/').includes(POOL_FOLDER)) return true
  const isOpen = (event: XmlEvent) => event.type === 'open'
  try {
    for await (const events of scanXml(inPieces(context.stream(contents)), path, undefined, () => {})) {
      const root = events.find(isOpen)
      if (!root) continue
      const { name, attributes } = root
      if (name === 'xip' || isPool(name)) return true
      // Other vocabularies have an <article> or a <template> too.
      return isElement(name) && (alone || 'anchor' in attributes || 'pool' in attributes)
    }
  } catch (thrown) {
    if (!(thrown instanceof WaybillError)) throw thrown
  }
  return false
}

/** A zip or folder is a XIP if most of its XML is, so that one stray file decides nothing either way. */
export async function detectXip(
  { path, container, entries }: OpenedPackage,
  context: ReadContext,
): Promise<boolean> {
  if (container === 'file')
    return entries.every(isFile) && looksLikeXip(entries[0] as FileEntry, true, context)
  if (container !== 'zip' && container !== 'folder') return false
  if (/\.xip$/i.test(path)) return true
  const documents = withoutJunk(entries)
    .filter(isFile)
    .filter((entry) => isDocument(entry.path))
  const sample = inImportOrder(documents, (entry) => entry.path).slice(0, SAMPLE)
  let found = 0
  for (const entry of sample) if (await looksLikeXip(entry, false, context)) found++
  return found > 0 && found * 2 >= sample.length
}
