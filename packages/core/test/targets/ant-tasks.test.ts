import { statSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test, vi } from 'vitest'
import { codes, failure } from '#support/diagnostics'
import { project } from '#support/pack'
import { after, filesOf, runTasks } from '#support/targets'
import { treeValue } from '#support/tree'
import { zipTree } from '#support/zip'

const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le')

describe('copy and move', () => {
  test('give one file a new name', async () => {
    const copy = { task: 'copy', file: 'a/[id].txt', tofile: 'b/{name}.txt' }
    expect(
      await after({ 'a/[id].txt': '1', 'a/i.txt': '2' }, copy, copy, {
        task: 'move',
        files: 'a/i.*',
        tofile: 'a/j',
      }),
    ).toEqual({
      'a/[id].txt': '1',
      'a/j': '2',
      'b/atlas.txt': '1',
    })
  })

  test.each([
    [
      { files: 'a', tofile: 'b' },
      { place: /tofile$/, message: /2 files/ },
    ],
    [{ file: 'a/1', tofile: 'b/' }, { remedy: /`to`/ }],
    [{ file: 'a/1', tofile: 'a' }, { code: 'output/in-the-way' }],
    [{ file: 'a/none', tofile: 'b' }, { code: 'files/empty' }],
    [{ files: 'a', to: 'b', tofile: 'c' }, { code: 'config/invalid' }],
    [{ files: 'a' }, { code: 'config/missing-key', place: /\.to$/ }],
  ])('refuse %j', async (options, expected) => {
    const root = project({ 'a/1': '1', 'a/2': '2' })
    expect(await failure(runTasks(root, [{ task: 'move', ...options }]))).toMatchObject([expected])
    expect(filesOf(root)).toEqual({ 'a/1': '1', 'a/2': '2' })
  })

  test('a move can change only the letter case of a name', async () => {
    expect(await after({ 'a.txt': 'a' }, { task: 'move', file: 'a.txt', tofile: 'A.txt' })).toEqual({
      'A.txt': 'a',
    })
  })

  test('with `overwrite: false` keep what is there, and a move then keeps its source', async () => {
    const tree = { 'a/x': 'new', 'a/y': 'y', 'b/p/z': 'old' }
    const task = { files: { dir: 'a', rename: { x: 'z' }, prefix: 'p' }, to: 'b', overwrite: false }
    expect(await after(tree, { task: 'copy', ...task })).toEqual({ ...tree, 'b/p/y': 'y' })
    expect(await after(tree, { task: 'move', ...task })).toEqual({
      'a/x': 'new',
      'b/p/y': 'y',
      'b/p/z': 'old',
    })
    expect(await after(tree, { task: 'move', file: 'a/x', tofile: 'b/p/z', overwrite: false })).toEqual(tree)
  })

  test('replace tokens on the way, and keep sources, modes, encodings and binary files', async () => {
    const binary = Buffer.from('\0\xff@V@', 'latin1')
    const root = project({
      'a/run': { content: 'v@V@', mode: 0o755 },
      'a/wide': utf16('@V@'),
      'a/bin': binary,
    })
    const before = filesOf(root)
    const files = ['a', { name: 'made', content: '@V@' }]
    const { diagnostics } = await runTasks(root, [
      { task: 'copy', files, to: 'b', tokens: { '@V@': '{version}', '@X@': '' } },
    ])
    expect(filesOf(root)).toEqual({
      ...before,
      'b/run': { content: 'v2.4.0', mode: 0o755 },
      'b/wide': treeValue(utf16('2.4.0')),
      'b/bin': treeValue(binary),
      'b/made': '2.4.0',
    })
    expect(codes(diagnostics)).toEqual(['task/binary-file', 'task/token-not-found'])
  })
})

