import { parentPort, workerData } from 'node:worker_threads'
import { bzip2Task } from './compress/bzip2/job.ts'
import { deflateTask } from './compress/deflate-job.ts'
import { xzTask } from './compress/xz/job.ts'
import { readBatchTask } from './containers/batch.ts'
import { type Claim, take } from './threads/claim.ts'
import { runTask, type ThreadTask } from './threads/task.ts'

const tasks: ThreadTask<unknown, unknown>[] = [deflateTask, bzip2Task, xzTask, readBatchTask]
const task = tasks.find(({ name }) => name === workerData)
if (!task) throw new Error(`The worker has no task "${workerData}".`)

// Every job gets an answer, in order. For one that the calling thread has taken back, it is empty.
parentPort?.on('message', ({ input, claim }: { input: unknown; claim: Claim }) => {
  parentPort?.postMessage(take(claim) ? runTask(task, input) : undefined)
})
