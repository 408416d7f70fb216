import { existsSync } from 'node:fs'
import { Worker } from 'node:worker_threads'
import { WaybillError } from '../../base/diagnostics/diagnostic.ts'
import { type Claim, newClaim, take } from './claim.ts'
import { type Outcome, runTask, type ThreadTask } from './task.ts'
import { workerFile } from './worker-file.ts'

export interface PoolOptions {
  /** How many threads should work at once. It is asked before each job, and may rise. */
  threads(): number
  /** Keep the work off the calling thread, which otherwise counts as one of `threads`. */
  isolate?: boolean
  signal?: AbortSignal
}

interface Slot<Job, Output> {
  job: Job
  claim: Claim
  outcome?: Outcome<Output>
}

/** Jobs handed to a worker in advance, so that it does not wait while the calling thread is busy. */
const QUEUE = 4

/**
 * Runs a task on each job's `input` across threads, and yields the results in the jobs' order.
 * Only a few jobs per thread are under way at once, so memory does not grow with their number.
 */
export async function* inOrder<Input, Output, Job extends { input: Input }>(
  task: ThreadTask<Input, Output>,
  jobs: Iterable<Job>,
  { threads, isolate, signal }: PoolOptions,
): AsyncGenerator<[Job, Output]> {
  const slots: Slot<Job, Output>[] = []
  let crash: unknown
  let wake = (): void => {}

  // A bundler that has inlined Waybill leaves the worker behind. The bytes are the same without it.
  const canStart = existsSync(workerFile)
  const worksHere = !isolate || !canStart
  const workers: { thread: Worker; queue: Slot<Job, Output>[] }[] = []
  const working = (): number => workers.length + Number(worksHere)

  function startWorker(): void {
    const queue: Slot<Job, Output>[] = []
    const thread = new Worker(workerFile, { workerData: task.name, execArgv: [], env: {} })
    thread.on('message', (outcome: Outcome<Output> | undefined) => {
      const slot = queue.shift()
      if (slot && outcome) slot.outcome = outcome
      wake()
    })
    thread.on('error', (thrown) => {
      crash = thrown
      wake()
    })
    workers.push({ thread, queue })
  }

  const source = jobs[Symbol.iterator]()
  function nextSlot(): Slot<Job, Output> | undefined {
    signal?.throwIfAborted()
    const next = slots.length < working() * (QUEUE + 1) ? source.next() : undefined
    if (!next || next.done) return undefined
    const slot = { job: next.value, claim: newClaim() }
    slots.push(slot)
    return slot
  }

  function feedWorkers(): void {
    while (canStart && working() < threads()) startWorker()
    // A queue that no thread can take back from stays short, or one worker would be left with the last jobs.
    for (let depth = 1; depth <= (worksHere ? QUEUE : 2); depth++) {
      for (const { thread, queue } of workers) {
        const slot = queue.length < depth && nextSlot()
        if (!slot) continue
        queue.push(slot)
        thread.postMessage({ input: slot.job.input, claim: slot.claim })
      }
    }
  }

  /** Does a new job or, failing that, one that a worker has not come to. Returns whether there was one. */
  function workHere(): boolean {
    const fresh = nextSlot()
    const slot = (fresh ? [fresh] : slots).find(({ claim }) => take(claim))
    if (slot) slot.outcome = runTask(task, slot.job.input)
    return slot !== undefined
  }

  try {
    for (;;) {
      signal?.throwIfAborted()
      if (crash) throw crash
      feedWorkers()
      const [head] = slots
      if (head?.outcome) {
        slots.shift()
        if ('diagnostics' in head.outcome) throw new WaybillError(head.outcome.diagnostics)
        yield [head.job, head.outcome.output]
      } else if (worksHere && workHere()) {
        await new Promise(setImmediate)
      } else if (head) {
        await new Promise<void>((resolve) => {
          wake = resolve
        })
      } else return
    }
  } finally {
    const ending = workers.map(({ thread }) => thread.terminate())
    // Only a worker with a job may still be reading a file. The others can end while the caller goes on.
    if (slots.length > 0) await Promise.all(ending)
  }
}
