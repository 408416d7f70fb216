import { execFileSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { writeXz } from '#core/archive/compress/xz/write'
import { writeZstd } from '#core/archive/compress/zstd/write'
import { noise, prose } from '#support/data'
import { tempTree } from '#support/tree'
import { compressed, decompressed } from './streams.ts'

const input = Buffer.concat([prose(300_000), noise(300_000), Buffer.alloc(1_000_000)])

function through(command, bytes, cwd) {
  const [program, ...args] = command.split(' ')
  return execFileSync(program, args, { input: bytes, cwd, maxBuffer: 2 ** 30 })
}

test.each([0, 1, 2, 3, 4, 5, 6, 7, 8, 9])('xz and zstd read what level %i writes', async (level) => {
  expect(through('xz -d', await compressed(writeXz, input, { level })).equals(input)).toBe(true)
  expect(through('zstd -d', await compressed(writeZstd, input, { level })).equals(input)).toBe(true)
})

test('each is one stream with a checksum, and xz finds the blocks by the index', async () => {
  const dir = tempTree({})
  const long = Buffer.alloc(130 * 2 ** 20)
  writeFileSync(join(dir, 'a.xz'), await compressed(writeXz, long, { level: 0, threads: 2 }))
  writeFileSync(join(dir, 'a.zst'), await compressed(writeZstd, long))
  expect(`${through('xz --robot -l a.xz', '', dir)}`).toMatch(/^file\t1\t130\t\d+\t136314880\t.*\tCRC32\t/m)
  expect(`${through('zstd -l a.zst', '', dir)}`).toMatch(/^ +1 +0 .* XXH64 /m)
})

test.each([
  ['xz', 'xz -9'],
  ['xz', 'xz -0 -T2 --block-size=100k --check=sha256'],
  ['xz', 'xz --check=none --x86 --delta=dist=2 --lzma2=preset=1'],
  ['xz', 'xz --arm64 --lzma2=dict=128MiB,mf=hc3'],
  ['lzma', 'xz --format=lzma -1'],
  ['zstd', 'zstd -19 --no-check'],
  ['zstd', 'zstd --long=27'],
  ['zstd', 'pzstd -p2 -c'],
])('the %s reader reads `%s`', async (method, command) => {
  const { bytes, fault } = await decompressed(method, through(command, input))
  expect(fault).toBeUndefined()
  expect(bytes.equals(input)).toBe(true)
})

test.each([
  ['xz', 'xz --lzma2=dict=192MiB,mf=hc3'],
  ['zstd', 'zstd --long=28'],
])('the %s reader refuses the window of `%s`, and does not call it damaged', async (method, command) => {
  expect(await decompressed(method, through(command, input))).toMatchObject({
    fault: 'unsupported',
    message: /window of over 128 MiB/,
  })
})

test('Zstandard data that needs a dictionary says so', async () => {
  const samples = Object.fromEntries(Array.from({ length: 50 }, (_, at) => [`s/${at}`, prose(2000, at)]))
  const dir = tempTree(samples)
  through('zstd -q --train -r s --maxdict=2000 -o dictionary', '', dir)
  expect(await decompressed('zstd', through('zstd -D dictionary', input, dir))).toMatchObject({
    fault: 'unsupported',
    message: /dictionary/,
  })
})
