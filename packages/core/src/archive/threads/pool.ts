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
  jobs: Iterable<Job>,
  // A queue that no thread takes back from stays short, or one worker would be left with the last jobs.
  { threads, isolate, queue: queueLength = isolate ? 2 : 4, signal }: PoolOptions,
): AsyncGenerator<[Job, Output]> {
  const slots: Slot<Job, Output>[] = []
  const workers = new Map<Worker, Slot<Job, Output>[]>()
  let workerFailed = false
  let wake = (): void => {}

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

  const source = jobs[Symbol.iterator]()
  function nextSlot(): Slot<Job, Output> | undefined {
    signal?.throwIfAborted()
    const next = slots.length < working() * (queueLength + 1) ? source.next() : undefined
    if (!next || next.done) return undefined
    const slot = { job: next.value, claim: newClaim() }
    slots.push(slot)
    return slot
  }

  function feedWorkers(): void {
    while (!workerFailed && working() < Math.max(threads(), 1)) addWorker()
    for (let depth = 1; depth <= queueLength; depth++) {
      for (const [worker, queue] of workers) {
        const slot = queue.length < depth && nextSlot()
        if (!slot) continue
        queue.push(slot)
        worker.postMessage({ input: slot.job.input, claim: slot.claim })
      }
    }
  }

  /** Does a new job or, failing that, one that no worker has begun. Returns whether there was one. */
  function workHere(): boolean {
    const fresh = nextSlot()
    const slot = (fresh ? [fresh] : slots).find(({ claim }) => take(claim))
    if (slot) slot.outcome = runTask(task, slot.job.input)
    return slot !== undefined
  }

  try {
    for (;;) {
      signal?.throwIfAborted()
      feedWorkers()
      const [head] = slots
      if (head?.outcome) {
        slots.shift()
        if ('diagnostics' in head.outcome) throw new WaybillError(head.outcome.diagnostics)
        yield [head.job, head.outcome.output]
      } else if (worksHere() && workHere()) {
        await new Promise(setImmediate)
      } else if (head) {
        await new Promise<void>((resolve) => {
          wake = resolve
          signal?.addEventListener('abort', wake)
        })
        signal?.removeEventListener('abort', wake)
      } else return
    }
  } finally {
    const ending = [...workers.keys()].map((worker) => worker.terminate())
    // Only a worker with a job may still be reading a file. The others can end while the caller goes on.
    if (slots.length > 0) await Promise.all(ending)
  }
}