describe('replaceregexp', () => {
  async function replaced(text, options, properties) {
    const root = project({ file: text })
    await runTasks(root, [{ task: 'replaceregexp', files: 'file', ...options }], { properties })
    return filesOf(root).file
  }

  test.each([
    ['a a', { match: 'a', replace: 'b' }, 'b a'],
    ['a A', { match: 'a', replace: 'b', flags: 'gi' }, 'b b'],
    ['a A', { match: /a/gi, replace: 'b', flags: 'g' }, 'b b'],
    ['v=1', { match: '(v=)\\d', replace: '$1{version}' }, 'v=2.4.0'],
    [
      'ab',
      { match: '(a)(?<two>b)(c)?', replace: '\\2\\1 $<two> $& \\0 [$3] $$1 \\\\1 $ \\n' },
      'ba b ab ab [] $1 \\1 $ \\n',
    ],
    ['a a\r\n\r\na\n', { match: '^a?', replace: '>', byline: true }, '> a\r\n>\r\n>\n'],
    ['v=1\r\nw=1\r\n', { match: '^v=.*$', replace: 'v=2', flags: 'm' }, 'v=2\r\nw=1\r\n'],
    ['\ufeffa', { match: '^a', replace: 'b' }, '\ufeffb'],
    ['\u00e9', { match: '\\p{L}', replace: 'e', flags: 'u' }, 'e'],
  ])('turns %j with %o into %j', async (text, options, expected) => {
    expect(await replaced(text, options)).toBe(expected)
  })

  test('puts values in as they are', async () => {
    expect(await replaced('a', { match: '(a)', replace: `$\{one}{odd}` }, { one: 1, odd: '$& \\1' })).toBe(
      '$1$& \\1',
    )
  })

  test('moves text of a legacy code page without a warning, and warns of no match', async () => {
    const root = project({ file: Buffer.from('\u00e9=1', 'latin1') })
    const task = { task: 'replaceregexp', files: 'file', match: '(.)=(\\d)', replace: '$2:$1' }
    expect(codes((await runTasks(root, [task])).diagnostics)).toEqual([])
    expect(filesOf(root).file).toBe(treeValue(Buffer.from('1:\u00e9', 'latin1')))
    expect(codes((await runTasks(root, [task])).diagnostics)).toEqual(['task/token-not-found'])
  })

  test.each([
    [{ match: '(', replace: '' }, /match$/],
    [{ match: 'a', replace: '\\1' }, /replace$/],
    [{ match: 'a', replace: '', flags: 'x' }, /flags$/],
  ])('refuses %j before anything runs', async (options, place) => {
    const first = vi.fn()
    const run = runTasks(project(), [first, { task: 'replaceregexp', files: 'dist', ...options }])
    expect(await failure(run)).toMatchObject([{ code: 'config/invalid', place }])
    expect(first).not.toHaveBeenCalled()
  })
})

describe('concat', () => {
  const joined = async (tree, ...options) =>
    (await after(tree, ...options.map((one) => ({ task: 'concat', files: 'd', destfile: 'd/all', ...one }))))[
      'd/all'
    ]

  test('joins sets in their order and each file once, never itself', async () => {
    const task = { files: ['d/c', 'd/*'], header: '{name}:', footer: '.' }
    expect(
      await joined({ 'd/b': 'b', 'd/a': 'a', 'd/c': 'c', 'd/e': { link: '../e' }, e: 'e' }, task, task),
    ).toBe('atlas:cabe.')
  })

  test('writes UTF-8 without byte-order marks, and ends lines as each file does', async () => {
    const tree = { 'd/a': '\ufeffa', 'd/b': utf16('\u00e9\r\nb'), 'd/c': 'c\n', 'd/d': '' }
    expect(await joined(tree, { fixlastline: true })).toBe('a\n\u00e9\r\nb\r\nc\n')
  })

  test('appends, and leaves secrets out', async () => {
    expect(await joined({ 'd/a': 'a', 'd/.env': 'secret' }, { append: true }, { append: true })).toBe('aa')
  })

  test('joins binary files only when asked to', async () => {
    const tree = { 'd/a': Buffer.from([0, 0, 255]), 'd/b': '\ufeffb' }
    expect(await joined(tree, { binary: true })).toBe(
      treeValue(Buffer.from([0, 0, 255, 0xef, 0xbb, 0xbf, 98])),
    )
    expect(codes(await failure(joined(tree, {})))).toEqual(['task/not-text'])
  })
})

