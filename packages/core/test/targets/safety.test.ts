import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { runTargets } from '#core/targets/run'
import { codes, failure } from '#support/diagnostics'
import { project } from '#support/pack'
import { after, filesOf, runTasks } from '#support/targets'
import { readTree, tempTree } from '#support/tree'

/** The codes that a task fails with. It must leave the project as it was. */
async function refusal(tree, task, config = {}) {
  const root = project(tree)
  const before = readTree(root)
  const diagnostics = await failure(runTasks(root, [task], config))
  expect(readTree(root)).toEqual(before)
  return codes(diagnostics)
}

describe('a value that moves a path', () => {
  const tree = { 'release/stable/a.zip': 'a', 'release/b.zip': 'b', 'src/x': 'x' }
  const properties = { e: '', blank: ' ', dot: '.', up: '../src', slash: '/' }

  test.each([
    { task: 'delete', dir: 'release/{e}' },
    { task: 'delete', dir: 'release/{e}/stable' },
    { task: 'delete', dir: 'release/{e}{e}' },
    { task: 'delete', dir: 'release/{blank}' },
    { task: 'delete', dir: 'release/{dot}' },
    { task: 'delete', dir: 'release/{slash}' },
    { task: 'delete', dir: 'release/{up}' },
    { task: 'delete', dir: ({ e }) => `release/${e}` },
    { task: 'delete', files: 'release/{e}' },
    { task: 'delete', files: 'release/{e}*' },
    { task: 'delete', files: 'release/{e}/*.zip' },
    { task: 'delete', files: { dir: 'release/{e}' } },
    { task: 'delete', dir: 'release', include: '{e}/**' },
    { task: 'delete', dir: 'release', exclude: '{e}' },
    { task: 'move', files: 'release/{e}', to: 'old' },
    { task: 'move', files: 'src', to: '{e}' },
    { task: 'copy', files: 'src', to: './{e}' },
    { task: 'copy', files: 'src', to: 'release/../{e}' },
    { task: 'copy', files: 'src', to: 'release/{blank}' },
    { task: 'copy', files: 'src/x', tofile: 'new/{e}' },
    { task: 'copy', files: '{e}', to: 'out' },
    { task: 'unpack', file: 'release/b.zip', to: '{e}' },
    { task: 'unpack', file: 'release/b.zip', to: '{e}/lib' },
    { task: 'zip', file: '{dot}/{e}/b.zip', files: 'src' },
    { task: 'replace', files: 'release/{e}', tokens: { a: 'z' } },
    { task: 'chmod', files: 'release/{e}', perm: '+x' },
    { task: 'mkdir', dir: '{e}/lib' },
    { task: 'exec', command: 'none', cwd: '{e}' },
  ])('is refused in %o', async (task) => {
    expect(await refusal(tree, task, { properties })).toEqual(['task/empty-value'])
  })

  test.each([
    [{ task: 'delete', dir: 'release{e}' }, ['src/x']],
    [{ task: 'delete', dir: '{dot}/release' }, ['src/x']],
    [{ task: 'delete', dir: ({ e }) => (e ? `release/${e}` : 'release') }, ['src/x']],
    [{ task: 'delete', files: 'release/b{e}.*' }, ['release/stable/a.zip', 'src/x']],
    [
      { task: 'move', files: 'src', to: 'release/{e}' },
      ['release/b.zip', 'release/stable/a.zip', 'release/x'],
    ],
    [
      { task: 'zip', files: 'src', file: 'z/{e}/a.zip' },
      ['release/b.zip', 'release/stable/a.zip', 'src/x', 'z/a.zip'],
    ],
    [{ task: 'copy', files: 'src/{e}', to: 'z' }, ['release/b.zip', 'release/stable/a.zip', 'src/x', 'z/x']],
  ])('is not seen in %o', async (task, left) => {
    const root = project(tree)
    expect((await runTasks(root, [task], { properties })).diagnostics).toEqual([])
    expect(Object.keys(filesOf(root))).toEqual(left)
  })

  test('does not matter in a target that is skipped or not asked for', async () => {
    const tasks = [{ task: 'delete', dir: 'release/{e}' }]
    const config = { properties, targets: { a: { if: 'e', tasks }, b: { tasks } } }
    expect(await runTargets('a', { root: project(tree), config })).toMatchObject({
      targets: [{ status: 'skipped' }],
      diagnostics: [],
    })
  })

  test('a version with a slash adds no folder, as in the name of a package', async () => {
    const root = project({ 'dist/a': 'a' })
    const tasks = [
      { task: 'zip', file: 'out/a-{version}.zip' },
      { task: 'move', files: 'out/a-{version}.*', to: 'old/{version}' },
    ]
    await runTasks(root, tasks, { version: 'release/0.48' })
    expect(Object.keys(filesOf(root))).toEqual(['dist/a', 'old/release-0.48/a-release-0.48.zip', 'out/'])
  })
})

