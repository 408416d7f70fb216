import { readFileSync } from 'node:fs'
import type { Worker } from 'node:worker_threads'
import { workerFile } from './worker-file.ts'

export type { Worker }

/**
 * A worker for the task of this name, unless Node refuses one, as its permission model does. One that fails
 * later, such as when a bundler has inlined Waybill and left the worker's file behind, just exits.
 */
export function startWorker(task: string): Worker | undefined {
  // A small job needs no worker, and starts sooner without this module.
  const { Worker } = process.getBuiltinModule('node:worker_threads')
  // The host's loaders and flags are left out: they would only slow the start.
  const options = { workerData: task, execArgv: [], env: {} }
  try {
    // Under Yarn's Plug'n'Play the file lies in a zip, which only a thread with Yarn's loader can read.
    const worker = process.versions.pnp
      ? new Worker(readFileSync(workerFile, 'utf8'), { ...options, eval: true })
      : new Worker(workerFile, options)
    return worker.on('error', () => {})
  } catch {
    return undefined
  }
}
