import { WaybillError } from '../../base/diagnostics/diagnostic.ts'
import { type Claim, newClaim, take } from './claim.ts'
import { startWorker, type Worker } from './start-worker.ts'
import { type Outcome, runTask, type ThreadTask } from './task.ts'

export interface PoolOptions {
  /** How many threads should work at once. It is asked before each job, and may rise. */
  threads(): number
  /** Keep the work off the calling thread, which otherwise counts as one of `threads`. */
  isolate?: boolean
  /** How many jobs a worker is given at a time, so that it does not wait while the calling thread is busy. */
  queue?: number
  signal?: AbortSignal
}

interface Slot<Job, Output> {
  job: Job
  claim: Claim
  outcome?: Outcome<Output>
}

/**
 * Runs a task on each job's `input` across threads, and yields the results in the jobs' order.
 * Only a few jobs per thread are under way at once, so memory does not grow with their number.
 *
 * If a worker cannot start, or dies, the calling thread does its jobs. So a task must be safe to run again
 * on a job that was left half done.
 */
export async function* inOrder<Input, Output, Job extends { input: Input }>(
  task: ThreadTask<Input, Output>,
  jobs: Iterable<Job> | AsyncIterable<Job>,
  // A queue that no thread takes back from stays short, or one worker would be left with the last jobs.
  { threads, isolate, queue: queueLength = isolate ? 2 : 4, signal }: PoolOptions,
): AsyncGenerator<[Job, Output]> {
  const slots: Slot<Job, Output>[] = []
  const workers = new Map<Worker, Slot<Job, Output>[]>()
  let workerFailed = false
  // Workers answer and exit during any `await`, so `woken` says whether to look again before sleeping.
  let woken = false
  let resume = (): void => {}
  function wake(): void {
    woken = true
    resume()
  }

  const worksHere = (): boolean => !isolate || workerFailed
  const working = (): number => workers.size + Number(worksHere())

  function addWorker(): void {
    const worker = startWorker(task.name)
    if (!worker) {
      workerFailed = true
      return
    }
    const queue: Slot<Job, Output>[] = []
    workers.set(worker, queue)
    worker.on('message', (outcome: Outcome<Output> | undefined) => {
      const slot = queue.shift()
      if (slot && outcome) slot.outcome = outcome
      wake()
    })
    // Not before it has exited, since until then it may still write to a job's shared memory.
    worker.on('exit', () => {
      for (const slot of queue) if (!slot.outcome) slot.claim = newClaim()
      workers.delete(worker)
      workerFailed = true
      wake()
    })
  }

  const source = Symbol.asyncIterator in jobs ? jobs[Symbol.asyncIterator]() : jobs[Symbol.iterator]()
  async function nextSlot(): Promise<Slot<Job, Output> | undefined> {
    signal?.throwIfAborted()
    const next = slots.length <= working() * queueLength ? await source.next() : undefined
    if (!next || next.done) return undefined
    const slot = { job: next.value, claim: newClaim() }
    slots.push(slot)
    return slot
  }

  async function feedWorkers(): Promise<void> {
    while (!workerFailed && working() < Math.max(threads(), 1)) addWorker()
    for (let depth = 1; depth <= queueLength; depth++) {
      for (const [worker, queue] of workers) {
        const slot = queue.length < depth && (await nextSlot())
        if (!slot || !workers.has(worker)) continue
        queue.push(slot)
        worker.postMessage({ input: slot.job.input, claim: slot.claim })
      }
    }
  }

  /** Does a new job or, failing that, one that no worker has begun. Returns whether there was one. */
  async function workHere(): Promise<boolean> {
    const fresh = await nextSlot()
    const slot = (fresh ? [fresh] : slots).find(({ claim }) => take(claim))
    if (slot) slot.outcome = runTask(task, slot.job.input)
    return slot !== undefined
  }

  signal?.addEventListener('abort', wake)
  try {
    for (;;) {
      woken = false
      signal?.throwIfAborted()
      await feedWorkers()
      const [head] = slots
      if (head?.outcome) {
        slots.shift()
        if ('diagnostics' in head.outcome) throw new WaybillError(head.outcome.diagnostics)
        yield [head.job, head.outcome.output]
      } else if (worksHere() && (await workHere())) {
        await new Promise(setImmediate)
      } else if (!woken) {
        if (!head) return
        await new Promise<void>((resolve) => {
          resume = resolve
        })
      }
    }
  } finally {
    signal?.removeEventListener('abort', wake)
    const stopping = [...workers.keys()].map((worker) => worker.terminate())
    // Only a worker with a job may still be reading a file. The others can end while the caller goes on.
    if (slots.length > 0) await Promise.all(stopping)
  }
}