describe('brackets', () => {
  const others = { 'out/i.html': 'i', 'out/d/page.html': 'd' }

  test.each([
    { task: 'delete', files: 'out/[id].html' },
    { task: 'delete', files: 'out/[id]/*.html' },
    { task: 'delete', dir: 'out', include: '**/[id].html' },
    { task: 'move', files: 'out/[id].html', to: 'old' },
    { task: 'move', files: { dir: 'out', include: '[id].html' }, to: 'old' },
  ])('that could be a route take only that name in %j, and a second run takes nothing', async (task) => {
    const left = await after({ ...others, 'out/[id].html': '', 'out/[id]/page.html': '' }, task)
    expect(left).toMatchObject(others)
    expect(Object.keys(left).filter((path) => path.startsWith('out/[id]'))).toHaveLength(1)
    expect(await refusal(others, task)).toContain('files/ambiguous-brackets')
  })

  test('that are a range still match', async () => {
    const tree = { 'out/1.log': '', 'out/a.log': 'a' }
    expect(await after(tree, { task: 'delete', files: 'out/[0-9].log' })).toEqual({ 'out/a.log': 'a' })
  })
})

describe('a pattern that narrowly misses', () => {
  const tree = { 'out/a.js': 'a', 'out/private/key': 'k', 'out/assets/a.map': 'm', 'tmp/x': 'x' }

  test.each(['Private', 'out/private', 'private\\**', '*.map', '!private'])(
    'stops a delete or move: %s',
    async (exclude) => {
      const files = ['tmp', { dir: 'out', exclude }]
      expect(await refusal(tree, { task: 'delete', dir: 'out', exclude })).toEqual(['files/near-miss'])
      expect(await refusal(tree, { task: 'delete', files })).toEqual(['files/near-miss'])
      expect(await refusal(tree, { task: 'move', files, to: 'old' })).toEqual(['files/near-miss'])
    },
  )

  test.each([
    { task: 'copy', to: 'c' },
    { task: 'zip', file: 'a.zip' },
    { task: 'checksum' },
    { task: 'chmod', perm: '644' },
  ])('is a warning in %j', async (task) => {
    const { diagnostics } = await runTasks(project(tree), [
      { ...task, files: { dir: 'out', exclude: '*.map' } },
    ])
    expect(diagnostics).toMatchObject([
      { code: 'files/near-miss', severity: 'warning', remedy: /\*\*\/\*\.map/ },
    ])
  })

  test('is not one if another pattern takes what it would', async () => {
    const task = { task: 'delete', dir: 'out', include: ['assets', 'Assets'] }
    expect(Object.keys(await after(tree, task))).toEqual(['out/a.js', 'out/private/key', 'tmp/x'])
  })

  test('is not one with a leading slash, another Unicode form, or no likeness', async () => {
    const task = { task: 'delete', dir: 'out', exclude: ['/private', '\u00e9.txt', 'nothing-like-it'] }
    expect(Object.keys(await after({ ...tree, 'out/e\u0301.txt': '' }, task))).toEqual([
      'out/e\u0301.txt',
      'out/private/key',
      'tmp/x',
    ])
  })
})