test.each([
  ['755', 0o600, 0o755],
  ['0640', 0o777, 0o640],
  ['+x', 0o644, 0o755],
  ['+w', 0o444, 0o644],
  ['u+x,go-r', 0o644, 0o700],
  ['a=r,u+w', 0o777, 0o644],
  ['go=', 0o755, 0o700],
])('chmod %s turns %d into %d, and does not follow links', async (perm, mode, expected) => {
  const root = project({
    'd/a': { content: '', mode },
    'd/link': { link: '../other' },
    other: { content: '', mode },
  })
  await runTasks(root, [{ task: 'chmod', files: 'd', perm }])
  expect(['d/a', 'other'].map((path) => statSync(join(root, path)).mode & 0o777)).toEqual([expected, mode])
})

test('chmod takes no number, which in JSON would be decimal', async () => {
  const run = runTasks(project(), [{ task: 'chmod', files: 'dist', perm: 755 }])
  expect(await failure(run)).toMatchObject([{ place: /perm$/, message: /'755'/ }])
})

test.each([
  [{ message: 'No {name}' }, 'No atlas'],
  [{ unless: 'forge' }, /unless forge/],
  [{ if: ({ version }) => version === '2.4.0', message: 'Old' }, 'Old'],
  [{ if: 'forge', message: 'Not {forge}' }, undefined],
  [{ unless: async () => true }, undefined],
])('fail with %o says %s', async (options, message) => {
  const next = vi.fn()
  const run = runTasks(project(), [{ task: 'fail', ...options }, next])
  if (message) expect(await failure(run)).toMatchObject([{ code: 'task/failed', message }])
  else await run
  expect(next).toHaveBeenCalledTimes(message ? 0 : 1)
})

test.each([
  [{ task: 'unzip' }, '"unpack"'],
  [{ task: 'untar' }, '"unpack"'],
  [{ task: 'jar' }, '"zip"'],
  [{ task: 'loadproperties' }, '"property"'],
  [{ task: 'antcall' }, '`depends`'],
  [{ task: 'copy', files: 'a', todir: 'b' }, '"to"'],
  [{ task: 'copy', files: 'a', to: 'b', filterset: {} }, '"tokens"'],
  [{ task: 'zip', file: 'a.zip', basedir: 'b' }, '"files"'],
  [{ task: 'exec', command: 'a', dir: 'b' }, '"cwd"'],
])("Ant's name in %j gets %s as the suggestion", async (task, ours) => {
  expect(await failure(runTasks(project(), [task]))).toMatchObject([
    { remedy: expect.stringContaining(ours) },
  ])
})

test('zip takes the options of a package', async () => {
  const root = project({ 'dist/a': 'a', 'dist/z': 'z' })
  const zip = { task: 'zip', file: 'a.zip', first: 'z', mustContain: 'a' }
  await runTasks(root, [zip])
  expect(Object.keys(await zipTree(join(root, 'a.zip')))).toEqual(['z', 'a'])
  expect(await failure(runTasks(root, [{ ...zip, maxSize: 10 }]))).toMatchObject([
    { place: /tasks\[0\]\.maxSize$/ },
  ])
})

test("each task's result is in the run's", async () => {
  const root = project({ 'dist/a': '@V@' })
  const { targets } = await runTasks(root, [
    { task: 'copy', files: 'dist', to: 'b' },
    { task: 'replace', files: 'b', tokens: { '@V@': '1' } },
    { task: 'pack' },
    { task: 'verify' },
    { task: 'delete', files: 'b/*' },
    () => 'ignored',
  ])
  const path = join(root, 'release/atlas-2.4.0.zip')
  expect(targets[0].results).toMatchObject([
    { task: 'copy', summary: 'copy dist to b', status: 'done', result: { files: 1, size: 3, skipped: 0 } },
    { task: 'replace', result: { files: 1, replacements: 1 } },
    { task: 'pack', result: { artifacts: [path] } },
    { task: 'verify', result: { packages: [{ path, format: 'archive', files: 1 }] } },
    { task: 'delete', result: { files: 1, folders: 0 } },
    { task: 'function', status: 'done' },
  ])
})
