import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { pack } from '#core/commands/pack/pack'
import { inspect, verify } from '#core/commands/read/api'
import { codes, failure } from '#support/diagnostics'
import { BAD_MANIFESTS, GOOD_MANIFESTS } from '#support/jar-manifests'
import { project } from '#support/pack'
import { tempTree } from '#support/tree'
import { zipEntries } from '#support/zip'

const TEXT = 'It compresses well.\n'.repeat(50)
const EPUB = { mimetype: 'application/epub+zip', 'META-INF/container.xml': TEXT, 'EPUB/a.xhtml': TEXT }

async function packed(tree, pkg) {
  const files = Array.isArray(tree) ? tree.map((path) => [path, TEXT]) : Object.entries(tree)
  const root = project(Object.fromEntries(files.map(([path, content]) => [`dist/${path}`, content])))
  const { artifacts, diagnostics } = await pack({ root, config: { packages: [pkg] } })
  const path = join(root, 'release', pkg.file)
  const { entries } = await inspect(path)
  const order = entries.map((entry) => entry.path + (entry.kind === 'folder' ? '/' : ''))
  return { artifact: artifacts[0], diagnostics, path, entries, order }
}

describe('`folders`', () => {
  test.each([
    [{ file: 'a.zip' }, false],
    [{ file: 'a.zip', folders: true }, true],
    [{ file: 'a.tgz' }, true],
    [{ file: 'a.tar', folders: false }, false],
    [{ file: 'a.JAR' }, true],
    [{ file: 'a.war', folders: false }, false],
  ])('%j has folder entries: %s, which the result never lists', async (pkg, folders) => {
    const { order, artifact } = await packed(['a.txt', 'a/b/c', 'a/d', 'e/'], pkg)
    expect(order).toEqual(
      folders ? ['a.txt', 'a/', 'a/b/', 'a/b/c', 'a/d', 'e/'] : ['a.txt', 'a/b/c', 'a/d', 'e/'],
    )
    expect(artifact).toMatchObject({ files: 3, entries: ['a.txt', 'a/b/c', 'a/d', 'e/'] })
  })
})

describe('`first`', () => {
  test('orders entries by its globs, each after its folder', async () => {
    const pkg = { file: 'a.tar', first: ['z/*', 'm', '!z/2'] }
    expect((await packed(['a', 'm', 'z/1', 'z/2'], pkg)).order).toEqual(['z/', 'z/1', 'm', 'a', 'z/2'])
  })

  test("follows a jar's manifest and signatures", async () => {
    const tree = ['LICENSE', 'META-INF/A.SF', 'META-INF/LICENSE', 'META-INF/MANIFEST.MF', 'z']
    expect((await packed(tree, { file: 'a.jar', first: 'z' })).order).toEqual([
      ...['META-INF/', 'META-INF/MANIFEST.MF', 'META-INF/A.SF'],
      ...['z', 'LICENSE', 'META-INF/LICENSE'],
    ])
  })

  test('warns of a glob that matches nothing', async () => {
    const { diagnostics } = await packed(['a/index.html'], { file: 'a.zip', first: 'index.html' })
    expect(diagnostics).toMatchObject([
      { severity: 'warning', place: 'packages[0].first', remedy: /a\/index\.html/ },
    ])
  })
})

test('`store` leaves files uncompressed, beside what the extension needs', async () => {
  const { path, diagnostics } = await packed(EPUB, { file: 'a.epub', store: '**/*.xhtml' })
  expect(diagnostics).toEqual([])
  expect((await zipEntries(path)).map((entry) => [entry.fileName, entry.compressionMethod])).toEqual([
    ['mimetype', 0],
    ['EPUB/a.xhtml', 0],
    ['META-INF/container.xml', 8],
  ])
})

test('`store` takes `[id].html` for the file of that name', async () => {
  const { path } = await packed(['[id].html', 'i.html'], { file: 'a.zip', store: '[id].html' })
  expect((await zipEntries(path)).map((entry) => entry.compressionMethod)).toEqual([0, 8])
})

test.each([
  { file: 'a.tgz', store: 'a' },
  { file: 'a/', first: 'a' },
])('an option that the container has no use for is an error: %j', async (pkg) => {
  expect(codes(await failure(packed(['a'], pkg)))).toEqual(['config/invalid'])
})