describe("the project's own files", () => {
  const tree = {
    '.git/HEAD': 'h',
    '.git/objects/ab/c': 'c',
    '.git/index.lock': '',
    '.git/hooks/x': '',
    'a/.git/HEAD': '',
  }

  test.each([
    { task: 'delete', dir: '.git' },
    { task: 'delete', dir: '.git/objects' },
    { task: 'delete', dir: '.git', include: '**' },
    { task: 'delete', dir: '.', include: '.git/**' },
    { task: 'delete', files: ['a', '.git/HEAD'] },
    { task: 'delete', dir: 'package.json' },
    { task: 'delete', dir: 'a/../package.json' },
    { task: 'move', files: '.git', to: 'b' },
    { task: 'move', file: 'package.json', tofile: 'b' },
  ])('are safe from %j', async (task) => {
    expect(await refusal(tree, task)).toEqual(['task/project-root'])
  })

  test.each([
    { task: 'move', file: 'new/HEAD', tofile: '.git/HEAD' },
    { task: 'copy', files: 'new', to: '.git' },
    { task: 'copy', files: 'new', to: 'link' },
    { task: 'copy', file: 'new/HEAD', tofile: '.git/objects/ab/c' },
    { task: 'concat', files: 'new', destfile: '.git/HEAD', append: true },
    { task: 'concat', files: 'new', destfile: 'package.json' },
    { task: 'replace', files: '.git/HEAD', tokens: { h: 'x' } },
    { task: 'checksum', files: 'new', file: 'package.json' },
    { task: 'checksum', files: 'new', file: 'sums' },
    { task: 'checksum', files: 'new', file: '.git/config' },
    { task: 'zip', files: 'new', file: 'package.json' },
    { task: 'zip', files: 'new', file: 'waybill.config.json' },
  ])('are not overwritten by %j', async (task) => {
    const more = { 'new/HEAD': 'n', '.git/config': '', 'waybill.config.json': '{}' }
    const links = { link: { link: '.git' }, sums: { link: 'package.json' } }
    expect(await refusal({ ...tree, ...more, ...links }, task)).toEqual(['task/project-root'])
  })

  test('are not overwritten by an archive that holds a repository', async () => {
    const root = project(tree)
    const zip = { task: 'zip', file: 'a.zip', files: { name: '.git/HEAD', content: 'n' } }
    const run = runTasks(root, [zip, { task: 'unpack', file: 'a.zip', to: '.' }])
    expect(codes(await failure(run))).toEqual(['task/project-root'])
    expect(filesOf(root)).toMatchObject(tree)
  })

  test.each([
    [{ task: 'copy', file: 'new', tofile: '.git/hooks/x' }, '.git/hooks/x'],
    [{ task: 'copy', file: 'new', tofile: '.git/modules/m/hooks/x' }, '.git/modules/m/hooks/x'],
    [{ task: 'concat', files: 'new', destfile: '.git/hooks/x' }, '.git/hooks/x'],
    [{ task: 'concat', files: 'new', destfile: '.git/config', append: true }, '.git/config'],
    [{ task: 'copy', file: 'new', tofile: 'a/.git/HEAD' }, 'a/.git/HEAD'],
    [{ task: 'move', file: 'new', tofile: 'package.json' }, 'package.json'],
    [{ task: 'replace', files: 'package.json', tokens: { atlas: 'fresh' } }, 'package.json'],
  ])('may be written where that can be meant: %j', async (task, file) => {
    const root = project({ ...tree, new: 'fresh', '.git/config': '', '.git/modules/m/hooks/x': '' })
    await runTasks(root, [task])
    expect(readTree(root)[file]).toContain('fresh')
  })

  test("do not include git's hooks and locks, or another repository", async () => {
    const left = await after(tree, { task: 'delete', files: ['.git/index.lock', '.git/hooks', 'a/.git'] })
    expect(Object.keys(left)).toEqual(['.git/HEAD', '.git/objects/ab/c', 'a/'])
  })

  test.each([{ files: 'r*.json' }, { dir: 'release.json' }, { dir: 'conf' }, { files: 'conf/*' }])(
    'include the config under any name, and the one that it extends: %j',
    async (options) => {
      const config = {
        extends: 'conf/base.json',
        targets: { a: { tasks: [{ task: 'delete', ...options }] } },
      }
      const tree = { 'conf/base.json': '{}', 'release.json': JSON.stringify(config) }
      const root = project(tree)
      expect(codes(await failure(runTargets('a', { root, configFile: 'release.json' })))).toEqual([
        'task/project-root',
      ])
      expect(filesOf(root)).toEqual(tree)
    },
  )

  test('replace does not rewrite the config that holds its token', async () => {
    const tasks = [{ task: 'replace', files: '*.json', tokens: { '@V@': '1' } }]
    const config = JSON.stringify({ targets: { a: { tasks } } })
    const root = project({ 'waybill.config.json': config, 'data.json': '@V@' })
    await runTargets('a', { root })
    expect(filesOf(root)).toEqual({ 'waybill.config.json': config, 'data.json': '1' })
  })
})

