import type { Entry, FileEntry, FolderEntry, LinkEntry } from '../../base/entry.ts'
import type { SeekableContents } from './contents.ts'
import { writeOutput } from './output-file.ts'

export type SeekableEntry = (FileEntry & { contents: SeekableContents }) | FolderEntry | LinkEntry

function isSeekable(entry: Entry): entry is SeekableEntry {
  return entry.kind !== 'file' || entry.contents.type !== 'stream'
}

/** Drains every stream into one scratch file, so that sizes are known and any thread can read any part. */
export async function spool(entries: Entry[], file: string, signal?: AbortSignal): Promise<SeekableEntry[]> {
  if (entries.every(isSeekable)) return entries
  return writeOutput(file, async (output) => {
    const spooled: SeekableEntry[] = []
    for (const entry of entries) {
      if (isSeekable(entry)) spooled.push(entry)
      else if (entry.contents.type === 'stream') {
        const offset = output.position
        for await (const block of entry.contents.open()) {
          signal?.throwIfAborted()
          output.write(block)
        }
        spooled.push({ ...entry, contents: { type: 'disk', file, offset, size: output.position - offset } })
      }
    }
    return spooled
  })
}
