/** Every common reader opens what Waybill writes. */
import { mkdtempSync, readFileSync, rmSync, statSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { pack } from '#core/commands/pack/pack'
import { noise, prose } from '#support/data'
import { run, succeed } from '#support/run'
import { readTree, tempTree, writeTree } from '#support/tree'
import { reading, TAR_READERS, ZIP_READERS } from './readers.ts'

const TIME = '2024-02-29T12:00:02Z'
const FAR = `${'far/'.repeat(30)}away`

const TREE = {
  'index.html': 'home',
  '.well-known/a b.txt': prose(50_000),
  'Grüße/日本 😀.txt': 'not ASCII',
  ['n'.repeat(100)]: 'fills the name field',
  ['n'.repeat(101)]: 'is one too long for it',
  [`${'p'.repeat(155)}/${'n'.repeat(100)}`]: 'fills the prefix too',
  [`${'p'.repeat(156)}/n`]: 'is one too long for that',
  [`${'é'.repeat(100)}/${'日'.repeat(70)}`]: 'long and not ASCII',
  [`${'e'.repeat(120)}/`]: '',
  [FAR]: 'deep',
  'large.js': prose(2_200_000),
  'noise.bin': noise(1_100_000),
  'one-block': prose(512),
  nothing: '',
  'empty/': '',
  'bin/run': { content: '#!/bin/sh', mode: 0o755 },
  link: { link: 'index.html' },
  'long-link': { link: FAR },
  länk: { link: 'Grüße/日本 😀.txt' },
}

const PACKAGES = [
  [{ file: 'out.zip' }, ZIP_READERS],
  [{ file: 'out.tar' }, TAR_READERS],
  [{ file: 'out.tar.gz' }, TAR_READERS],
  [{ file: 'out.tar.bz2' }, TAR_READERS],
  [{ file: 'out.tar.xz' }, TAR_READERS],
  [{ file: 'out.tar.zst' }, TAR_READERS.slice(0, 2)],
  [{ file: 'stored.zip', level: 0 }, ZIP_READERS.slice(-1)],
  [{ file: 'stored.tgz', level: 0 }, TAR_READERS.slice(0, 1)],
  [{ file: 'small-blocks.tbz2', level: 1 }, TAR_READERS.slice(0, 1)],
]

let root = ''
const released = (file) => join(root, 'release', file)

beforeAll(async () => {
  root = mkdtempSync(join(tmpdir(), 'waybill-test-'))
  writeTree(join(root, 'dist'), TREE)
  await pack({ root, config: { time: TIME, packages: PACKAGES.map(([options]) => options) } })
  return () => rmSync(root, { recursive: true })
})

describe.each(PACKAGES)('$file', ({ file }, readers) => {
  test.each(readers)('is unpacked by $name without complaint', async (reader) => {
    const dir = tempTree()
    expect(await run(...reading(reader, released(file), dir))).toMatchObject({ status: 0, stderr: '' })
    const source = Object.entries(readTree(join(root, 'dist')))
    const plain = (value) => (typeof value === 'string' ? value : (value.content ?? value.link))
    const seen = ([path, value]) => [path, reader.plain ? plain(value) : value]
    expect(readTree(dir)).toEqual(Object.fromEntries(source.map(seen)))
    if (!reader.plain) expect(statSync(join(dir, 'index.html')).mtime).toEqual(new Date(TIME))
  })
})

test.each([
  ['out.tar.gz', 'zlib.decompressobj(31)'],
  ['out.tar.bz2', 'bz2.BZ2Decompressor()'],
  ['out.tar.xz', 'lzma.LZMADecompressor()'],
])('%s is one stream, so a reader that stops after the first misses nothing', async (file, decoder) => {
  const script = `import bz2, lzma, sys, zlib
decoder = ${decoder}
print(len(decoder.decompress(open(sys.argv[1], 'rb').read())), decoder.eof, len(decoder.unused_data))`
  const { size } = statSync(released('out.tar'))
  expect(await succeed('python3', ['-c', script, released(file)])).toBe(`${size} True 0\n`)
})

test.each([
  ['out.tar.gz', 'gzip -6', 1.06],
  ['out.tar.bz2', 'bzip2', 1.01],
  ['out.tar.xz', 'xz', 1.01],
  ['out.tar.zst', 'zstd', 1.01],
])('%s is about as small as %s makes it', async (file, program, most) => {
  const theirs = await succeed('sh', ['-c', `${program} < "$0" | wc -c`, released('out.tar')])
  expect(readFileSync(released(file)).length).toBeLessThan(Number(theirs) * most)
})
