import { readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { withPackage } from '#core/archive/containers/open'
import { DEFAULT_LIMITS } from '#core/base/limits'
import { pack } from '#core/commands/pack/pack'
import { unpack, verify } from '#core/commands/read/api'
import { readContents } from '#core/io/files/contents'
import { noise, prose } from '#support/data'
import { readTree, tempTree, treeValue } from '#support/tree'
import { unpacked } from '#support/unpack'

const ARCHIVES = ['.zip', '.tar', '.tar.gz', '.tar.bz2']

async function packed(dir, extension) {
  const config = { time: '2024-02-29T12:00:01Z', cache: false, packages: [{ file: `out${extension}` }] }
  return (await pack({ root: tempTree(), dir, config })).artifacts[0].path
}

const letter = fc.oneof(
  fc.constantFrom(...'ab .-_#%&"\'<*[\n=é日😀'),
  fc.string({ unit: 'grapheme', maxLength: 1 }),
)
const name = fc
  .oneof(fc.string({ unit: letter, maxLength: 6 }), fc.string({ unit: letter, minLength: 30, maxLength: 50 }))
  .map((text) => text.replace(/[/\\:]/g, ''))
  .filter((text) => Buffer.byteLength(text) < 250)

// The larger sizes lie at the edges of a tar block, and of each way that a zip entry is read.
const size = fc.oneof(
  { weight: 9, arbitrary: fc.nat(2000) },
  { weight: 3, arbitrary: fc.constantFrom(0, 511, 512, 513, 2 ** 15 - 1, 2 ** 15) },
  { weight: 1, arbitrary: fc.constantFrom(2 ** 18 + 1, 2 ** 20, 2 ** 20 + 1) },
)
const [TEXT, NOISE] = [prose(2 ** 20 + 300), noise(2 ** 20 + 300)]
const leaf = fc.record({
  folders: fc.array(name, { maxLength: 3 }),
  name,
  kind: fc.constantFrom('text', 'text', 'noise', 'program', 'folder', 'link'),
  size,
})

/** The index in each name keeps the paths apart. Links lead to the first file. */
function treeOf(leaves) {
  const tree = { first: 'first' }
  for (const [index, { folders, name, kind, size }] of leaves.entries()) {
    const path = [...folders.map((folder) => `d${folder}`), `${index}-${name}`].join('/')
    const content = (kind === 'noise' ? NOISE : TEXT).subarray(index, index + size)
    if (kind === 'folder') tree[`${path}/`] = ''
    else if (kind === 'link') tree[path] = { link: `${'../'.repeat(folders.length)}first` }
    else tree[path] = { content, mode: kind === 'program' ? 0o755 : 0o644 }
  }
  return tree
}

test.each([...ARCHIVES, '/'])('any tree goes through %s unchanged, and verifies', async (extension) => {
  await fc.assert(
    fc.asyncProperty(fc.array(leaf, { maxLength: 8 }), async (leaves) => {
      const dir = tempTree(treeOf(leaves))
      const path = await packed(dir, extension)
      expect(await unpacked(path)).toEqual(readTree(dir))
      expect((await verify(path)).checksums).toMatch(/SHA256SUMS$/)
    }),
    { numRuns: 15 },
  )
})

/** Reads without writing, to try many cases quickly. */
function contentsOf(path) {
  return withPackage(path, { limits: DEFAULT_LIMITS, report() {} }, async ({ entries }) => {
    const tree = {}
    for (const entry of entries) {
      if (entry.kind === 'file') tree[entry.path] = treeValue(await readContents(entry.contents))
      else tree[entry.path] = entry.target ?? ''
    }
    return tree
  })
}

describe.each(ARCHIVES)('a damaged %s gives a clear error or the right contents', (extension) => {
  const TREE = {
    'a.txt': prose(700),
    [`é/${'long'.repeat(30)}`]: noise(40),
    'empty/': '',
    l: { link: 'a.txt' },
    z: '',
  }

  /** Tries a sample of the `count` ways to damage a sound package, or with EXHAUSTIVE=1 every one. */
  async function tryAll(count, damage) {
    const path = await packed(tempTree(TREE), extension)
    const [sound, right] = [readFileSync(path), await contentsOf(path)]
    const total = count(sound)
    const picks = process.env.EXHAUSTIVE ? Array(total).keys() : fc.sample(fc.noBias(fc.nat(total - 1)), 250)
    let refused = 0
    for (const pick of picks) {
      writeFileSync(path, damage(Buffer.from(sound), pick))
      const outcome = await contentsOf(path).catch((thrown) => thrown)
      if (outcome.name !== 'WaybillError') expect(outcome, `case ${pick}`).toEqual(right)
      else {
        expect(outcome.diagnostics[0], `case ${pick}`).toMatchObject({
          place: path,
          message: /\w/,
          remedy: /\w/,
        })
        refused++
      }
    }
    expect(refused).toBeGreaterThan(25)
  }

  test('when it is cut short', () =>
    tryAll(
      ({ length }) => length,
      (bytes, length) => bytes.subarray(0, length),
    ))

  test('when a bit is flipped', () =>
    tryAll(
      ({ length }) => length * 8,
      (bytes, bit) => bytes.fill(bytes[bit >> 3] ^ (1 << (bit & 7)), bit >> 3, (bit >> 3) + 1),
    ))

  test('when that happens deep in a large file', async () => {
    const path = await packed(tempTree({ large: TEXT }), extension)
    const bytes = readFileSync(path)
    bytes[bytes.length >> 1] ^= 4
    writeFileSync(path, bytes)
    await expect(unpacked(path)).rejects.toMatchObject({
      diagnostics: [{ code: /^container\/(crc|damaged)$/ }],
    })
  })
})

test.each(ARCHIVES)('unpacking a %s keeps the times', async (extension) => {
  const dir = tempTree()
  await unpack(await packed(tempTree({ a: 'a', 'e/': '' }), extension), { dir })
  for (const name of ['a', 'e'])
    expect(statSync(join(dir, name)).mtime).toEqual(new Date('2024-02-29T12:00:01Z'))
})
