import { appendFileSync, chmodSync, readdirSync, readFileSync, utimesSync } from 'node:fs'
import { join } from 'node:path'
import { gunzipSync } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import { tarChunks } from '#core/archive/containers/tar/chunks'
import { decodeName, parseHeader, parsePax } from '#core/archive/containers/tar/parse-header'
import { encodePax } from '#core/archive/containers/tar/pax'
import { preamble } from '#core/archive/containers/tar/preamble'
import { writers } from '#core/archive/containers/write'
import { memoryEntry } from '#core/base/entry'
import { pack } from '#core/commands/pack/pack'
import { noise, prose } from '#support/data'
import { project } from '#support/pack'
import { waybill } from '#support/run'
import { readTree, tempTree } from '#support/tree'
import { unpacked } from '#support/unpack'

const MB = 1024 * 1024
const CONTAINERS = ['tar', 'tar.gz', 'tar.bz2', 'tar.xz', 'tar.zst']
const OPTIONS = { threads: 2, timeOf: () => 1e9, advance() {} }

const mixed = {
  'dist/large.js': prose(MB + 17),
  'dist/video.bin': noise(600_000),
  'dist/zeros': Buffer.alloc(3 * MB),
  ...Object.fromEntries(Array.from({ length: 100 }, (_, at) => [`dist/s/${at}.js`, prose(at * 90, at)])),
}

test('the bytes do not depend on the time zone, file times, modes, threads or cache', async () => {
  const config = JSON.stringify({ packages: CONTAINERS.map((name) => ({ file: `out.${name}` })) })
  const cwd = project({ ...mixed, 'waybill.config.json': config })
  const cache = tempTree()
  async function sums(args, env) {
    const result = await waybill(['pack', ...args], { cwd, env: { WAYBILL_CACHE_DIR: cache, ...env } })
    expect(result.status).toBe(0)
    return readFileSync(join(cwd, 'release/SHA256SUMS'), 'utf8')
  }
  const first = await sums([], { WAYBILL_THREADS: '1', TZ: 'UTC' })
  expect(readdirSync(cache)).toHaveLength(1)
  for (const path of Object.keys(mixed)) {
    utimesSync(join(cwd, path), 1e9, 1e9)
    chmodSync(join(cwd, path), 0o600)
  }
  expect(await sums([], { WAYBILL_THREADS: '4', TZ: 'Asia/Kathmandu' })).toBe(first)

  appendFileSync(join(cwd, 'dist/s/1.js'), prose(700))
  const warm = await sums([])
  expect(warm).not.toBe(first)
  expect(await sums(['--no-cache'])).toBe(warm)
  expect(await unpacked(join(cwd, 'release/out.tar.gz'))).toEqual(readTree(join(cwd, 'dist')))
})

test('when one file grows, all chunks but those around it stay the same, for the cache to find', () => {
  const text = prose(60_000)
  const entries = Array.from({ length: 200 }, (_, at) => memoryEntry(`${at}.js`, text.subarray(at)))
  const chunks = (list) => Array.from(tarChunks(list, OPTIONS), (chunk) => chunk.toString('latin1'))
  const before = new Set(chunks(entries))
  const after = chunks(entries.with(3, memoryEntry('3.js', prose(61_000))))
  expect(after.length).toBeGreaterThan(15)
  expect(after.filter((chunk) => !before.has(chunk))).toHaveLength(1)
})

test.each(CONTAINERS)('a %s takes contents from memory and from streams of unknown size', async (name) => {
  const scratch = tempTree()
  const stream = { type: 'stream', open: () => [Buffer.from('in '), Buffer.from('parts')] }
  const entries = [memoryEntry('a', 'memory'), { ...memoryEntry('b', ''), contents: stream }]
  await (await writers[name]())(entries, join(scratch, 'out'), { ...OPTIONS, scratch })
  expect(await unpacked(join(scratch, 'out'))).toEqual({ a: 'memory', b: 'in parts' })
})

