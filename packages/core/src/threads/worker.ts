import { parentPort, workerData } from 'node:worker_threads'
import { type Claim, take } from './claim.ts'
import { type Input, runTask, type TaskName } from './tasks.ts'

// Every job gets an answer, in order. For one that the calling thread has taken back, it is empty.
parentPort?.on('message', ({ input, claim }: { input: Input<TaskName>; claim: Claim }) => {
  parentPort?.postMessage(take(claim) ? runTask(workerData as TaskName, input) : undefined)
})
