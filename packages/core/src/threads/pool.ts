import { existsSync } from 'node:fs'
import { Worker } from 'node:worker_threads'
import { WaybillError } from '../diagnostics/diagnostic.ts'
import { type Input, type Outcome, type Output, runTask, type TaskName } from './tasks.ts'
import { workerFile } from './worker-file.ts'

export interface PoolOptions {
  /** How many threads work at once. With 1, no worker starts. */
  threads: number
  /** Keep the work off the calling thread, which otherwise counts as one of `threads`. */
  isolate?: boolean
  signal?: AbortSignal
}

interface Slot<Job, Name extends TaskName> {
  job: Job
  outcome?: Outcome<Name>
}

/** Jobs handed to a worker in advance, so that it does not wait while the calling thread is busy. */
const QUEUE = 3

/**
 * Runs a task on each job's `input` across threads, and yields the results in the jobs' order.
 * Only a few jobs per thread are under way at once, so memory does not grow with their number.
 */
export async function* inOrder<Name extends TaskName, Job extends { input: Input<Name> }>(
  task: Name,
  jobs: Iterable<Job> | AsyncIterable<Job>,
  { threads, isolate, signal }: PoolOptions,
): AsyncGenerator<[Job, Output<Name>]> {
  const slots: Slot<Job, Name>[] = []
  let crash: unknown
  let wake = (): void => {}

  // A bundler that has inlined Waybill leaves the worker behind. The bytes are the same without it.
  const wanted = existsSync(workerFile) ? threads - (isolate ? 0 : 1) : 0
  const workers = Array.from({ length: wanted }, () => {
    const queue: Slot<Job, Name>[] = []
    const thread = new Worker(workerFile, { workerData: task, execArgv: [], env: {} })
    thread.on('message', (outcome: Outcome<Name>) => {
      const slot = queue.shift()
      if (slot) slot.outcome = outcome
      wake()
    })
    thread.on('error', (thrown) => {
      crash = thrown
      wake()
    })
    return { thread, queue }
  })
  const worksHere = !isolate || workers.length === 0
  const idlest = (): (typeof workers)[number] | undefined =>
    workers.filter(({ queue }) => queue.length < QUEUE).sort((a, b) => a.queue.length - b.queue.length)[0]

  /** Yields finished results until `enough` holds. */
  async function* drain(enough: () => boolean): AsyncGenerator<[Job, Output<Name>]> {
    for (;;) {
      signal?.throwIfAborted()
      if (crash) throw crash
      const head = slots[0]
      if (head?.outcome) {
        slots.shift()
        if ('diagnostics' in head.outcome) throw new WaybillError(head.outcome.diagnostics)
        yield [head.job, head.outcome.output]
      } else if (enough()) {
        return
      } else {
        await new Promise<void>((resolve) => {
          wake = resolve
        })
      }
    }
  }

  try {
    for await (const job of jobs) {
      yield* drain(() => slots.length < threads * (QUEUE + 2) && (worksHere || idlest() !== undefined))
      const slot: Slot<Job, Name> = { job }
      slots.push(slot)
      const worker = idlest()
      if (worker) {
        worker.queue.push(slot)
        worker.thread.postMessage(job.input)
      } else {
        slot.outcome = await runTask(task, job.input)
        await new Promise(setImmediate)
      }
    }
    yield* drain(() => slots.length === 0)
  } finally {
    await Promise.all(workers.map(({ thread }) => thread.terminate()))
  }
}
