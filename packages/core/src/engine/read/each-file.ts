import { type FileEntry, isFile, totalSize } from '../../base/entry.ts'
import { streamContents } from '../../io/files/contents.ts'
import { type ReadProgress, readProgress } from './progress.ts'
import type { Reading } from './reading.ts'

/** `blocks` checks the file's size and CRC as it is read. It may be left unread, or unfinished. */
export type UseFile = (entry: FileEntry, blocks: AsyncIterable<Uint8Array>) => Promise<unknown>

export interface EachFileOptions {
  /** @default all of the package's, in stored order */
  files?: FileEntry[]
  /** How many files may be under way at once. @default 1 */
  concurrency?: number
  /** Progress that has begun already. @default that of reading `files` */
  progress?: ReadProgress
}

/** Small files are read without ever waiting, so signals and timers are given a turn this often. */
const TURN = 256

/**
 * Hands each file's blocks to `use`, and reports progress. In stored order, that is one pass over the package
 * in bounded memory. After a failure no more files are begun, and it is thrown once the others have stopped.
 */
export async function eachFile(
  { opened, context }: Reading,
  use: UseFile,
  options: EachFileOptions = {},
): Promise<void> {
  const { files = opened.entries.filter(isFile), concurrency = 1 } = options
  const { signal } = context
  const progress = options.progress ?? readProgress(opened.path, context)
  if (!options.progress) progress.expect(totalSize(files))
  const failures: unknown[] = []
  let next = 0

  async function* blocksOf({ contents }: FileEntry): AsyncGenerator<Uint8Array> {
    for await (const block of streamContents(contents)) {
      signal?.throwIfAborted()
      if (failures.length > 0) throw failures[0]
      yield block
      progress.advance(block.length)
    }
  }

  async function work(): Promise<void> {
    for (let read = 1; next < files.length && failures.length === 0; read++) {
      const entry = files[next++] as FileEntry
      await use(entry, blocksOf(entry))
      if (read % TURN === 0) await new Promise(setImmediate)
      signal?.throwIfAborted()
    }
  }

  await Promise.all(
    Array.from({ length: concurrency }, () => work().catch((thrown) => failures.push(thrown))),
  )
  if (failures.length > 0) throw failures[0]
}
