import { BATCH_BYTES, type Batch, type BatchFile, readBatchTask } from '../../archive/containers/batch.ts'
import type { StoredEntry } from '../../archive/containers/container.ts'
import { inOrder } from '../../archive/threads/pool.ts'
import { type FileEntry, sizeOf, totalSize } from '../../base/entry.ts'
import { threadCount } from '../thread-count.ts'
import { eachFile, type UseFile } from './each-file.ts'
import type { ReadProgress } from './progress.ts'
import type { Reading } from './reading.ts'

type StoredFile = StoredEntry & FileEntry

export interface BatchJob {
  entries: FileEntry[]
  input: Batch
}

/** Work is counted in the bytes that could be inflated in the same time. These are for one file, beyond its bytes. */
const COST_OF_CHECKING = 2048
export const COST_OF_CREATING: number = 16 * 1024

/** A few milliseconds. */
export const BATCH_WORK: number = 2 * 2 ** 20

/** With less work than this, starting a worker takes longer than it saves. */
const WORK_PER_THREAD = 24 * 2 ** 20

/** A file in a batch is read at once and cannot be interrupted, so larger ones are streamed. */
const MAX_PACKED_SIZE = 4 * 2 ** 20
const MAX_SIZE = 16 * 2 ** 20

/** As many as Node's thread pool inflates at once. */
const STREAMS = 4

/** Runs batches on as many threads as that much work is worth. Gives each, with the indexes of its files that failed. */
export function runBatches(
  jobs: Iterable<BatchJob> | AsyncIterable<BatchJob>,
  work: number,
  signal?: AbortSignal,
): AsyncGenerator<[BatchJob, number[]]> {
  const threads = Math.min(threadCount(), Math.ceil(work / WORK_PER_THREAD))
  return inOrder(readBatchTask, jobs, { threads: () => threads, queue: 8, signal })
}

function fitsInBatch(file: StoredFile): boolean {
  const size = sizeOf(file)
  return file.dataOffset !== undefined && size <= MAX_SIZE && (file.packedSize ?? size) <= MAX_PACKED_SIZE
}

/** Groups files that lie close together in the package. */
function* batchesOf(files: StoredFile[], file: string, cost: number, dir?: string): Generator<BatchJob> {
  for (let next = 0; next < files.length; ) {
    const data = { file, offset: files[next]?.dataOffset as number, size: 0 }
    const batch: BatchFile[] = []
    for (let work = 0; next < files.length && work < BATCH_WORK; next++) {
      const entry = files[next] as StoredFile
      const size = sizeOf(entry)
      const { dataOffset = 0, packedSize = size, deflated = false, crc, path, mode, mtimeMs } = entry
      const offset = dataOffset - data.offset
      if (batch.length > 0 && (offset < 0 || offset + packedSize > BATCH_BYTES)) break
      batch.push(
        dir === undefined
          ? { offset, packedSize, size, deflated, crc }
          : { offset, packedSize, size, deflated, crc, path, mode, mtimeMs },
      )
      data.size = Math.max(data.size, offset + packedSize)
      work += size + cost
    }
    yield { entries: files.slice(next - batch.length, next), input: { data, files: batch, dir } }
  }
}

/**
 * Checks files, and with `dir` writes them there, in batches across threads. `alone` has to do the same
 * for one file: it gets those that fit in no batch, and those that failed in one, to name the cause.
 */
export async function readInBatches(
  reading: Reading,
  files: StoredFile[],
  { dir, progress, alone }: { dir?: string; progress: ReadProgress; alone: UseFile },
): Promise<void> {
  const { path, container } = reading.opened
  // A zip may list its entries in another order than their data has.
  const small = files.filter(fitsInBatch).sort((a, b) => (a.dataOffset as number) - (b.dataOffset as number))
  const cost = dir === undefined ? COST_OF_CHECKING : COST_OF_CREATING
  const work = totalSize(small) + small.length * cost
  progress.expect(totalSize(files))

  const jobs = batchesOf(small, path, cost, dir)
  for await (const [{ entries }, indexes] of runBatches(jobs, work, reading.context.signal)) {
    const failed = indexes.map((index) => entries[index] as FileEntry)
    progress.advance(totalSize(entries) - totalSize(failed))
    if (failed.length > 0) await eachFile(reading, alone, { files: failed, progress })
  }
  const others = small.length < files.length ? files.filter((file) => !fitsInBatch(file)) : []
  // Only a zip's entries are compressed apart from each other.
  await eachFile(reading, alone, { files: others, progress, concurrency: container === 'zip' ? STREAMS : 1 })
}
