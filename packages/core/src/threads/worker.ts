import { parentPort, workerData } from 'node:worker_threads'
import { type Input, runTask, type TaskName } from './tasks.ts'

// Answers must leave in the order that the jobs came, even when a task is asynchronous.
let previous = Promise.resolve()

parentPort?.on('message', (input: Input<TaskName>) => {
  previous = previous.then(async () => {
    const outcome = await runTask(workerData as TaskName, input)
    parentPort?.postMessage(outcome, 'output' in outcome ? [outcome.output.bytes.buffer as ArrayBuffer] : [])
  })
})
