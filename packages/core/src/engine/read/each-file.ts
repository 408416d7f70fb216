import { basename } from 'node:path'
import { type FileEntry, isFile, totalSize } from '../../base/entry.ts'
import { streamContents } from '../../io/files/contents.ts'
import type { Reading } from './reading.ts'

/** As many as Node's thread pool inflates at once. */
const LANES = 4
/** Small files are read without ever waiting, so signals and timers are given a turn this often. */
const TURN = 256

/**
 * Hands each file's blocks to `use`, a few files at a time, and reports progress. After a failure no
 * more are begun, and it is thrown once the others have stopped.
 */
export async function eachFile(
  { opened, context: { signal, onProgress } }: Reading,
  use: (entry: FileEntry, blocks: AsyncIterable<Uint8Array>) => Promise<unknown>,
): Promise<void> {
  const files = opened.entries.filter(isFile)
  const [label, total] = [basename(opened.path), totalSize(files)]
  const failures: unknown[] = []
  let [next, done] = [0, 0]

  async function* blocksOf({ contents }: FileEntry): AsyncGenerator<Uint8Array> {
    for await (const block of streamContents(contents)) {
      signal?.throwIfAborted()
      if (failures.length > 0) throw failures[0]
      yield block
      done += block.length
      onProgress?.({ label, done, total, unit: 'bytes' })
    }
  }

  async function lane(): Promise<void> {
    for (let read = 1; next < files.length && failures.length === 0; read++) {
      const entry = files[next++] as FileEntry
      await use(entry, blocksOf(entry))
      if (read % TURN === 0) await new Promise(setImmediate)
      signal?.throwIfAborted()
    }
  }

  // Only a zip's entries are compressed apart from each other.
  const lanes = Array.from({ length: opened.container === 'zip' ? LANES : 1 }, lane)
  await Promise.all(lanes.map((running) => running.catch((thrown) => failures.push(thrown))))
  if (failures.length > 0) throw failures[0]
}
