import { createHash } from 'node:crypto'
import { readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { describe, expect, test, vi } from 'vitest'
import { noise } from '#support/data'
import { codes, failure } from '#support/diagnostics'
import { project } from '#support/pack'
import { after, filesOf, node, runTasks } from '#support/targets'
import { readTree, tempTree, writeTree } from '#support/tree'
import { zipTree } from '#support/zip'

describe('delete', () => {
  test('removes a folder whole, and does not mind one that is not there', async () => {
    const tree = { 'out/.env': '', 'out/.git/HEAD': '', 'out/a/b': '', keep: 'k' }
    expect(await after(tree, { task: 'delete', dir: 'out' }, { task: 'delete', dir: 'none' })).toEqual({
      keep: 'k',
    })
  })

  test('removes what patterns match and the folders that this empties, but stays out of .git', async () => {
    const tree = {
      'a/b/x.log': '',
      'c/x.log': '',
      'c/y': 'y',
      'keep.log': 'k',
      '.git/x.log': 'g',
      'c/.DS_Store': '',
      'empty/': '',
    }
    const task = { task: 'delete', dir: '.', include: ['**/*.log', '**/.DS_Store'], exclude: 'keep.log' }
    expect(await after(tree, task)).toEqual({ 'c/y': 'y', 'keep.log': 'k', '.git/x.log': 'g', 'empty/': '' })
  })

  test('takes files, folders and globs as strings', async () => {
    const tree = { '[id].js': '', 'i.js': 'i', 'a.tgz': '', 'tmp/x': '', 'lib/x.map': '', 'lib/x': 'x' }
    const task = { task: 'delete', files: ['[id].js', '*.tgz', 'tmp', 'lib/**/*.map'] }
    expect(await after(tree, task)).toEqual({ 'i.js': 'i', 'lib/x': 'x' })
  })

  test.each([
    [{ dir: '.' }, 'task/project-root'],
    [{ dir: '' }, 'task/project-root'],
    [{ dir: 'a/..' }, 'task/project-root'],
    [{ dir: () => '.' }, 'task/project-root'],
    [{ dir: '.', include: '**' }, 'task/project-root'],
    [{ dir: '.', include: '**', exclude: 'package.json' }, 'task/project-root'],
    [{ dir: '.', exclude: 'a' }, 'task/project-root'],
    [{ files: '*' }, 'task/project-root'],
    [{ dir: '..' }, 'task/outside-project'],
    [{ dir: '../app-two' }, 'task/outside-project'],
    [{ files: '../app-two/*' }, 'task/outside-project'],
    [{ files: ['a', '../app-two/sub/file'] }, 'task/outside-project'],
    [{ dir: 'link/sub' }, 'task/through-link'],
    [{ dir: 'link', include: '**' }, 'task/through-link'],
    [{ files: 'link/sub/file' }, 'task/through-link'],
  ])('refuses %o', async (options, code) => {
    const tree = {
      'app/package.json': '{}',
      'app/a/x': '',
      'app/link': { link: '../app-two' },
      'app-two/sub/file': '',
    }
    const top = tempTree(tree)
    expect(codes(await failure(runTasks(join(top, 'app'), [{ task: 'delete', ...options }])))).toEqual([code])
    expect(readTree(top)).toEqual(tree)
  })

  test('removes links, and not what they point to', async () => {
    const outside = tempTree({ file: 'x' })
    const link = { link: outside }
    const tasks = [{ dir: 'a' }, { dir: 'b' }, { dir: 'c', include: '**' }].map((one) => ({
      task: 'delete',
      ...one,
    }))
    expect(await after({ a: link, 'b/link': link, 'c/link': link }, ...tasks)).toEqual({ 'c/': '' })
    expect(readTree(outside)).toEqual({ file: 'x' })
  })

  test('works in a project that is itself reached through a link', async () => {
    const top = tempTree({ 'real/out/x': '', 'real/keep': '', app: { link: 'real' } })
    await runTasks(join(top, 'app'), [{ task: 'delete', dir: 'out' }])
    expect(filesOf(join(top, 'real'))).toEqual({ keep: '' })
  })
})

describe('copy and move', () => {
  const inside = (folder) => ({
    [`${folder}/.htaccess`]: 'h',
    [`${folder}/bin/run`]: { content: 'r', mode: 0o755 },
    [`${folder}/empty/`]: '',
    [`${folder}/link`]: { link: 'bin/run' },
  })

  test('keep dotfiles, modes, links and empty folders', async () => {
    const copy = { task: 'copy', files: 'a', to: 'b' }
    expect(await after(inside('a'), copy, copy)).toEqual({ ...inside('a'), ...inside('b') })
    expect(await after(inside('a'), { ...copy, task: 'move' })).toEqual(inside('b'))
  })

  test('take the file sets of packages', async () => {
    const files = [
      'README.md',
      { dir: 'src', include: '*.js', rename: { 'a.js': 'b.js' }, prefix: '{name}', mode: '755' },
      { name: 'VERSION', content: '{version}' },
    ]
    const tree = { 'README.md': 'r', 'src/a.js': 'a', 'src/a.ts': 't' }
    expect(await after(tree, { task: 'copy', files, to: 'out' })).toEqual({
      ...tree,
      'out/README.md': 'r',
      'out/atlas/b.js': { content: 'a', mode: 0o755 },
      'out/VERSION': '2.4.0',
    })
  })

  test('a copy of a private file is private, and a link in its place is not written through', async () => {
    const root = project({
      'a/x': { content: 'new', mode: 0o600 },
      other: 'old',
      'b/x': { link: '../other' },
    })
    await runTasks(root, [{ task: 'copy', files: 'a', to: 'b' }])
    expect(filesOf(root)).toEqual({ 'a/x': 'new', 'b/x': 'new', other: 'old' })
    expect(statSync(join(root, 'b/x')).mode & 0o777).toBe(0o600)
  })

  test('a copy into its own source does not grow', async () => {
    const copy = { task: 'copy', files: 'a', to: 'a/b' }
    expect(await after({ 'a/x': 'x' }, copy, copy)).toEqual({ 'a/x': 'x', 'a/b/x': 'x' })
  })

  test('a move loses nothing when files swap names or stay where they are', async () => {
    const swap = { task: 'move', files: { dir: 'd', rename: { a: 'b', b: 'a' } }, to: 'd' }
    expect(await after({ 'd/a': '1', 'd/b': '2', 'd/c': '3' }, swap)).toEqual({
      'd/a': '2',
      'd/b': '1',
      'd/c': '3',
    })
    const tree = { 'd/a': '1', 'e/link': { link: '../d' } }
    expect(await after(tree, { task: 'move', files: { dir: 'd', prefix: 'link' }, to: 'e' })).toEqual(tree)
  })

  test.each([
    [{ files: 'a', to: 'b' }, 'output/in-the-way'],
    [{ files: ['a', 'a'], to: 'c' }, 'files/duplicate'],
    [{ files: 'none', to: 'c' }, 'files/missing-folder'],
    [{ files: '.', to: 'c' }, 'task/project-root'],
  ])('a move of %j fails and changes nothing', async (options, code) => {
    const tree = { 'a/first/1': '1', 'a/x': 'x', 'b/x/y': 'y' }
    const root = project(tree)
    expect(codes(await failure(runTasks(root, [{ task: 'move', ...options }])))).toContain(code)
    expect(filesOf(root)).toEqual(tree)
  })
})

describe('replace', () => {
  async function replaced(bytes, tokens) {
    const root = project({ 'd/file': bytes })
    const { diagnostics } = await runTasks(root, [{ task: 'replace', files: 'd', tokens }])
    return { bytes: readFileSync(join(root, 'd/file')), codes: codes(diagnostics) }
  }
  const unicode = {
    'UTF-8': (text) => Buffer.from(text),
    'UTF-8 with a byte-order mark': (text) => Buffer.from(`\ufeff${text}`),
    'UTF-16LE': (text) => Buffer.from(text, 'utf16le'),
    'UTF-16LE with a byte-order mark': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
    'UTF-16BE with a byte-order mark': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  }

  test('changes only the tokens, in any text and Unicode encoding', async () => {
    const text = fc.string({ unit: 'grapheme' }).map((one) => one.replaceAll('@', ''))
    const property = fc.asyncProperty(
      fc.constantFrom(...Object.values(unicode)),
      text,
      text,
      async (encode, around, value) => {
        const result = await replaced(encode(`a${around}@V@\r\n${around}@V@`), { '@V@': () => value })
        expect(result).toEqual({ bytes: encode(`a${around}${value}\r\n${around}${value}`), codes: [] })
      },
    )
    await fc.assert(property, { numRuns: 40 })
  })

  test('keeps every byte of a legacy code page, and says when it must assume which one', async () => {
    const high = Buffer.from(Array.from({ length: 128 }, (_, index) => index + 128))
    const file = (middle) => Buffer.concat([high, Buffer.from(middle, 'latin1')])
    expect(await replaced(file('@V@'), { '@V@': '{version}' })).toEqual({ bytes: file('2.4.0'), codes: [] })
    expect(await replaced(file('@V@'), { '@V@': 'é€' })).toEqual({
      bytes: file('é\x80'),
      codes: ['task/assumed-encoding'],
    })
    const xml = (middle) =>
      Buffer.from(`<?xml version="1.0" encoding="ISO-8859-1"?><a>${middle}</a>`, 'latin1')
    expect((await replaced(xml('@V@'), { '@V@': 'é' })).bytes).toEqual(xml('é'))
  })

  test('changes no file if one cannot hold the new text', async () => {
    const root = project({ 'd/a': '@V@', 'd/b': Buffer.from('é @V@', 'latin1') })
    const before = filesOf(root)
    const run = runTasks(root, [{ task: 'replace', files: 'd', tokens: { '@V@': '日本' } }])
    expect(codes(await failure(run))).toEqual(['task/cannot-encode'])
    expect(filesOf(root)).toEqual(before)
  })

  test.each([
    ['random bytes', noise(20_000)],
    ['WebAssembly', Buffer.from('\0asm\x01\0\0\0 ')],
    ['a PDF', Buffer.from('%PDF-1.4\n')],
    ['a late NUL', Buffer.from(`${'a'.repeat(9000)}\0`)],
  ])('leaves %s alone', async (_, start) => {
    const bytes = Buffer.concat([start, Buffer.from('@V@')])
    const result = await replaced(bytes, { '@V@': '1' })
    expect(result.bytes.equals(bytes)).toBe(true)
    expect(result.codes).toContain('task/token-not-found')
  })

  test('takes tokens and values literally, in one pass, and keeps modes and links', async () => {
    const tree = {
      'd/run': { content: '$A $AB (.*)', mode: 0o755 },
      'd/link': { link: '../other' },
      other: '$A',
    }
    const tokens = { $A: '$AB', $AB: '$&', '(.*)': '{name}' }
    expect(await after(tree, { task: 'replace', files: 'd', tokens })).toEqual({
      ...tree,
      'd/run': { content: '$AB $& atlas', mode: 0o755 },
    })
  })
})

test('checksum writes a list beside each file, or one for all', async () => {
  const hex = (algorithm, text) => createHash(algorithm).update(text).digest('hex')
  const beside = { task: 'checksum', files: 'd/*', algorithm: 'md5' }
  const list = { task: 'checksum', files: 'd', file: 'd/SUMS' }
  expect(await after({ 'd/a': '1', 'd/e/b': '2' }, beside, beside, list, list)).toEqual({
    'd/a': '1',
    'd/a.md5': `${hex('md5', '1')}  a\n`,
    'd/e/b': '2',
    'd/SUMS': `${hex('sha256', '1')}  a\n${hex('sha256', '2')}  e/b\n`,
  })
})

test('mkdir makes folders, and a function gets the values and paths', async () => {
  const root = project({})
  const task = vi.fn()
  await runTasks(root, [{ task: 'mkdir', dir: 'a/{version}' }, task])
  expect(filesOf(root)).toEqual({ 'a/2.4.0/': '' })
  expect(task.mock.calls[0][0]).toMatchObject({
    root,
    outDir: join(root, 'release'),
    values: { name: 'atlas' },
  })
})

test('a function can fill in templates, find what was packed, and give a result', async () => {
  const root = project()
  const own = ({ expand, artifacts, setResult }) => setResult([expand('{name}'), ...artifacts])
  const { targets } = await runTasks(root, [{ task: 'pack' }, own])
  expect(targets[0].results[1].result).toEqual(['atlas', join(root, 'release/atlas-2.4.0.zip')])
  const misspelled = runTasks(root, [({ expand }) => expand('{nmae}')])
  expect(await failure(misspelled)).toMatchObject([
    { code: 'config/unknown-placeholder', place: /tasks\[0\]$/ },
  ])
})

describe('packages', () => {
  const packages = [
    { id: 'web', file: 'web.zip' },
    { id: 'src', file: 'src.tar.gz' },
  ]

  test('pack makes those that it is asked for, and other tasks find them by id', async () => {
    const root = project()
    const { artifacts } = await runTasks(
      root,
      [
        { task: 'pack', only: 'web' },
        { task: 'verify', only: ['web'] },
        { task: 'unpack', package: 'web', to: 'trial' },
        { task: 'zip', file: 'release/all.epub', files: { package: 'web' } },
      ],
      { packages },
    )
    expect(artifacts.map(({ file }) => file)).toEqual(['web.zip', 'all.epub'])
    expect(readTree(join(root, 'trial'))).toEqual({ 'index.html': 'home' })
    expect(Object.keys(await zipTree(join(root, 'release/all.epub')))).toEqual(['web.zip'])
  })

  test.each(['zip', 'tar', 'tar.gz', 'tar.xz', 'tar.zst'])(
    'a %s of the project holds neither itself nor earlier packages',
    async (extension) => {
      const root = project({ a: 'a', 'release/old.zip': '' })
      const make = { task: extension.slice(0, 3), file: `all.${extension}`, files: '.' }
      await runTasks(root, [make, make, { task: 'unpack', file: make.file, to: 'trial' }])
      expect(filesOf(join(root, 'trial'))).toEqual({ a: 'a' })
    },
  )

  test('verify fails on a package that was changed', async () => {
    const root = project()
    const damage = () =>
      writeTree(root, { 'release/web.zip': readFileSync(join(root, 'release/web.zip')).fill(7, 40, 44) })
    const next = vi.fn()
    const diagnostics = await failure(
      runTasks(root, [{ task: 'pack' }, damage, { task: 'verify' }, next], { packages }),
    )
    expect(diagnostics[0].place).toContain('web.zip')
    expect(next).not.toHaveBeenCalled()
  })
})

describe('exec', () => {
  test("finds a program in a workspace's node_modules/.bin, and passes arguments untouched", async () => {
    const script =
      '#!/usr/bin/env node\nrequire("fs").writeFileSync("seen", JSON.stringify([process.env.V, ...process.argv.slice(2)]))'
    const top = tempTree({ 'node_modules/.bin/tool': { content: script, mode: 0o755 }, 'app/sub/': '' })
    const args = ['a b', '$HOME', '*', '; touch x', '"', '']
    await runTasks(join(top, 'app'), [
      { task: 'exec', command: 'tool', args, cwd: 'sub', env: { V: '{name}' } },
    ])
    expect(readTree(join(top, 'app'))).toEqual({ 'sub/seen': JSON.stringify(['app', ...args]) })
  })

  test.each([
    [node('process.exit(3)'), { code: 'task/program-failed', message: /status 3/ }],
    [node('process.kill(process.pid)'), { code: 'task/program-failed', message: /SIGTERM/ }],
    [node('setInterval(() => {}, 99)', { timeout: 1 }), { code: 'task/timeout' }],
    [node('', { cwd: 'none' }), { code: 'files/missing-folder' }],
    [
      { task: 'exec', command: 'tool build' },
      { code: 'task/program-not-found', remedy: /args: \["build"\]/ },
    ],
    [{ task: 'exec', command: './package.json' }, { code: 'task/cannot-start' }],
  ])('explains failure %#', async (task, expected) => {
    expect(await failure(runTasks(project(), [task]))).toMatchObject([expected])
  })
})

test("`verify` of a file knows the config's own formats", async () => {
  const format = {
    name: 'mine',
    defaultFile: 'a.zip',
    plan: ({ entries }) => ({ entries, model: {} }),
    detect: () => true,
    read: () => ({}),
  }
  const tasks = [{ task: 'pack' }, { task: 'verify', file: 'release/a.zip' }]
  const { targets } = await runTasks(project(), tasks, { packages: [{ format }] })
  expect(targets[0].results[1].result.packages).toMatchObject([{ format: 'mine' }])
})
