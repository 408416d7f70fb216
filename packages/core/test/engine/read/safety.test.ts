import { linkSync, readdirSync, statSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { provisionalPath, safeEntries } from '#core/archive/containers/safe-entries'
import { endRecords } from '#core/archive/containers/zip/records'
import { memoryEntry } from '#core/base/entry'
import { inspect, unpack, verify } from '#core/commands/read/api'
import { entryPathError } from '#core/io/files/entry-path'
import { codes, failure } from '#support/diagnostics'
import { rawTar } from '#support/raw-tar'
import { rawZip } from '#support/raw-zip'
import { readTree, tempTree, writeTree } from '#support/tree'
import { saved, unpacked } from '#support/unpack'

const BUILDERS = { zip: rawZip, tar: rawTar, 'tar.gz': (entries) => gzipSync(rawTar(entries)) }

/** A target folder, two levels down in a folder whose every change would show. */
function sandbox() {
  const tree = { 'outside/secret': 'secret', 'up/target/': '' }
  const root = tempTree(tree)
  return { root, dir: join(root, 'up/target'), expectUntouched: () => expect(readTree(root)).toEqual(tree) }
}

describe.each(Object.keys(BUILDERS))('a %s', (container) => {
  const build = (entries) => saved(BUILDERS[container](entries))

  test.each([
    ['".."', () => [['../evil', 'x']], 'unsafe-path'],
    ['".." further in', () => [['a/../../evil', 'x']], 'unsafe-path'],
    ['".." and backslashes', () => [['a\\..\\..\\evil', 'x']], 'unsafe-path'],
    ['".." as a folder', () => [['../evil/', '']], 'unsafe-path'],
    ['an absolute path', (root) => [[`${root}/outside/evil`, 'x']], 'unsafe-path'],
    ['a drive letter', () => [['C:/evil', 'x']], 'unsafe-path'],
    ['a drive letter after "./"', () => [['./C:/evil', 'x']], 'unsafe-path'],
    ['a network path', () => [['\\\\share\\evil', 'x']], 'unsafe-path'],
    ['a path of endless folders', () => [[`${'a/'.repeat(30_000)}b`, 'x']], 'unsafe-path'],
    ['an absolute link', (root) => [['l', { link: `${root}/outside` }]], 'unsafe-link'],
    ['a link upwards', () => [['d/l', { link: '../../../outside' }]], 'unsafe-link'],
    ['a link with backslashes', () => [['l', { link: '..\\x' }]], 'unsafe-link'],
    [
      'links that leave only together',
      () => [
        ['a', { link: '.' }],
        ['b', { link: 'a/..' }],
      ],
      'unsafe-link',
    ],
    [
      'links that leave if case is ignored',
      () => [
        ['a', { link: '.' }],
        ['b', { link: 'A/..' }],
      ],
      'unsafe-link',
    ],
    ['a link to nothing', () => [['l', { link: '' }]], 'unsafe-link'],
    [
      'a file below a link',
      () => [
        ['l', { link: '../../outside' }],
        ['l/evil', 'x'],
      ],
      'unsafe-path',
    ],
    [
      'a file below a later link',
      () => [
        ['l/evil', 'x'],
        ['l', { link: '../../outside' }],
      ],
      'unsafe-path',
    ],
    [
      'a file below a file',
      () => [
        ['a', 'x'],
        ['a/b', 'x'],
      ],
      'unsafe-path',
    ],
    [
      'a file in place of a link',
      () => [
        ['l', { link: '../../outside/secret' }],
        ['l', 'x'],
      ],
      'duplicate',
    ],
    [
      'one path in two spellings',
      () => [
        ['a/b', 'x'],
        ['./a\\b', 'y'],
      ],
      'duplicate',
    ],
  ])('with %s is refused, and nothing is written', async (_, entries, code) => {
    const { root, dir, expectUntouched } = sandbox()
    const path = build([['fine', 'x'], ...entries(root)])
    expect(codes(await failure(unpack(path, { dir, overwrite: true })))).toContain(`container/${code}`)
    expectUntouched()
    expect(codes(await failure(verify(path)))).toContain(`container/${code}`)
    expect(await inspect(path)).toMatchObject({
      entries: expect.arrayContaining([expect.objectContaining({ path: 'fine' })]),
      diagnostics: expect.arrayContaining([expect.objectContaining({ code: `container/${code}` })]),
    })
  })

  test('keeps links that stay inside, and names that only look unsafe', async () => {
    const tree = {
      '..a/b..': 'x',
      '...': 'y',
      'd/up': { link: '../..a' },
      broken: { link: 'no' },
      loop: { link: 'loop' },
    }
    expect(await unpacked(build(tree))).toEqual(tree)
  })

  test('follows long chains of long links without delay', async () => {
    const chain = Array.from({ length: 100 }, (_, n) => [`l${n}`, { link: `l${n + 1}/${'a/'.repeat(2000)}` }])
    expect((await verify(build(chain))).files).toBe(100)
  })

  test.each([
    ['maxEntries', 3, 'limit/entries'],
    ['maxSize', 6, 'limit/size'],
  ])('is held to %s', async (limit, needed, code) => {
    const path = build({ a: 'aa', b: 'bb', c: 'cc' })
    const { dir, expectUntouched } = sandbox()
    for (const read of [verify, inspect, unpack]) {
      expect(codes(await failure(read(path, { dir, limits: { [limit]: needed - 1 } })))).toEqual([code])
    }
    expectUntouched()
    expect(await unpacked(path, { limits: { [limit]: needed } })).toEqual({ a: 'aa', b: 'bb', c: 'cc' })
  })

  test('gives no file more rights than 755', async () => {
    const dir = tempTree()
    await unpack(build({ a: { content: 'x', mode: 0o106777 } }), { dir })
    expect(statSync(join(dir, 'a')).mode & 0o7122).toBe(0o100)
  })
})

test('whatever the names, the entries that pass have safe, normalized paths, and hold no junk', () => {
  const part = fc.constantFrom(
    'a',
    'C',
    ':',
    '.',
    '..',
    '/',
    '/',
    '\\',
    ' ',
    '\n',
    '\0',
    '__MACOSX',
    '.DS_Store',
  )
  const path = fc.array(part, { maxLength: 6 }).map((parts) => parts.join(''))
  fc.assert(
    fc.property(path, (name) => {
      const file = memoryEntry(name, '')
      const paths = safeEntries([file], { container: 'tar', place: '', report() {} }).map(({ path }) => path)
      for (const passed of paths) {
        expect(entryPathError(passed)).toBeUndefined()
        expect(passed).not.toMatch(/(^|\/)(__MACOSX(\/|$)|\.DS_Store$)/)
      }
      expect([undefined, ...paths]).toContain(provisionalPath(file))
    }),
    { numRuns: 2000 },
  )
})

test('a hard link in a tar cannot reach outside', async () => {
  const { root, dir, expectUntouched } = sandbox()
  for (const hardLink of ['../../outside/secret', join(root, 'outside/secret')]) {
    expect(await failure(unpack(saved(rawTar({ a: { hardLink } })), { dir }))).toMatchObject([
      { message: /hard link/ },
    ])
  }
  expectUntouched()
})

test('a NUL in a path or a link is refused', async () => {
  const found = await failure(verify(saved(rawZip({ 'a\0b': 'x', l: { link: 'a\0b' }, c: 'c' }))))
  expect(codes(found)).toEqual(['container/unsafe-path', 'container/unsafe-link'])
})

describe('the default limits refuse a package from its headers alone', () => {
  test('16 GiB', async () => {
    const stating = (size) => saved(rawZip({ a: { size: 2 ** 33 }, b: { size: size - 2 ** 33 } }))
    expect((await inspect(stating(2 ** 34))).unpackedSize).toBe(2 ** 34)
    expect(codes(await failure(inspect(stating(2 ** 34 + 1))))).toEqual(['limit/size'])
  })

  test('1,000,000 entries', async () => {
    expect(await failure(inspect(saved(endRecords(1_000_001, 0, 0), 'a.zip')))).toMatchObject([
      { code: 'limit/entries', message: /1,000,000/ },
    ])
  })
})

test('XML in a package is held to maxDepth', async () => {
  const path = saved(rawZip({ 'manifest.xml': '<manifest><file><name>a</name></file></manifest>' }))
  expect(codes(await failure(verify(path, { limits: { maxDepth: 2 } })))).toEqual(['limit/depth'])
})

test('a limit that is misspelt or no number is an error, not no limit', async () => {
  const limits = { maxsize: 1, maxEntries: Number.NaN, maxDepth: '5' }
  expect(await failure(verify(saved(rawZip({ a: 'a' })), { limits }))).toMatchObject([
    { place: 'limits.maxsize', remedy: 'Did you mean "maxSize"?' },
    { place: 'limits.maxEntries', code: 'config/invalid' },
    { place: 'limits.maxDepth', code: 'config/invalid' },
  ])
})

describe('a folder', () => {
  test('is not read through a link that leaves it', async () => {
    const { dir } = sandbox()
    symlinkSync('../../outside', join(dir, 'l'))
    expect(codes(await failure(unpacked(dir)))).toEqual(['container/unsafe-link'])
  })

  test('is held to the limits, and its version control does not count', async () => {
    const dir = tempTree({ 'a/b/c': 'cc', 'a/d': 'dd', '.git/HEAD': 'x' })
    expect((await verify(dir, { limits: { maxEntries: 2, maxSize: 4 } })).files).toBe(2)
    expect(codes(await failure(verify(dir, { limits: { maxEntries: 1 } })))).toEqual(['limit/entries'])
    expect(codes(await failure(verify(dir, { limits: { maxSize: 3 } })))).toEqual(['limit/size'])
  })
})

describe('what is in the target folder', () => {
  const zip = () => saved(rawZip({ a: 'new', 'd/b': 'new', 'd/c': 'new' }))

  test('is kept, and shared with the package', async () => {
    const dir = tempTree({ 'd/mine': 'mine' })
    await unpack(zip(), { dir })
    expect(readTree(dir)).toEqual({ a: 'new', 'd/b': 'new', 'd/c': 'new', 'd/mine': 'mine' })
  })

  test.each([{ 'd/c': 'old' }, { d: 'old' }, { a: { link: 'nowhere' } }])(
    'is overwritten only when told: %j',
    async (tree) => {
      const dir = tempTree(tree)
      expect(codes(await failure(unpack(zip(), { dir })))).toEqual(['unpack/exists'])
      expect(readTree(dir)).toEqual(tree)
      await unpack(zip(), { dir, overwrite: true })
      expect(readTree(dir)).toEqual({ a: 'new', 'd/b': 'new', 'd/c': 'new' })
    },
  )

  test('is not overwritten if it appears meanwhile', async () => {
    const dir = tempTree()
    const onProgress = () => writeTree(dir, { a: 'mine' })
    expect(codes(await failure(unpack(zip(), { dir, onProgress })))).toEqual(['unpack/exists'])
    expect(readTree(dir)).toEqual({ a: 'mine' })
  })

  test('is never a folder that gets replaced', async () => {
    const dir = tempTree({ 'a/mine': 'mine' })
    expect(codes(await failure(unpack(zip(), { dir, overwrite: true })))).toEqual([
      'unpack/folder-in-the-way',
    ])
    expect(readTree(dir)).toEqual({ 'a/mine': 'mine' })
  })

  test('is never a link that gets written through', async () => {
    const { root, dir } = sandbox()
    symlinkSync('../../outside', join(dir, 'd'))
    linkSync(join(root, 'outside/secret'), join(dir, 'a'))
    await unpack(zip(), { dir, overwrite: true })
    expect(readTree(join(root, 'outside'))).toEqual({ secret: 'secret' })
    expect(readTree(dir)).toEqual({ a: 'new', 'd/b': 'new', 'd/c': 'new' })
  })

  test('stays as it was if the package turns out to be damaged', async () => {
    const path = saved(rawZip({ a: 'new', z: { content: 'z', crc: 1 } }))
    const dir = tempTree({ a: 'old' })
    for (const target of [dir, join(dir, 'new/deep')]) {
      expect(codes(await failure(unpack(path, { dir: target, overwrite: true })))).toEqual(['container/crc'])
    }
    expect(readTree(dir)).toEqual({ a: 'old' })
  })

  test('stays as it was if the work is cancelled', async () => {
    const [dir, controller] = [tempTree(), new AbortController()]
    const options = { dir, signal: controller.signal, onProgress: () => controller.abort('stop') }
    await expect(unpack(saved(rawZip({ a: Buffer.alloc(5e6), b: 'b' })), options)).rejects.toBe('stop')
    expect(readdirSync(dir)).toEqual([])
  })

  test('two names that the disk takes for one are named as that', async () => {
    const dir = tempTree()
    // Stands in for such a disk: once `A` is written, `a` is there too.
    const onProgress = () => writeTree(join(dir, readdirSync(dir)[0]), { a: '1' })
    expect(await failure(unpack(tempTree({ A: '1', a: '2' }), { dir, onProgress }))).toMatchObject([
      { code: 'unpack/case-collision', message: /^"a" and another/ },
    ])
    expect(readdirSync(dir)).toEqual([])
  })

  test('a target that is a file, and a name that the disk cannot hold, are named', async () => {
    const file = saved('mine')
    expect(await failure(unpack(zip(), { dir: file }))).toMatchObject([
      { code: 'io/wrong-kind', place: file },
    ])
    const [dir, name] = [tempTree(), 'n'.repeat(300)]
    expect(await failure(unpack(saved(rawZip({ [`d/${name}`]: 'x' })), { dir }))).toMatchObject([
      { code: 'io/name-too-long', place: join(dir, 'd', name) },
    ])
  })
})
