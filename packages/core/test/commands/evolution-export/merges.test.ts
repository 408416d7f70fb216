import fc from 'fast-check'
import { expect, test } from 'vitest'
import { prose } from '#support/data'
import { exported, repository } from '#support/history'

const text = prose(2000, 1).toString()
const on = (parents, changes, message, author = 'Core Team') => [
  changes,
  { parents, message, author: `${author} <>` },
]
const withBranches = (commits, options) => exported(repository(commits), { mergedCommits: true, ...options })
const comments = (revisions) => revisions.map(({ comment }) => comment)

const FEATURE = [
  on([], { a: '1', b: '1' }, 'Start'),
  on([0], { a: '2', new: '1' }, 'Draft', 'Web Team'),
  on([1], { a: '3' }, 'Polish', 'Docs Team'),
  on([0], { b: '2' }, 'Meanwhile'),
  on([3, 2], { a: '3', new: '1' }, 'Merge'),
]

test('without the option, a notice counts the folded commits', async () => {
  const { versions, diagnostics } = await exported(repository(FEATURE))
  expect(versions.a).toEqual(['1', '3'])
  expect(diagnostics).toMatchObject([{ code: 'evolution/folded-commits', severity: 'notice' }])
  expect(diagnostics[0].message).toMatch(/2 commits of merged branches into 1 merge/)
})

test('a branch keeps its authors, messages and versions, and a clean merge adds nothing', async () => {
  const { versions, revisions } = await withBranches(FEATURE, { users: { 'Web Team': 'web' } })
  expect(versions).toEqual({ a: ['1', '2', '3'], b: ['1', '2'], new: ['1'] })
  expect(revisions.a.map(({ user, comment }) => `${user}: ${comment}`)).toEqual([
    'Core Team: Start',
    'web: Draft',
    'Docs Team: Polish',
  ])
})

test.each([
  ['joins both sides', { a: 'both' }, ['1', 'main', 'side', 'both']],
  ['takes the branch', { a: 'side' }, ['1', 'main', 'side']],
  ['drops the branch', {}, ['1', 'main', 'side', 'main']],
])('a merge that %s ends with the contents at the tip', async (_, merged, expected) => {
  const start = [{ a: '1' }, on([0], { a: 'side' }, 'Side'), on([0], { a: 'main' }, 'Main')]
  expect((await withBranches([...start, on([2, 1], merged, 'Merge')])).versions).toEqual({ a: expected })
})

test.each([
  ['the branch', [2, 1], { a: null, b: `${text}x` }],
  ['the main line', [1, 2], { b: `${text}x` }],
])('a file that %s renamed while the other edited it is one document', async (_, parents, merged) => {
  const { revisions, versions } = await withBranches(
    [
      on([], { a: text }, 'Start'),
      on([0], { a: null, b: text }, 'Rename'),
      on([0], { a: `${text}x` }, 'Edit'),
      on(parents, merged, 'Merge'),
    ],
    { keepDeleted: true },
  )
  expect(Object.keys(revisions)).toEqual(['b'])
  expect(comments(revisions.b)).toEqual(expect.arrayContaining(['Start', 'Rename', 'Edit']))
  expect(versions.b.at(-1)).toBe(`${text}x`)
})

test('a branch that catches up with the main line repeats none of its versions', async () => {
  const { versions } = await withBranches([
    { a: '1', b: '1' },
    on([0], { b: '2' }, 'Side'),
    on([0], { a: '2' }, 'Main'),
    on([1, 2], { a: '2' }, 'Catch up'),
    on([2], { a: '3' }, 'Main again'),
    on([4, 3], { b: '2' }, 'Merge'),
  ])
  expect(versions).toEqual({ a: ['1', '2', '3'], b: ['1', '2'] })
})

test('a file that lived only on a branch is a deleted file, and can be excluded', async () => {
  const commits = [
    { a: '1' },
    { '.env': 'x', notes: 'y' },
    { '.env': null, notes: null },
    on([0, 2], {}, 'Merge'),
  ]
  expect((await withBranches(commits)).versions).toEqual({ a: ['1'] })
  const { versions } = await withBranches(commits, { keepDeleted: true, exclude: '.env' })
  expect(versions).toEqual({ a: ['1'], notes: ['y'] })
})

test('a file that was once excluded starts after that, whatever a branch did under its first name', async () => {
  const clean = 'A line that stays.\n'.repeat(20)
  const commits = [
    { conf: `${clean}hunter2` },
    { conf: null, '.env': `${clean}hunter2` },
    { '.env': null, example: clean },
    on([0], { conf: `more\n${clean}hunter2` }, 'Branch'),
    on([2, 3], { example: `more\n${clean}` }, 'Merge'),
  ]
  const { versions } = await withBranches(commits, { exclude: '.env', keepDeleted: true })
  expect(versions).toEqual({ example: [clean, `more\n${clean}`] })
})

test('in any graph of merges, each edit is exported once, after its ancestors, and the last is the tip', async () => {
  const step = fc.record({
    back: fc.uniqueArray(fc.nat(5), { minLength: 1, maxLength: 3 }),
    path: fc.constantFrom('a', 'b', 'c'),
    side: fc.nat(),
  })
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 25, maxLength: 40 }), async (steps) => {
      const graph = [{ parents: [], tree: { a: 'a0', b: 'b0', c: 'c0' }, reaches: new Set([0]) }]
      for (const { back, path, side } of steps) {
        const index = graph.length
        const parents = [...new Set(back.map((distance) => Math.max(0, index - 1 - distance)))]
        const from = parents.map((parent) => graph[parent])
        const value = from.length > 1 ? from[side % from.length].tree[path] : `${path}${index}`
        const reaches = new Set([index, ...from.flatMap((parent) => [...parent.reaches])])
        graph.push({ parents, path, tree: { ...from[0].tree, [path]: value }, reaches })
      }
      const { versions, revisions } = await withBranches(
        graph.map(({ parents, tree }, at) => on(parents, tree, `${at}`)),
      )
      const tip = graph.at(-1)
      for (const [path, last] of Object.entries(tip.tree)) {
        const order = comments(revisions[path]).map(Number)
        const isEdit = (at) => graph[at].parents.length === 1 && graph[at].path === path
        expect(order.filter(isEdit).sort()).toEqual([...tip.reaches].filter(isEdit).sort())
        expect(versions[path]).toEqual(order.map((at) => graph[at].tree[path]))
        expect(
          order.filter((at, place) => order.slice(0, place).some((one) => graph[one].reaches.has(at))),
        ).toEqual([])
        expect(versions[path].at(-1)).toBe(last)
      }
    }),
    { numRuns: Number(process.env.RUNS ?? 8), seed: 6, endOnFailure: true },
  )
})
