import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { crc32, gzipSync } from 'node:zlib'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { withPackage } from '#core/archive/containers/open'
import { DEFAULT_LIMITS } from '#core/base/limits'
import { inspect, unpack, verify } from '#core/commands/read/api'
import { eachFile } from '#core/engine/read/each-file'
import { withReading } from '#core/engine/read/reading'
import { readContents } from '#core/io/files/contents'
import { noise } from '#support/data'
import { failure } from '#support/diagnostics'
import { rawTar } from '#support/raw-tar'
import { tempTree } from '#support/tree'
import { saved } from '#support/unpack'

const NOISE = noise(400_000)
const FILES = Array.from({ length: 24 }, (_, index) => [`${index}.xml`, NOISE.subarray(index * 9000)])
const TAR_GZ = gzipSync(rawTar(FILES.map(([path, content]) => [path, { content }])), { level: 0 })
const CRCS = FILES.map(([, content]) => crc32(content))

const crcOf = async (contents) => crc32(await readContents(contents))
const open = (path, options, use) =>
  withPackage(path, { limits: DEFAULT_LIMITS, report() {}, ...options }, use)

afterEach(() => vi.unstubAllEnvs())

describe('without a temporary folder', () => {
  function prepare() {
    const [path, dir] = [saved(TAR_GZ), tempTree()]
    vi.stubEnv('TMPDIR', join(path, 'below-a-file'))
    return { path, dir }
  }

  test('a plain archive is verified, inspected and unpacked, though it is searched for a manifest', async () => {
    const { path, dir } = prepare()
    expect(await verify(path)).toMatchObject({ format: 'archive', files: 24, diagnostics: [] })
    expect(await inspect(path)).toMatchObject({ format: 'archive', files: 24, diagnostics: [] })
    await unpack(path, { dir })
    expect(FILES.map(([name]) => crc32(readFileSync(join(dir, name))))).toEqual(CRCS)
  })

  test('its files are read in stored order', async () => {
    const crcs = []
    await withReading(prepare().path, { streamed: true }, (reading) =>
      eachFile(reading, async (_, blocks) => crcs.push(await crcOf({ type: 'stream', open: () => blocks }))),
    )
    expect(crcs).toEqual(CRCS)
  })

  test('opening it to be read in any order names the folder', async () => {
    expect(await failure(open(prepare().path, {}, async () => {}))).toMatchObject([
      { code: 'tar/temporary-folder', place: /below-a-file$/, remedy: /TMPDIR/ },
    ])
  })
})

describe.each([false, true])('with `streamed: %s`', (streamed) => {
  test('contents are read in any order, at once and again, and can be left unfinished', () =>
    open(saved(TAR_GZ), { streamed }, async ({ entries }) => {
      for await (const _ of entries[5].contents.open()) break
      const some = await Promise.all([3, 1, 3].map((index) => crcOf(entries[index].contents)))
      expect(some).toEqual([CRCS[3], CRCS[1], CRCS[3]])
      for (let index = 23; index >= 0; index--) expect(await crcOf(entries[index].contents)).toBe(CRCS[index])
    }))

  test('reading backwards makes a copy, which is removed however the reading ends', async () => {
    const [whole, cut, temporary] = [saved(TAR_GZ), saved(TAR_GZ.subarray(0, 2e6)), tempTree()]
    vi.stubEnv('TMPDIR', temporary)
    await failure(open(cut, { streamed }, async () => {}))
    const reading = open(whole, { streamed }, async ({ entries }) => {
      for (const { contents } of entries.toReversed()) await readContents(contents)
      throw readdirSync(temporary)
    })
    await expect(reading).rejects.toHaveLength(1)
    expect(readdirSync(temporary)).toEqual([])
  })
})
