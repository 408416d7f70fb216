import { readFileSync, writeFileSync } from 'node:fs'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { diff, pack } from '#core/index'
import { codes, failure } from '#support/diagnostics'
import { repository } from '#support/history'
import { tempTree } from '#support/tree'

/** Packs a tree, and returns the package's path. */
async function packed(tree, pkg = {}, config = {}) {
  const root = tempTree()
  const packages = [{ file: 'a.zip', files: tempTree(tree), ...pkg }]
  const { artifacts } = await pack({
    root,
    config: { name: 'atlas', version: '1.0', cache: false, packages, ...config },
  })
  return artifacts[0].path
}

const paths = (entries) => entries.map(({ path }) => path)

async function changes(old, next) {
  const { added, removed, changed } = await diff(tempTree(old), tempTree(next))
  return [
    ...paths(added).map((path) => `+ ${path}`),
    ...paths(removed).map((path) => `- ${path}`),
    ...changed.map((entry) => `${entry.old.path} > ${entry.path}: ${entry.changes}`),
  ]
}

test('applying a diff to the old tree gives the new one, whatever the containers', async () => {
  const names = [
    'a',
    'é',
    'b c',
    'x/a',
    'x/i-Bx1a9.js',
    'x/i-C77zq.js',
    'x/i-D4kP2.js',
    'lib-1.0/m',
    'lib-1.1/m',
  ]
  const text = fc.constantFrom('', 'one', 'two', 'three')
  const value = fc.oneof(
    text,
    fc.record({ content: text, mode: fc.constant(0o755) }),
    fc.record({ link: fc.constantFrom('p', 'q') }),
  )
  const tree = fc.dictionary(fc.constantFrom(...names), value).map((files) => ({ ...files, keep: 'kept' }))
  const container = fc.constantFrom('a.zip', 'a.tar', 'a.tgz', 'a/')
  const same = (a, b) => JSON.stringify(a) === JSON.stringify(b)
  const sizeOf = (one) => (typeof one.link === 'string' ? 0 : (one.content ?? one).length)

  const holds = fc.asyncProperty(tree, tree, container, container, async (old, next, first, second) => {
    const result = await diff(await packed(old, { file: first }), await packed(next, { file: second }))
    const gone = [...paths(result.removed), ...result.changed.map((entry) => entry.old.path)]
    const come = [...result.added, ...result.changed]
    const differing = (a, b) => Object.keys(a).filter((path) => !same(a[path], b[path]))
    expect(gone.sort()).toEqual(differing(old, next).sort())
    expect(paths(come).sort()).toEqual(differing(next, old).sort())
    for (const { path, size } of come) expect(size).toBe(sizeOf(next[path]))
    for (const entry of result.changed) {
      expect(entry.changes.join() === 'path').toBe(same(old[entry.old.path], next[entry.path]))
    }
    expect(result.unchanged).toBe(Object.keys(next).length - come.length)
    expect(result.different).toBe(gone.length + come.length > 0)
  })
  await fc.assert(holds, { numRuns: 60 })
})

test('contents, modes, link targets, kinds and empty folders count, the largest change first', async () => {
  const old = { same: 'abc', mode: 'x', link: { link: 'same' }, kind: 'k', grows: 'g', 'empty/': '' }
  const next = {
    same: 'abd',
    mode: { content: 'x', mode: 0o755 },
    link: { link: 'mode' },
    kind: { link: 'same' },
  }
  expect(await changes(old, { ...next, grows: 'grown', small: '1', tall: '123' })).toEqual([
    '+ tall',
    '+ small',
    '- empty',
    'grows > grows: contents',
    'kind > kind: kind',
    'link > link: target',
    'mode > mode: mode',
    'same > same: contents',
  ])
})

test("a folder's links are compared wherever they lead", async () => {
  const old = { a: { link: '../x' }, b: { link: '../x' } }
  expect(await changes(old, { ...old, b: { link: '../y' } })).toEqual(['b > b: target'])
  const { changed } = await diff(await packed({ a: 'x' }), tempTree({ a: { link: '../x' } }))
  expect(changed).toMatchObject([{ target: '../x', changes: ['kind'] }])
})