describe('a package that its consumer would reject', () => {
  test.each([
    ['a.xpi', ['addon/manifest.json'], /"manifest.json" at the top.*"addon\/manifest.json"/],
    ['a.xpi', ['Manifest.json'], /"Manifest.json"/],
    ['a.xpi', ['index.js'], /without "manifest.json"/],
    ['a.jar', ['classes/META-INF/MANIFEST.MF'], /"classes\/META-INF\/MANIFEST.MF"/],
    ['a.war', ['app/WEB-INF/web.xml'], /"app\/WEB-INF"/],
    ['a.ear', ['x/META-INF/application.xml'], /application.xml/],
    ['a.vsix', ['package.json'], /extension.vsixmanifest/],
    ['a.epub', { mimetype: EPUB.mimetype }, /container.xml/],
  ])('gets a warning from pack and verify: %s with %j', async (file, tree, message) => {
    const { diagnostics, path } = await packed(tree, { file })
    const expected = [{ code: 'package/wrong-layout', severity: 'warning', message }]
    expect(diagnostics).toMatchObject(expected)
    expect((await verify(path)).diagnostics).toMatchObject(expected)
  })

  test.each([
    ['a.epub', { ...EPUB, mimetype: 'application/epub+zip\n' }, /no line break/],
    ['a.jar', { 'META-INF/MANIFEST.MF': 'Main-Class: A' }, /last line/],
    ['a.jar', { 'META-INF/MANIFEST.MF': '\ufeffMain-Class: A\r\n' }, /byte-order mark/],
  ])('for the way that a file was saved gets one too: %s with %j', async (file, tree, message) => {
    expect((await packed(tree, { file })).diagnostics).toMatchObject([
      { code: 'package/bad-manifest', message },
    ])
  })

  const MANIFEST = 'META-INF/MANIFEST.MF'
  const asEpub = (path) => join(tempTree({ 'a.epub': readFileSync(path) }), 'a.epub')
  const withManifest = (text) => packed({ [MANIFEST]: text }, { file: 'a.jar' })

  test.each(BAD_MANIFESTS)(
    'for its manifest gets one from pack and verify, case %#',
    async (text, message) => {
      const { diagnostics, path } = await withManifest(text)
      const expected = [{ code: 'package/bad-manifest', severity: 'warning', message }]
      expect(diagnostics).toMatchObject(expected)
      expect((await verify(path)).diagnostics).toMatchObject(expected)
    },
  )

  test.each(GOOD_MANIFESTS)('is not a jar with a manifest that Java reads, case %#', async (text) => {
    expect((await withManifest(text)).diagnostics).toEqual([])
  })

  test.each([
    ['a.jar', {}],
    ['a.war', {}],
    ['a.ear', {}],
    ['a.xpi', { 'manifest.json': '{}' }],
    ['a.vsix', { 'extension.vsixmanifest': TEXT }],
    ['a.epub', EPUB],
  ])('for its links gets one from pack and verify: %s', async (file, needed) => {
    const tree = { ...needed, 'res/1.txt': TEXT, 'res/cur.txt': { link: '1.txt' }, more: { link: 'res' } }
    const { diagnostics, path } = await packed(tree, { file })
    const expected = [
      { code: 'package/link', message: /"more", "res\/cur.txt"/, remedy: /followLinks: true/ },
    ]
    expect(diagnostics).toMatchObject(expected)
    expect((await verify(path)).diagnostics).toMatchObject(expected)
    expect((await packed(tree, { file, files: { dir: 'dist', followLinks: true } })).diagnostics).toEqual([])
    expect((await packed(tree, { file: 'a.zip' })).diagnostics).toEqual([])
  })

  test.each([
    [[], { first: 'mimetype', store: 'mimetype' }],
    [[/is not the first entry/], { store: 'mimetype' }],
    [[/has an extra field/], { first: 'mimetype' }],
  ])('is an EPUB that was zipped another way, if verify says %s', async (messages, options) => {
    const { path } = await packed(EPUB, { file: 'a.zip', ...options })
    expect((await verify(asEpub(path))).diagnostics).toMatchObject(
      messages.map((message) => ({ code: 'package/wrong-layout', message })),
    )
  })

  test('is an EPUB whose `mimetype` is compressed', async () => {
    const { path } = await packed({ ...EPUB, mimetype: TEXT }, { file: 'a.zip', first: 'mimetype' })
    expect(await failure(verify(asEpub(path), { strict: true }))).toMatchObject([
      { code: 'package/wrong-layout', message: /is compressed/ },
      { code: 'package/bad-manifest' },
    ])
  })

  test.each(['a.jar', 'a.war', 'a.ear'])('is not a %s of plain files', async (file) => {
    expect((await packed(['index.html'], { file })).diagnostics).toEqual([])
  })
})

test('names that Windows forbids get one warning from pack and verify', async () => {
  const bad = ['CON', 'aux.txt', 'dot./a', 'dot./b', 'q?.txt', 'space ', 'x/a:b', 'x/com1.tar.gz']
  const { diagnostics, path } = await packed([...bad, 'console.js', 'com10', 'x/.a', 'x/nul-ish'], {
    file: 'a.zip',
  })
  const names = '"CON", "aux.txt", "dot.", "q?.txt", "space ", "x/a:b", "x/com1.tar.gz"'
  const expected = [{ code: 'files/windows-name', message: `These cannot be unpacked on Windows: ${names}.` }]
  expect(diagnostics).toMatchObject(expected)
  expect((await verify(path)).diagnostics).toMatchObject(expected)
})
