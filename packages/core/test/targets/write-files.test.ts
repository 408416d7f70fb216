import { afterEach, expect, test, vi } from 'vitest'
import { failure } from '#support/diagnostics'
import { project } from '#support/pack'
import { runTasks } from '#support/targets'
import { readTree } from '#support/tree'

/** How many renames succeed before one fails. */
const renames = vi.hoisted(() => ({ left: Number.POSITIVE_INFINITY }))

vi.mock('node:fs', async (original) => {
  const real = await original()
  function renameSync(from, to) {
    if (renames.left-- === 0)
      throw Object.assign(new Error('EIO'), { code: 'EIO', syscall: 'rename', path: from })
    real.renameSync(from, to)
  }
  return { ...real, renameSync }
})

afterEach(() => {
  renames.left = Number.POSITIVE_INFINITY
})

const TREE = { 'src/a': 'new a', 'src/b/c': 'new c', 'src/d': 'new d', 'out/a': 'old a', 'out/d': 'old d' }

test.each([
  { task: 'copy', files: 'src', to: 'out' },
  { task: 'move', files: 'src', to: 'out' },
  { task: 'replace', files: 'src', tokens: { new: 'newer' } },
  { task: 'checksum', files: 'src' },
])('$task changes nothing if any one rename fails', async (task) => {
  const start = 1000
  renames.left = start
  await runTasks(project(TREE), [task])
  const needed = start - renames.left
  expect(needed).toBeGreaterThan(2)

  const root = project(TREE)
  const before = readTree(root)
  for (let succeeding = 0; succeeding < needed; succeeding++) {
    renames.left = succeeding
    expect(await failure(runTasks(root, [task]))).toHaveLength(1)
    expect(readTree(root)).toEqual(before)
  }
})
