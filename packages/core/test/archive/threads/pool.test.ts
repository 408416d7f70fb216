import { Worker } from 'node:worker_threads'
import { afterEach, expect, test, vi } from 'vitest'
import { inOrder } from '#core/archive/threads/pool'
import { startWorker } from '#core/archive/threads/start-worker'

vi.mock('#core/archive/threads/start-worker', { spy: true })
afterEach(() => vi.mocked(startWorker).mockReset())

const numbers = Array.from({ length: 40 }, (_, at) => at)

/** Slow enough for the workers to start before the calling thread has done it all. */
const double = {
  name: 'double',
  run(input) {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5)
    return 2 * input
  },
}

async function* arriving() {
  for (const input of numbers) {
    await new Promise(setImmediate)
    yield { input }
  }
}

async function doubled(options) {
  const jobs = arriving()
  const results = []
  for await (const [, output] of inOrder(double, jobs, { threads: () => 3, ...options })) results.push(output)
  return results
}

/** Starts workers that answer two jobs, take the third and then do `failure`. */
function failingWith(failure) {
  const code = `
    const { parentPort } = require('node:worker_threads')
    let taken = 0
    parentPort.on('message', ({ input, claim }) => {
      if (Atomics.exchange(claim, 0, 1)) return parentPort.postMessage(undefined)
      if (++taken > 2) { ${failure} }
      parentPort.postMessage({ output: 2 * input })
    })`
  return () => new Worker(code, { eval: true }).on('error', () => {})
}

const failures = {
  'is refused': () => undefined,
  // The real worker knows no such task.
  'fails as it starts': undefined,
  'throws during a job': failingWith('throw new Error()'),
  'exits during a job': failingWith('process.exit()'),
}

test.each(Object.keys(failures).flatMap((how) => [false, true].map((isolate) => [how, isolate])))(
  'every job is done, in order, when each worker %s (isolate: %s)',
  async (how, isolate) => {
    if (failures[how]) vi.mocked(startWorker).mockImplementation(failures[how])
    expect(await doubled({ isolate })).toEqual(numbers.map((number) => 2 * number))
    expect(vi.mocked(startWorker).mock.calls.length).toBeGreaterThan(0)
    expect(vi.mocked(startWorker).mock.calls.length).toBeLessThanOrEqual(3)
  },
)

test('an abort does not wait for a long job', async () => {
  vi.mocked(startWorker).mockImplementation(failingWith('for (;;);'))
  const signal = AbortSignal.timeout(300)
  await expect(doubled({ isolate: true, signal })).rejects.toMatchObject({ name: 'TimeoutError' })
})