describe('a move into a folder of its source', () => {
  const tree = { 's/a': 'new', 's/keep/a': 'old' }

  test.each([
    [tree, { files: { dir: 's', exclude: 'keep' } }, { 's/keep/a': 'new' }],
    [tree, {}, { 's/keep/a': 'new' }],
    [tree, { files: 's/a' }, { 's/keep/a': 'new' }],
    [tree, { overwrite: false }, tree],
    [{ 's/a': 'same', 's/keep/a': 'same' }, {}, { 's/keep/a': 'same' }],
    [{ 's/a': 'a', 's/keep/b': 'b' }, {}, { 's/keep/a': 'a', 's/keep/b': 'b' }],
  ])('works on %j with %j', async (before, options, left) => {
    expect(await after(before, { task: 'move', files: 's', to: 's/keep', ...options })).toEqual(left)
  })
})

describe('a link out of the project', () => {
  const tree = {
    'app/package.json': '{}',
    'app/src/a': 'a',
    'app/out/lib': { link: '../../outside' },
    'outside/x': 'old',
  }

  test.each([
    ['copy', 'app/src/lib/x'],
    ['move', 'app/src/lib/x'],
    ['copy', 'app/src/lib/deep/x'],
    ['copy', 'app/src/lib/empty/'],
  ])('in the destination stops a %s of %s', async (task, path) => {
    const top = tempTree({ ...tree, [path]: '' })
    const run = runTasks(join(top, 'app'), [{ task, files: 'src', to: 'out' }])
    expect(await failure(run)).toMatchObject([{ code: 'task/through-link', message: /"out\/lib"/ }])
    expect(readTree(top)).toEqual({ ...tree, [path]: '' })
  })

  test.each([
    { task: 'move', file: 'src/a', tofile: 'out/lib/x' },
    { task: 'copy', file: 'src/a', tofile: 'out/lib/deep/x' },
    { task: 'concat', files: 'src', destfile: 'out/lib/x' },
    { task: 'checksum', files: 'src', file: 'out/lib/x' },
    { task: 'checksum', files: 'src', file: 'out/SUMS' },
  ])('stops %j', async (task) => {
    const all = { ...tree, 'app/out/SUMS': { link: '../../outside/x' } }
    const top = tempTree(all)
    expect(codes(await failure(runTasks(join(top, 'app'), [task])))).toEqual(['task/through-link'])
    expect(readTree(top)).toEqual(all)
  })

  test.each([
    [{ task: 'copy', file: 'src/a', tofile: 'disk/new' }],
    [{ task: 'copy', file: 'src/a', tofile: '../outside/new' }],
    [{ task: 'concat', files: 'src', destfile: 'disk/new' }],
    [{ task: 'concat', files: 'src', destfile: 'out/lib/new' }, { outDir: 'out' }],
    [{ task: 'checksum', files: 'src', file: 'out/lib/new' }],
    [{ task: 'zip', files: 'src', file: 'out/lib/new' }],
  ])('lets %j through, twice', async (task, config = {}) => {
    const top = tempTree({ ...tree, 'app/disk': { link: '../outside' } })
    await runTasks(join(top, 'app'), [task, task], config)
    expect(Object.keys(readTree(join(top, 'outside')))).toEqual(['new', 'x'])
  })

  test('may be the destination itself', async () => {
    const top = tempTree(tree)
    await runTasks(join(top, 'app'), [{ task: 'copy', files: 'src', to: 'out/lib' }])
    expect(readTree(join(top, 'outside'))).toEqual({ a: 'a', x: 'old' })
  })
})
