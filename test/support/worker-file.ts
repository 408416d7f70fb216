// Node 20 cannot run TypeScript in a worker, so tests of the source use the built one.
export const workerFile = new URL('../../dist/worker.cjs', import.meta.url)
