import { once } from 'node:events'
import { PassThrough } from 'node:stream'
import { BATCH_BYTES, type BatchFile } from '../../archive/containers/batch.ts'
import { sharedBuffers } from '../../archive/threads/shared-buffers.ts'
import type { FileEntry } from '../../base/entry.ts'
import { BATCH_WORK, type BatchJob, COST_OF_CREATING, runBatches } from './batches.ts'

/** Writes small files that arrive one by one, in batches across threads. */
export interface BatchWriter {
  /** Takes a copy of the bytes. If it gives a promise, the threads are behind, and the caller has to wait. */
  add(entry: FileEntry, path: string, bytes: Uint8Array): Promise<void> | undefined
  /** Resolves once nothing is being written any more. */
  end(): Promise<void>
}

export interface BatchWriterOptions {
  /** A guess at all the work to come. */
  work: number
  /** Is told of each file that was written. One that could not be is just left out. */
  onWritten(entries: FileEntry[], paths: string[]): void
  signal?: AbortSignal
}

/** Larger files are not worth copying to another thread. */
export const MAX_BATCHED: number = BATCH_BYTES / 4

export function createBatchWriter(dir: string, { work, onWritten, signal }: BatchWriterOptions): BatchWriter {
  const buffers = sharedBuffers(BATCH_BYTES)
  const jobs = new PassThrough({ objectMode: true, highWaterMark: 1 })
  let running: Promise<void> | undefined
  let [entries, files] = [[] as FileEntry[], [] as BatchFile[]]
  let data = buffers.take(BATCH_BYTES)
  let used = 0

  async function run(expected: number): Promise<void> {
    for await (const [{ entries, input }, failed] of runBatches(jobs, expected, signal)) {
      const succeeded = (_: unknown, index: number): boolean => !failed.includes(index)
      onWritten(
        entries.filter(succeeded),
        input.files.filter(succeeded).map(({ path }) => path as string),
      )
      buffers.release(input.data as Uint8Array)
    }
  }

  function send(): boolean {
    const job: BatchJob = { entries, input: { data, files, dir } }
    ;[entries, files, data, used] = [[], [], buffers.take(BATCH_BYTES), 0]
    return jobs.write(job)
  }

  return {
    add(entry, path, bytes) {
      const { mode, mtimeMs } = entry
      const size = bytes.length
      entries.push(entry)
      files.push({
        offset: used,
        packedSize: size,
        size,
        deflated: false,
        crc: undefined,
        path,
        mode,
        mtimeMs,
      })
      data.set(bytes, used)
      used += size
      if (used + MAX_BATCHED <= BATCH_BYTES && used + files.length * COST_OF_CREATING < BATCH_WORK)
        return undefined
      running ??= run(work)
      // A failure is thrown here or by `end`, and must not count as unhandled until then.
      running.catch(() => {})
      return send() ? undefined : Promise.race([once(jobs, 'drain').then(() => {}), running])
    },
    async end() {
      if (files.length > 0) send()
      jobs.end()
      // A single batch is not worth a worker.
      running ??= run(0)
      await running
    },
  }
}