test.each(CONTAINERS)('progress on a %s rises to the size of the input', async (name) => {
  const seen = []
  const root = project({ 'dist/a': Buffer.alloc(3 * MB), 'dist/b': 'b' })
  await pack({ root, config: { packages: [{ file: `out.${name}` }] }, onProgress: (one) => seen.push(one) })
  expect(seen.length).toBeGreaterThan(2)
  expect(seen.at(-1)).toMatchObject({ done: 3 * MB + 1, total: 3 * MB + 1 })
})

test.each(CONTAINERS)('writing a %s stops soon after it is cancelled', async (name) => {
  const [scratch, controller] = [tempTree(), new AbortController()]
  let done = 0
  const advance = (bytes) => {
    done += bytes
    controller.abort('stop')
  }
  const options = { ...OPTIONS, scratch, advance, signal: controller.signal }
  const writing = (await writers[name]())(
    [memoryEntry('a', Buffer.alloc(50 * MB))],
    join(scratch, 'out'),
    options,
  )
  await expect(writing).rejects.toBe('stop')
  // xz fills one block first.
  expect(done).toBeLessThan((name === 'tar.xz' ? 7 : 3) * MB)
})

test('`level` sets how hard gzip works, and the block size of bzip2', async () => {
  const root = project({ 'dist/a': prose(300_000) })
  const packages = [0, 1, 9].flatMap((level) =>
    ['tgz', 'tbz2'].map((end) => ({ file: `${level}.${end}`, level })),
  )
  await pack({ root, config: { packages } })
  const read = (file) => readFileSync(join(root, 'release', file))
  expect(read('0.tgz').length).toBeGreaterThan(300_000)
  expect(read('9.tgz').length).toBeLessThan(read('1.tgz').length)
  expect(gunzipSync(read('0.tgz')).equals(gunzipSync(read('9.tgz')))).toBe(true)
  expect([0, 1, 9].map((level) => read(`${level}.tbz2`).toString('latin1', 0, 4))).toEqual([
    'BZh1',
    'BZh1',
    'BZh9',
  ])
})

test.each(['txz', 'tzst'])('a higher `level` makes a smaller .%s', async (extension) => {
  const root = project({ 'dist/a': prose(100_000) })
  const packages = [0, 9].map((level) => ({ file: `${level}.${extension}`, level }))
  const [fast, small] = (await pack({ root, config: { packages } })).artifacts
  expect(small.size).toBeLessThan(fast.size)
  expect(await unpacked(small.path)).toEqual(readTree(join(root, 'dist')))
})

describe('headers', () => {
  const recordsOf = (bytes) =>
    Object.fromEntries(
      [...parsePax(bytes.subarray(512, -512))].map(([key, value]) => [key, decodeName(value)]),
    )

  test.each([
    ['n'.repeat(100), false],
    ['n'.repeat(101), true],
    [`${'p'.repeat(155)}/${'n'.repeat(100)}`, false],
    [`${'p'.repeat(156)}/n`, true],
    ['é', true],
  ])('a pax record is used only where ustar is not enough (%#)', (path, needed) => {
    expect(recordsOf(preamble(memoryEntry(path, ''), 0))).toEqual(needed ? { path } : {})
  })

  test('beside a record, the old field holds whole characters and no last slash', () => {
    const nameFor = (path) => decodeName(parseHeader(preamble(memoryEntry(path, ''), 0).subarray(-512)).name)
    expect(nameFor('日'.repeat(40))).toBe('日'.repeat(33))
    expect(nameFor(`${'p'.repeat(99)}/${'n'.repeat(101)}`)).toBe('p'.repeat(99))
  })

  test('a size of 8 GiB or more is given both as pax and as GNU tar does', () => {
    const sized = (size) => preamble({ ...memoryEntry('a', ''), contents: { type: 'disk', size } }, 0)
    expect(recordsOf(sized(2 ** 33 - 1))).toEqual({})
    expect(recordsOf(sized(2 ** 33))).toEqual({ size: '8589934592' })
    expect(sized(2 ** 33).toString('hex', 1024 + 124, 1024 + 136)).toBe('800000000000000200000000')
  })

  test("a record's length counts its own digits", () => {
    for (let length = 0; length < 1100; length++) {
      const record = encodePax([['k', 'v'.repeat(length)]])
      expect(Number.parseInt(record.toString(), 10)).toBe(record.length)
    }
  })
})