describe('a renamed file', () => {
  test.each([
    ['index-Bx1a9.js', 'index-C77zq.js'],
    ['assets/index-D_x-3kQa.js', 'assets/index-Bqlmnopr.js'],
    ['assets/a-b.md.CwXy12_Z.lean.js', 'assets/a-b.md.Dk9-aaPq.lean.js'],
    ['main.3f2a1b9c0d4e5f6a7b8c.chunk.js', 'main.0a1b2c3d4e5f6a7b8c9d.chunk.js'],
    ['static/x1Yz_8Kq-PdLm3Vb7TnRw/ssg.js', 'static/Qw4_Er5-Ty6Ui7Op8As9D/ssg.js'],
    ['atlas-1.9.0/a-Bx1a9.js', 'atlas-1.10.0-rc.1/a-C77zq.js'],
  ])('%s is %s, changed', async (old, next) => {
    expect(await changes({ [old]: 'a' }, { [next]: 'b' })).toEqual([`${old} > ${next}: path,contents`])
  })

  test.each([
    ['icon-small.png', 'icon-large.png'],
    ['my-portrait.png', 'my-homepage.png'],
    ['hero-1024x768.png', 'hero-1280x720.png'],
    ['log-20260101.txt', 'log-20260102.txt'],
    ['report-2023Q1.pdf', 'report-2024Q2.pdf'],
    ['report-2023-Jan.pdf', 'report-2024-Feb.pdf'],
    ['report-FY2023H1.pdf', 'report-FY2024H2.pdf'],
    ['eu-sales2023W01.csv', 'eu-sales2023W02.csv'],
    ['log-15Jan24.txt', 'log-16Jan24.txt'],
    ['log-26-01-01.txt', 'log-26-01-02.txt'],
    ['db-20260101T1200Z.sql', 'db-20260102T1300Z.sql'],
    ['backup-2026-01-01/db', 'backup-2026-01-02/db'],
    ['sample-100kB.bin', 'sample-500kB.bin'],
    ['font-SemiBold.ttf', 'font-UltraLow.ttf'],
    ['a1b2c3d4.js', 'e5f6a7b8.js'],
    ['a/index-Bx1a9.js', 'b/index-C77zq.js'],
  ])('%s is not %s', async (old, next) => {
    expect(await changes({ [old]: 'a' }, { [next]: 'b' })).toEqual([`+ ${next}`, `- ${old}`])
  })

  test('is not paired where two could be meant', async () => {
    expect(await changes({ 'i-Bx1a9.js': 'a', 'i-Zz9y8.js': 'b' }, { 'i-C77zq.js': 'c' })).toHaveLength(3)
    expect(await changes({ a: 'twin', b: 'twin' }, { c: 'twin' })).toEqual(['+ c', '- a', '- b'])
    expect(await changes({ a: '' }, { b: '' })).toEqual(['+ b', '- a'])
  })

  test('with the same contents has moved', async () => {
    const [old, next] = [
      { a: 'one', 'x/b': 'twin', 'x/c': 'twin' },
      { z: 'one', 'y/b': 'twin', 'y/c': 'twin' },
    ]
    expect(await changes(old, next)).toEqual(['x/b > y/b: path', 'x/c > y/c: path', 'a > z: path'])
  })
})

test.each([
  [[], {}, {}],
  [['times'], {}, { time: '2026-01-01' }],
  [['compression'], { level: 0 }, {}],
  [['order'], { first: 'z' }, {}],
  [['folders'], { folders: true }, {}],
  [['headers'], { zip64: true }, {}],
  [['container'], { file: 'a.tgz' }, {}],
])('packages with the same files are said to differ in %j', async (storage, pkg, config) => {
  const tree = { 'a/b': 'text '.repeat(99), z: '' }
  expect(await diff(await packed(tree), await packed(tree, pkg, config))).toMatchObject({
    different: false,
    storage,
  })
})

test('a damaged package is an error, though its stored CRCs are the same', async () => {
  const [good, bad] = [
    await packed({ a: 'unique' }, { level: 0 }),
    await packed({ a: 'unique' }, { level: 0 }),
  ]
  writeFileSync(bad, readFileSync(bad, 'latin1').replace('unique', 'uniqu3'), 'latin1')
  expect(await failure(diff(good, bad))).toMatchObject([{ severity: 'error', message: /CRC|checksum/i }])
})

describe('manifests', () => {
  test('InDefero: labels and replaces, across versions', async () => {
    const release = (version, rule) =>
      packed(
        { [`atlas-${version}.txt`]: version },
        { format: 'indefero', rules: [{ match: '*', summary: 'Atlas', ...rule }] },
      )
    const old = await release('1.0', { labels: ['Featured'] })
    const next = await release('1.1', { labels: ['Type:Docs'], replaces: 'atlas-1.0.txt' })
    expect((await diff(old, next)).manifest).toEqual(
      expect.arrayContaining([
        { path: 'files[atlas-1.1.txt].labels', old: ['Featured'], new: ['Type:Docs'] },
        { path: 'files[atlas-1.1.txt].replaces', new: 'atlas-1.0.txt' },
      ]),
    )
  })

  test("easyExtension: a mod's edits", async () => {
    const mod = (bullet) =>
      packed(
        { 'u.xml': '' },
        {
          format: 'easyextension',
          author: 'A',
          edits: [{ file: 'a.xml', search: [{ target: '<hp/>', add: 'after', bullet }] }],
        },
      )
    expect((await diff(await mod('<x/>'), await mod('<y/>'))).manifest).toEqual([
      { path: 'steps[a.xml].search[<hp/>].bullet', old: '<x/>', new: '<y/>' },
    ])
  })

  test('XIP: objects, in the single file too', async () => {
    const xip = (file, tree) => packed(tree, { file, format: 'xip', pool: { anchor: 'site', parent: 'web' } })
    const { manifest, changed, diagnostics } = await diff(
      await xip('a.xml', { 'b.png': '1' }),
      await xip('b.xml', { 'a.png': '2', 'b.png': '1' }),
    )
    expect(manifest).toMatchObject([{ path: /^elements\[site.*a.*png\]$/, new: { name: 'a.png' } }])
    expect(changed).toMatchObject([{ changes: ['contents'] }])
    expect(codes(diagnostics)).toEqual(['diff/single-file', 'diff/single-file'])
  })

  test('Evolution: revisions', async () => {
    const repo = repository([{ a: '1' }, [{ a: '2' }, { message: 'Second' }]])
    const history = (ref) => packed({}, { format: 'evolution', repo, ref, files: undefined })
    expect((await diff(await history('HEAD~'), await history('HEAD'))).manifest).toMatchObject([
      { path: /a\]\.revisions\[2\]$/, new: { comment: 'Second' } },
    ])
  })

  test('one that cannot be read gets a warning, and the files are still compared', async () => {
    const broken = await packed({ 'manifest.xml': '<manifest><file><name>a', a: '' })
    const { diagnostics, removed } = await diff(broken, await packed({ a: '' }))
    expect([codes(diagnostics), paths(removed)]).toEqual([['diff/bad-manifest'], ['manifest.xml']])
  })
})
