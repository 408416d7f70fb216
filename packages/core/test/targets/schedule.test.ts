import { existsSync, readFileSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import fc from 'fast-check'
import { describe, expect, test, vi } from 'vitest'
import { runTargets } from '#core/targets/run'
import { codes, failure } from '#support/diagnostics'
import { startIndefero } from '#support/indefero'
import { project } from '#support/pack'
import { filesOf } from '#support/targets'
import { writeTree } from '#support/tree'
import { zipTree } from '#support/zip'

const pause = () => setTimeout(30)

/** Runs lists of tasks as targets that do not depend on each other. */
function together(root, lists, options = {}, config = {}) {
  const targets = Object.fromEntries(
    lists.map((one, index) => [`t${index}`, one.tasks ? one : { tasks: one }]),
  )
  return runTargets(Object.keys(targets), {
    root,
    config: { ...config, targets },
    parallel: true,
    ...options,
  })
}

test('two targets that replace in one file both have their way', async () => {
  const root = project({ 'd/a': '@A@ @B@' })
  await together(root, [
    [{ task: 'replace', files: 'd', tokens: { '@A@': '1' } }],
    [{ task: 'replace', files: 'd/a', tokens: { '@B@': '2' } }],
  ])
  expect(filesOf(root)).toEqual({ 'd/a': '1 2' })
})

test('two targets may not write one zip, unless one depends on the other', async () => {
  const root = project({ 'a/a': 'a', 'b/b': 'b' })
  const [a, b] = ['a', 'b'].map((files) => [{ task: 'zip', file: 'out.zip', files }])
  expect(await failure(together(root, [a, b]))).toMatchObject([
    { code: 'target/same-output', place: 'targets.t1.tasks[0]' },
  ])
  expect(await zipTree(join(root, 'out.zip'))).toEqual({ a: 'a' })
  await together(root, [a, { depends: 't0', tasks: b }])
  expect(await zipTree(join(root, 'out.zip'))).toEqual({ b: 'b' })
})

test.each([['release'], [() => 'release']])(
  'a slow clean of %s does not delete the new release',
  async (dir) => {
    const root = project({ 'dist/a': 'a', 'release/old.zip': '' })
    const targets = {
      clean: { tasks: [pause, { task: 'delete', dir }] },
      pack: { tasks: [{ task: 'pack' }] },
      release: { depends: ['clean', 'pack'] },
    }
    const onEvent = vi.fn()
    await runTargets('release', { root, config: { targets }, parallel: true, onEvent })
    expect(onEvent).toHaveBeenCalledWith('pack', { type: 'waiting', blocker: 'clean' })
    expect(Object.keys(filesOf(root))).toEqual(['dist/a', 'release/SHA256SUMS', 'release/atlas-2.4.0.zip'])
  },
)

test("a build waits for a clean, and a pack for the build, though nothing says what the build's function writes", async () => {
  const root = project({ 'dist/old': '' })
  const build = async () => {
    writeTree(root, { 'dist/first': '1' })
    await pause()
    await pause()
    writeTree(root, { 'dist/last': '2' })
  }
  await together(root, [[pause, { task: 'delete', dir: 'dist' }], [build], [{ task: 'pack' }]])
  expect(await zipTree(join(root, 'release/atlas-2.4.0.zip'))).toEqual({ first: '1', last: '2' })
})

test('targets that each build and zip do build at the same time', async () => {
  const root = project({ 'a/a': '', 'b/b': '' })
  let meet = () => {}
  const met = new Promise((resolve) => {
    meet = resolve
  })
  const { artifacts } = await together(root, [
    [() => met, { task: 'zip', file: 'a.zip', files: 'a' }],
    [meet, { task: 'zip', file: 'b.zip', files: 'b' }],
  ])
  expect(artifacts.map(({ file }) => file).sort()).toEqual(['a.zip', 'b.zip'])
})

test('any file tasks leave the same files with and without it', async () => {
  const dir = fc.constantFrom('a', 'a/in', 'b', 'c')
  const task = fc.oneof(
    dir.map((one) => ({ task: 'delete', dir: one })),
    fc.tuple(dir, fc.nat(9)).map(([to, n]) => ({ task: 'copy', files: { name: 'x', content: `${n}@` }, to })),
    fc
      .tuple(dir, dir)
      .map(([from, to]) => ({ task: 'copy', files: [from, { name: 'y', content: '@' }], to: `${to}/sub` })),
    fc.tuple(dir, fc.nat(9)).map(([files, n]) => ({ task: 'replace', files, tokens: { '@': `${n}@` } })),
    fc.constant(() => new Promise(setImmediate)),
  )
  const property = fc.asyncProperty(
    fc.array(fc.array(task, { maxLength: 3 }), { minLength: 2, maxLength: 4 }),
    async (lists) => {
      const trees = []
      for (const parallel of [false, true]) {
        const root = project({ 'a/in/x': '@', 'b/x': '@', 'c/x': '@' })
        const errors = await together(root, lists, { parallel, keepGoing: true }).catch((thrown) => thrown)
        trees.push([filesOf(root), codes(errors.diagnostics).sort()])
      }
      expect(trees[1]).toEqual(trees[0])
    },
  )
  await fc.assert(property, { numRuns: 40 })
})

describe('what a task reads beside its files', () => {
  const tree = { 'src/x': '', 'dist/a': '@', 'dist/secret': '@', 'gen/old': '', list: '', '.distignore': '' }
  const link = { 'dist/g': { link: '../gen' } }
  const zip = (files) => ({ task: 'zip', file: 'a.zip', files })
  const ignoring = { dir: 'dist', ignoreFile: '.distignore' }
  const ignore = { '.distignore': 'secret' }
  const pack = [{ task: 'pack' }]
  let root = ''
  const read = () => readFileSync(join(root, 'list'), 'utf8')
  const writing = (files) => ({
    inputs: 'src',
    outputs: Object.keys(files),
    tasks: [() => pause().then(() => writeTree(root, files))],
  })

  /** The targets that the last one waits for. The files must be the same as without `--parallel`. */
  async function blockers(targets, more, config) {
    const [trees, names] = [[], []]
    const onEvent = (name, { blocker }) => blocker && name === `t${targets.length - 1}` && names.push(blocker)
    for (const parallel of [false, true]) {
      root = project({ ...tree, ...more })
      await together(root, targets, { parallel, onEvent }, config)
      trees.push(filesOf(root))
    }
    expect(trees[1]).toEqual(trees[0])
    return names
  }

  test.each([
    ['an ignore file', ignore, pack, {}, { packages: [{ files: ignoring }] }],
    ['one that is named by a path', { 'gen/list': 'secret' }, [zip({ ignoreFile: 'gen/list' })]],
    [
      'one above the pattern',
      { 'dist/.distignore': 'a' },
      [zip({ ...ignoring, include: 'sub/*' })],
      { 'dist/sub/a': '', 'dist/sub/b': '' },
    ],
    ['.gitattributes', { '.gitattributes': 'secret export-ignore' }, [zip({ exportIgnore: true })]],
    ["a copy's ignore file", ignore, [{ task: 'copy', files: ignoring, to: 'out' }]],
    ["a checksum's", ignore, [{ task: 'checksum', files: ignoring }]],
    ["a replace's", ignore, [{ task: 'replace', files: ignoring, tokens: { '@': '1' } }]],
    ['a followed link', { 'gen/new': '' }, pack, link, { packages: [{ files: { followLinks: 'outside' } }] }],
    [
      "a link in concat's files",
      { 'gen/new': 'n' },
      [{ task: 'concat', files: 'dist', destfile: 'all' }],
      link,
    ],
    ['a link in `inputs`', { 'gen/new': '' }, { inputs: 'dist', outputs: 'list', tasks: [() => {}] }, link],
    ['a link whose target is still to come', { 'later/a': '' }, [zip('out')], { out: { link: 'later' } }],
    ["an option's function", { list: '1' }, [{ task: 'replace', files: 'dist', tokens: { '@': read } }]],
    [
      "a package's function",
      { list: '1' },
      pack,
      {},
      { packages: [{ files: { name: 'n', content: read } }] },
    ],
    ["the function of a fail's condition", { list: '1' }, [{ task: 'fail', unless: read }]],
    [
      "a format's own source",
      { 'hand/b.xml': '<template anchor="b" name="B" parent="p"/>' },
      pack,
      {},
      { packages: [{ format: 'xip', files: [], include: 'hand' }] },
    ],
  ])('counts: %s', async (_, written, target, more, config) => {
    expect(await blockers([writing(written), target], more, config)).toEqual(['t0'])
  })

  test('counts: a link that an earlier target makes', async () => {
    const concat = [{ task: 'concat', files: 'dist', destfile: 'all' }]
    const linking = { inputs: 'src', outputs: 'dist', tasks: [() => writeTree(root, link)] }
    const targets = [writing({ 'gen/new': 'n' }), linking, concat]
    expect(await blockers(targets)).toContain('t0')
  })

  test("counts: a link in a copy's destination", async () => {
    const copy = { task: 'copy', files: { name: 'g/new', content: 'n' }, to: 'dist' }
    const slow = writing({ list: '1' })
    expect(await blockers([{ ...slow, tasks: [...slow.tasks, copy] }, [zip('gen')]], link)).toEqual(['t0'])
  })

  test('does not make it wait for what it does not read', async () => {
    const tasks = [zip(ignoring), { task: 'concat', files: 'dist', destfile: 'all' }, ...pack]
    expect(await blockers([writing({ list: '1' }), { inputs: 'dist', tasks }])).toEqual([])
  })
})

const boom = () => Promise.reject(new Error('boom'))

test('after a failure no target starts another task, unless the run keeps going', async () => {
  for (const keepGoing of [false, true]) {
    const root = project()
    const results = []
    const onEvent = (_, { result }) => result && results.push(result)
    const failed = () => vi.waitFor(() => expect(results).toHaveLength(1), { timeout: 30_000 })
    await failure(together(root, [[failed, { task: 'mkdir', dir: 'made' }], [boom]], { keepGoing, onEvent }))
    expect(existsSync(join(root, 'made'))).toBe(keepGoing)
    expect(results[1]).toMatchObject(
      keepGoing ? { status: 'done' } : { status: 'not-run', reason: 't1 failed' },
    )
  }
})

test('nothing is published while an earlier target may still fail', async () => {
  const server = await startIndefero({ project: 'atlas' })
  const packages = [{ format: 'indefero', rules: [{ match: '*', summary: 'Atlas' }] }]
  const started = []
  let onPacked = () => {}
  const packed = new Promise((resolve) => {
    onPacked = resolve
  })
  function onEvent(_, { type, text }) {
    if (type === 'task') started.push(text.split(' ')[0])
    if (type === 'outcome') onPacked()
  }
  const root = project()
  const check = { inputs: 'package.json', outputs: 'report', tasks: [() => packed, pause, boom] }
  const release = [{ task: 'pack' }, { task: 'publish', url: server.url, project: 'atlas' }]
  expect(codes(await failure(together(root, [check, release], { onEvent }, { packages })))).toContain(
    'task/function-failed',
  )
  expect(started).toContain('pack')
  expect(started).not.toContain('publish')
})

test.each([
  [{ jobs: 2, parallel: false }, 2],
  [{}, Math.min(Math.max(availableParallelism(), 4), 80)],
  [{ jobs: 1 }, 1],
  [{ jobs: 70 }, 70],
])('%j runs that many tasks at once', async (options, most) => {
  let [running, peak] = [0, 0]
  async function task() {
    peak = Math.max(peak, ++running)
    await setTimeout(1)
    running--
  }
  await together(project(), Array(80).fill([task]), options)
  expect(peak).toBe(most)
})

test('`jobs` must be a whole number', async () => {
  expect(await failure(together(project(), [[]], { jobs: 0 }))).toMatchObject([{ place: 'jobs' }])
})
