/* The packages here are large enough for a worker to be started. */
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { crc32, gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { unpack, verify } from '#core/commands/read/api'
import { noise, prose } from '#support/data'
import { failure } from '#support/diagnostics'
import { rawTar } from '#support/raw-tar'
import { rawZip } from '#support/raw-zip'
import { tempTree } from '#support/tree'
import { saved } from '#support/unpack'

const DATA = Buffer.concat([noise(1_000_000), prose(3000)])
const SMALL = Array.from({ length: 2000 }, (_, index) => [
  `d${index % 7}/${index}`,
  DATA.subarray(DATA.length - index),
])
const FILES = [
  ...SMALL.slice(0, 1000),
  ['noise', DATA],
  ['zeros', Buffer.alloc(2 ** 24 + 1)],
  ...SMALL.slice(1000),
]
const entries = (fields = {}) => FILES.map(([path, content]) => [path, { content, ...fields[path] }])

test.each([
  ['zip', () => rawZip(entries())],
  ['tar', () => rawTar(entries())],
  ['tar.gz', () => gzipSync(rawTar(entries()), { level: 1 })],
])('a large %s is unpacked whole across threads, and every byte is counted once', async (_, build) => {
  const dir = tempTree()
  const seen = []
  const { unpackedSize } = await unpack(saved(build()), {
    dir,
    onProgress: (progress) => seen.push(progress),
  })
  expect(FILES.filter(([path, content]) => crc32(readFileSync(join(dir, path))) !== crc32(content))).toEqual(
    [],
  )
  expect(readdirSync(dir, { recursive: true })).toHaveLength(FILES.length + 7)
  expect(seen.at(-1)).toMatchObject({ done: unpackedSize, total: unpackedSize })
})

test('damaged files are named in stored order, whichever thread met them, and nothing is unpacked', async () => {
  const path = saved(rawZip(entries({ 'd3/3': { crc: 1 }, 'd0/700': { size: 9 }, 'd4/1999': { crc: 1 } })))
  expect(await failure(verify(path))).toMatchObject([
    { code: 'container/crc', message: /"d3\/3"/ },
    { code: 'container/damaged', message: /"d0\/700"/ },
    { code: 'container/crc', message: /"d4\/1999"/ },
  ])
  const dir = tempTree()
  expect(await failure(unpack(path, { dir }))).toMatchObject([{ message: /"d3\/3"/ }])
  expect(readdirSync(dir)).toEqual([])
})

test('a tar.gz that turns out to be cut short, or is cancelled, leaves nothing', async () => {
  const [whole, dir, controller] = [
    gzipSync(rawTar(entries()), { level: 1 }),
    tempTree(),
    new AbortController(),
  ]
  expect(await failure(unpack(saved(whole.subarray(0, -99)), { dir }))).toMatchObject([
    { message: /truncated/ },
  ])
  const options = { dir, signal: controller.signal, onProgress: () => controller.abort('stop') }
  await expect(unpack(saved(whole), options)).rejects.toBe('stop')
  expect(readdirSync(dir)).toEqual([])
})
