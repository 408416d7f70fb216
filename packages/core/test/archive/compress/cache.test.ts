import * as fs from 'node:fs'
import { join } from 'node:path'
import * as zlib from 'node:zlib'
import fc from 'fast-check'
import { beforeEach, expect, test, vi } from 'vitest'
import { pack } from '#core/commands/pack/pack'
import { noise, prose } from '#support/data'
import { project } from '#support/pack'
import { tempTree, writeTree } from '#support/tree'

vi.mock('node:zlib', { spy: true })

let cache = ''
beforeEach(() => {
  cache = tempTree()
  vi.stubEnv('WAYBILL_CACHE_DIR', cache)
  // On this thread, the test sees every call to deflate.
  vi.stubEnv('WAYBILL_THREADS', '1')
  return () => vi.unstubAllEnvs()
})

const build = {
  'dist/large.js': prose(1_300_000, 'large'),
  'dist/image.png': noise(50_000),
  ...Object.fromEntries(Array.from({ length: 20 }, (_, index) => [`dist/${index}.js`, prose(20_000, index)])),
}

/** The package's hash, and how many bytes were deflated for it, samples aside. */
async function packed(root, options = {}) {
  vi.mocked(zlib.deflateRawSync).mockClear()
  const { artifacts } = await pack({ root, ...options })
  const calls = vi.mocked(zlib.deflateRawSync).mock.calls.filter(([, { level }]) => level !== 1)
  return { sha256: artifacts[0].sha256, deflated: calls.reduce((sum, [input]) => sum + input.length, 0) }
}

const cacheFiles = () => fs.readdirSync(cache).map((name) => join(cache, name))

test('a repack deflates only what changed, and equals a cold pack', async () => {
  const root = project(build)
  expect((await packed(root)).deflated).toBe(1_700_000)

  fs.rmSync(join(root, 'dist'), { recursive: true })
  writeTree(root, { ...build, 'dist/3.js': prose(20_000, 'changed') })
  fs.renameSync(join(root, 'dist/4.js'), join(root, 'dist/4-renamed.js'))
  const warm = await packed(root)
  expect(warm.deflated).toBe(20_000)
  expect(warm.sha256).toBe((await packed(root, { cache: false })).sha256)
})

test('a small change adds to the cache, which starts anew before it is mostly stale', async () => {
  const root = project(build)
  const sizes = []
  for (let round = 0; round < 12; round++) {
    writeTree(root, { 'dist/changing.js': prose(200_000, `round ${round}`) })
    expect((await packed(root)).deflated).toBe(round === 0 ? 1_900_000 : 200_000)
    sizes.push(fs.statSync(cacheFiles()[0]).size)
  }
  expect(sizes[1]).toBeGreaterThan(sizes[0])
  expect(Math.max(...sizes)).toBeLessThan(sizes[0] * 1.5)
})

test('a file that was made to have the CRC and the size of another is not taken for it', async () => {
  // Appending its own CRC gives any data the same one.
  const forged = (seed) => {
    const text = prose(20_000, seed)
    return Buffer.concat([text, new Uint8Array(Uint32Array.of(zlib.crc32(text)).buffer)])
  }
  expect(zlib.crc32(forged('a'))).toBe(zlib.crc32(forged('b')))
  const root = project({ ...build, 'dist/3.js': forged('a') })
  await packed(root)
  writeTree(root, { 'dist/3.js': forged('b') })
  expect(await packed(root)).toEqual({ ...(await packed(root, { cache: false })), deflated: 20_004 })
})

test('a change that keeps the size and the time is seen', async () => {
  const root = project(build)
  const file = join(root, 'dist/3.js')
  fs.utimesSync(file, 1000, 1000)
  const before = await packed(root)
  fs.writeFileSync(file, prose(20_000, 'changed'))
  fs.utimesSync(file, 1000, 1000)
  const after = await packed(root)
  expect(after.sha256).not.toBe(before.sha256)
  expect(after.sha256).toBe((await packed(root, { cache: false })).sha256)
})

test('the cache follows a build that changes a lot', async () => {
  const root = project(build)
  await packed(root)
  writeTree(root, { 'dist/large.js': prose(1_300_000, 'other') })
  expect((await packed(root)).deflated).toBe(1_300_000)
  expect((await packed(root)).deflated).toBe(0)
})

test('the next version reuses the work, and another level does not', async () => {
  const root = project(build)
  await packed(root)
  expect((await packed(root, { config: { version: '2.5.0' } })).deflated).toBe(0)
  expect((await packed(root, { config: { packages: [{ level: 9 }] } })).deflated).toBe(1_700_000)
})

test('with the cache off, it is neither written nor read', async () => {
  const root = project(build)
  await packed(root, { cache: false })
  expect(cacheFiles()).toEqual([])
  await packed(root)
  expect((await packed(root, { config: { cache: false } })).deflated).toBe(1_700_000)
})

test('a cache that cannot be written is skipped', async () => {
  const root = project(build)
  vi.stubEnv('WAYBILL_CACHE_DIR', join(root, 'package.json/cache'))
  expect(await packed(root)).toEqual(await packed(root, { cache: false }))
})

test('no damage to the cache changes the package', async () => {
  const root = project(build)
  const { sha256 } = await packed(root)
  const [file] = cacheFiles()
  const sound = fs.readFileSync(file)
  // The index is at the end, and is a small part of the file.
  const position = fc.oneof(
    fc.nat(sound.length - 1),
    fc.integer({ min: sound.length - 600, max: sound.length - 1 }),
  )
  const damages = {
    flip: (at, other) => Buffer.from(sound).fill(sound[at] ^ (1 << (other % 8)), at, at + 1),
    cut: (at) => sound.subarray(0, at),
    zero: (at, other) => Buffer.from(sound).fill(0, Math.min(at, other), Math.max(at, other)),
    move: (at, other) => Buffer.from(sound).copyWithin(at, other, other + 4096),
  }
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...Object.keys(damages)),
      position,
      position,
      async (kind, at, other) => {
        fs.writeFileSync(file, damages[kind](at, other))
        expect((await packed(root)).sha256).toBe(sha256)
      },
    ),
    { numRuns: 60 },
  )
})

test('past its bound, the cache drops the packages used longest ago', async () => {
  const planted = ['a', 'b', 'c'].map((digit, age) => {
    const file = join(cache, `${digit.repeat(32)}.deflate-1`)
    fs.writeFileSync(file, '')
    fs.truncateSync(file, 200 * 2 ** 20)
    fs.utimesSync(file, 1000 - age, 1000 - age)
    return file
  })
  await packed(project(build))
  expect(planted.map(fs.existsSync)).toEqual([true, true, false])
})
