import { generateKeyPairSync } from 'node:crypto'
import { writeFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { join } from 'node:path'
import fc from 'fast-check'
import fastGlob from 'fast-glob'
import { describe, expect, onTestFinished, test } from 'vitest'
import { walk } from '#core/io/files/walk'
import { collect } from '#core/io/select/collect'
import { codes, failure } from '#support/diagnostics'
import { packZip, project } from '#support/pack'
import { git } from '#support/run'
import { tempTree } from '#support/tree'

const inDist = (tree) =>
  project(Object.fromEntries(Object.entries(tree).map(([path, value]) => [`dist/${path}`, value])))

describe('what was built is what is packed', () => {
  test('dotfiles, empty folders, execute bits, links and unusual names survive', async () => {
    const tree = {
      '.htaccess': 'deny',
      '.well-known/a': 'a',
      'bin/run': { content: '#!/bin/sh', mode: 0o755 },
      'empty/inner/': '',
      latest: { link: 'bin/run' },
      'line\nbreak/x.js': 'x',
      'nothing.txt': '',
      'größe/日本語 😀.txt': 'ü',
    }
    const { tree: packed, diagnostics } = await packZip(inDist(tree))
    expect(packed).toEqual(tree)
    expect(codes(diagnostics)).toEqual(['files/windows-name'])
  })

  test('version control and junk files are left out, and a folder of nothing else counts as empty', async () => {
    const root = inDist({ a: 'a', '.git/HEAD': 'x', 'b/.DS_Store': 'x', '._a': 'x', 'Thumbs.db': 'x' })
    expect((await packZip(root)).paths).toEqual(['a', 'b/'])
  })

  test('environment files and private keys are left out with a warning, but certificates stay', async () => {
    const { privateKey, publicKey } = generateKeyPairSync('ed25519')
    const root = inDist({
      '.env.local': 'A=1',
      'keys/id_ed25519': 'x',
      'keys/server.pem': privateKey.export({ type: 'pkcs8', format: 'pem' }),
      'keys/server.key': privateKey.export({ type: 'pkcs8', format: 'der' }),
      'keys/public.pem': publicKey.export({ type: 'spki', format: 'pem' }),
      'slides.key': 'PK',
    })
    const { paths, diagnostics } = await packZip(root)
    expect(paths).toEqual(['keys/public.pem', 'slides.key'])
    expect(codes(diagnostics)).toEqual(Array(4).fill('files/secret'))
  })

  test.each([
    ['//example.org/:_authToken=abc', ['a']],
    ['_password = "abc"', ['a']],
    // biome-ignore lint/suspicious/noTemplateCurlyInString: this is npm's syntax
    ['//example.org/:_authToken=${TOKEN}\nengine-strict=true', ['.npmrc', 'a']],
  ])('an .npmrc is a secret only if it holds a login: %j', async (text, paths) => {
    expect((await packZip(inDist({ a: 'a', '.npmrc': text }))).paths).toEqual(paths)
  })

  test("`gitignore` leaves out what the project's lists name, unless it is tracked", async () => {
    const root = project({
      '.gitignore': '*.log\n!keep.log\n/out/\n',
      'new/.gitignore': 'secrets.json',
      ...Object.fromEntries(
        [
          ' a.log',
          'keep.log',
          'tracked.log',
          'mine',
          'out/x',
          'new/out/x',
          'new/secrets.json',
          'new/ü.log',
        ].map((path) => [path, '']),
      ),
    })
    const files = { dir: '.', gitignore: true }
    expect(codes(await failure(packZip(root, { files })))).toEqual(['files/no-repository'])

    for (const args of [['init'], ['add', '--force', 'tracked.log']]) await git(root, args)
    writeFileSync(join(root, '.git/info/exclude'), 'mine')
    expect((await packZip(root, { files })).paths).toEqual([
      '.gitignore',
      'keep.log',
      'mine',
      'new/.gitignore',
      'new/out/x',
      'package.json',
      'tracked.log',
    ])
    const ignored = packZip(root, { files: { ...files, dir: 'out' } })
    expect(codes(await failure(ignored))).toEqual(['files/no-repository'])
  })

  test('a secret is packed when it is named outright, and not when only a wildcard or its folder is', async () => {
    const root = inDist({ a: 'a', '.env': '1', '.env.test': '2', 'api/.env': '3', 'api/b': 'b' })
    const { paths } = await packZip(root, { files: { include: ['a', 'api', '.env', '.env.*'] } })
    expect(paths).toEqual(['.env', 'a', 'api/b'])
  })

  test('a socket is left out with a warning', async () => {
    const root = inDist({ a: 'a' })
    const server = createServer()
    await new Promise((resolve) => server.listen(join(root, 'dist/s'), resolve))
    onTestFinished(() => void server.close())
    expect(await packZip(root)).toMatchObject({ paths: ['a'], diagnostics: [{ code: 'files/special' }] })
  })

  test('a name that is not UTF-8, or holds a backslash, is refused by name', async () => {
    const root = inDist({ a: 'a' })
    writeFileSync(Buffer.from(`${root}/dist/caf\xe9`, 'latin1'), 'x')
    expect(await failure(packZip(root))).toMatchObject([{ code: 'files/bad-path', message: /UTF-8/ }])
    expect(await failure(packZip(inDist({ 'a\\b': '' })))).toMatchObject([
      { message: /"a\\b" holds a backslash/ },
    ])
  })
})

describe('links', () => {
  test.each([
    ['above the folder', { link: { link: '../package.json' } }],
    ['by an absolute path', { link: { link: '/usr' } }],
    ['through another link', { here: { link: '.' }, link: { link: 'here/../package.json' } }],
    ['to a file that is left out', { '.DS_Store': 'x', link: { link: '.DS_Store' } }],
  ])('one that leaves the set %s is an error', async (_, tree) => {
    const diagnostics = await failure(packZip(inDist({ a: 'a', ...tree })))
    expect(diagnostics).toMatchObject([{ code: 'files/link-outside', remedy: /followLinks/ }])
  })

  test('one that leads nowhere is packed with a warning', async () => {
    const { tree, diagnostics } = await packZip(inDist({ a: 'a', b: { link: 'gone' } }))
    expect(tree.b).toEqual({ link: 'gone' })
    expect(codes(diagnostics)).toEqual(['files/link-broken'])
  })

  test('followLinks packs what they point to', async () => {
    const root = project({
      'shared/x': 'x',
      'dist/lib': { link: '../shared' },
      'dist/y': { link: '../shared/x' },
    })
    expect((await packZip(root, { files: { followLinks: true } })).tree).toEqual({ 'lib/x': 'x', y: 'x' })
  })

  test('following a link to a folder above it is an error, not an endless walk', async () => {
    const root = inDist({ 'a/x': 'x', 'a/up': { link: '..' } })
    expect(codes(await failure(packZip(root, { files: { followLinks: true } })))).toEqual(['files/link-loop'])
  })
})

describe('choosing and placing files', () => {
  const tree = {
    'src/a.ts': 'a',
    'src/a.test.ts': 't',
    'src/[id].ts': 'i',
    'maps/a.map': 'm',
    'README.md': 'r',
  }

  test.each([
    [{ include: ['src/**', 'README.md'], exclude: '**/*.test.ts' }, ['README.md', 'src/[id].ts', 'src/a.ts']],
    [{ include: ['./src/', '!src/a*'] }, ['src/[id].ts']],
    [{ include: 'src/[id].ts' }, ['src/[id].ts']],
    [{ include: '*' }, ['README.md']],
    [{ exclude: ['src', '**/*.map'] }, ['README.md']],
    [
      { include: '**/*.{md,map}', prefix: '{name}-{version}/' },
      ['atlas-2.4.0/README.md', 'atlas-2.4.0/maps/a.map'],
    ],
    [{ include: '*.md', rename: { 'README.md': '{name}.txt' }, prefix: 'doc' }, ['doc/atlas.txt']],
    [{ include: '*.md', rename: (path, { version }) => `${version}/${path}` }, ['2.4.0/README.md']],
  ])('%j', async (files, paths) => {
    expect(await packZip(inDist(tree), { files })).toMatchObject({ paths, diagnostics: [] })
  })

  test('modes can be set for all files or by glob, and generated files are templates', async () => {
    const root = project({ 'dist/a.sh': 'a', 'dist/b': { content: 'b', mode: 0o755 }, 'more/c': 'c' })
    const files = [
      { mode: { '**': '644', '*.sh': 0o755 } },
      { dir: 'more', mode: '755' },
      { name: '.env', content: 'V={version} {{version}} {"a":{"b":1}}' },
      { name: 'raw', content: Buffer.from('{version}') },
    ]
    expect((await packZip(root, { files })).tree).toEqual({
      'a.sh': { content: 'a', mode: 0o755 },
      b: 'b',
      c: { content: 'c', mode: 0o755 },
      '.env': 'V=2.4.0 {version} {"a":{"b":1}}',
      raw: '{version}',
    })
  })

  test('a pattern that adds nothing, and a rename of a file that is not there, get a warning', async () => {
    const files = { include: ['src/**', 'READNE.md'], rename: { 'src/b.ts': 'b.ts' } }
    const { diagnostics } = await packZip(inDist(tree), { files })
    expect(diagnostics).toMatchObject([
      { code: 'files/unmatched', message: /READNE/ },
      { code: 'files/unmatched', message: /src\/b\.ts/ },
    ])
  })

  test.each([
    ['files/missing-folder', 'build'],
    ['files/missing-folder', 'package.json'],
    ['files/empty', 'hollow'],
    ['files/empty', { include: '*.css' }],
    ['files/duplicate', ['dist', { name: 'README.md', content: '' }]],
    ['files/duplicate', ['dist', { name: 'src', content: '' }]],
    ['files/bad-path', { include: '*.md', prefix: '../up' }],
    ['files/bad-path', { name: '/etc/x', content: '' }],
  ])('%s for %j', async (code, files) => {
    const root = project({ 'dist/README.md': '', 'dist/src/a': '', 'hollow/inner/': '' })
    expect(codes(await failure(packZip(root, { files })))).toEqual([code])
  })

  test('paths that differ only in case get one warning', async () => {
    const files = ['Docs/a', 'docs/a', 'x.txt', 'X.txt'].map((name) => ({ name, content: '' }))
    const { diagnostics } = await packZip(project(), { files })
    expect(diagnostics.map(({ message }) => message)).toEqual([
      expect.stringContaining('"Docs" and "docs"'),
      expect.stringContaining('"X.txt" and "x.txt"'),
    ])
  })
})

test('a glob means the same on disk, in a stream of entries, and to fast-glob', () => {
  const folders = ['', 'a/', '.b/', 'a/a/', 'a/c d/', '.b/a/']
  const names = ['x.js', 'y.css', '.z', 'x.min.js']
  const dir = tempTree(
    Object.fromEntries(folders.flatMap((folder) => names.map((name) => [folder + name, '']))),
  )
  const listed = walk(dir, { report: () => {} })
  const glob = fc
    .tuple(
      fc.array(fc.constantFrom('a', '.b', '*', '**', '{a,.b}', 'c d', '[a-c]'), { maxLength: 2 }),
      fc.constantFrom('*.js', 'x.*', '?.css', '*.{js,css}', '.z', '@(x|y).*', '**/*.js'),
    )
    .map(([parts, last]) => [...parts, last].join('/'))

  fc.assert(
    fc.property(
      fc.array(glob, { minLength: 1, maxLength: 3 }),
      fc.array(glob, { maxLength: 2 }),
      (include, exclude) => {
        const selection = { place: '', include, exclude, prefix: '', followLinks: false }
        const paths = (source) =>
          collect(source, selection, { report: () => {} })
            .map(({ path }) => path)
            .sort()
        const expected = fastGlob.sync(include, { cwd: dir, ignore: exclude, dot: true }).sort()
        expect(paths({ dir })).toEqual(expected)
        expect(paths({ entries: listed })).toEqual(expected)
      },
    ),
    { numRuns: 200 },
  )
})
