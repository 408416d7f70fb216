import * as zlib from 'node:zlib'
import fc from 'fast-check'
import { afterEach, expect, onTestFinished, test, vi } from 'vitest'
import { createSmallDeflater, SMALL } from '#core/archive/compress/small-deflater'
import { pack } from '#core/commands/pack/pack'
import { prose } from '#support/data'
import { project } from '#support/pack'

vi.mock('node:zlib', { spy: true })
afterEach(() => vi.unstubAllEnvs())

/** The package's hash, how many workers started, and how many jobs they did. */
async function packOn(threads, root, config) {
  const counts = { workers: 0, jobs: 0 }
  function watch(worker) {
    counts.workers++
    worker.on('message', (outcome) => outcome && counts.jobs++)
  }
  process.on('worker', watch)
  onTestFinished(() => process.off('worker', watch))
  vi.stubEnv('WAYBILL_THREADS', String(threads))
  const { artifacts } = await pack({ root, config })
  return { sha256: artifacts[0].sha256, ...counts }
}

const text = prose(1_000_000)
const large = {
  'dist/large.js': Buffer.concat(Array.from({ length: 24 }, (_, at) => text.subarray(at))),
  ...Object.fromEntries(Array.from({ length: 1500 }, (_, at) => [`dist/s/${at}`, text.subarray(at, 3 * at)])),
}

test.each(['a.zip', 'a.tar.gz'])(
  '%s has the same bytes from workers, from the cache and from neither',
  async (file) => {
    const root = project(large)
    const config = { packages: [{ file }] }
    const { sha256, workers } = await packOn(1, root, { ...config, cache: false })
    expect(workers).toBe(0)

    const cold = await packOn(3, root, config)
    expect(cold).toMatchObject({ sha256, workers: 2 })
    expect(cold.jobs).toBeGreaterThan(0)
    expect(await packOn(3, root, config)).toMatchObject({ sha256, workers: 0 })
  },
)

test('a small job starts no worker', async () => {
  expect(await packOn(4, project({ 'dist/a.js': text }), {})).toMatchObject({ workers: 0 })
})

function roundTrips(deflater) {
  const input = fc.oneof(
    fc.uint8Array({ maxLength: SMALL - 1, size: 'max' }),
    fc.nat(SMALL - 1).map((length) => text.subarray(length, 2 * length)),
  )
  const room = Buffer.alloc(2 * SMALL)
  fc.assert(
    fc.property(input, (bytes) => {
      const stream = room.subarray(0, deflater.deflate(bytes, room))
      expect(zlib.inflateRawSync(stream).equals(bytes)).toBe(true)
    }),
  )
  deflater.close()
}

test('small inputs share one zlib state, and each reads back by itself', () => {
  vi.mocked(zlib.deflateRawSync).mockClear()
  roundTrips(createSmallDeflater(5))
  expect(zlib.deflateRawSync).not.toHaveBeenCalled()
})

test('they read back too where Node has other internals', () => {
  vi.mocked(zlib.createDeflateRaw).mockReturnValueOnce({ close() {} })
  roundTrips(createSmallDeflater(5))
  expect(zlib.deflateRawSync).toHaveBeenCalled()
})
