import { renameSync } from 'node:fs'
import { join } from 'node:path'
import { afterEach, expect, test, vi } from 'vitest'
import { lastCommit } from '#core/io/git/facts'
import { codes, failure } from '#support/diagnostics'
import { packZip, project } from '#support/pack'
import { git } from '#support/run'
import { tempTree, writeTree } from '#support/tree'

afterEach(() => vi.unstubAllEnvs())

async function repository(time = 1_700_000_000) {
  const root = project({ '.gitignore': '*.log', 'dist/a': 'a' })
  const env = { GIT_COMMITTER_DATE: `${time} +0000` }
  for (const args of [['init'], ['add', '.'], ['commit', '-m', 'First']]) await git(root, args, env)
  return root
}

/** Git's own switch for a repository that belongs to another user. */
function distrust() {
  vi.stubEnv('GIT_TEST_ASSUME_DIFFERENT_OWNER', '1')
  vi.stubEnv('GIT_CONFIG_GLOBAL', '/dev/null')
  vi.stubEnv('GIT_CONFIG_NOSYSTEM', '1')
}

test("a repository that git refuses gets a warning with git's reason and the remedy", async () => {
  const root = await repository()
  distrust()
  const unreadable = (loss) => ({
    code: 'git/unreadable',
    severity: 'warning',
    message: expect.stringMatching(new RegExp(`${loss}.*dubious ownership`)),
    remedy: expect.stringContaining(`safe.directory ${root}`),
  })
  expect((await packZip(root)).diagnostics).toMatchObject([unreadable('2000-01-01')])

  const files = { name: 'from', content: ({ previousVersion }) => previousVersion ?? 'none' }
  const { diagnostics } = await packZip(root, { files }, { time: '2020-01-01' })
  expect(diagnostics).toMatchObject([unreadable('previous version')])

  const ignoring = packZip(root, { files: { gitignore: true } }, { time: '2020-01-01' })
  expect(await failure(ignoring)).toMatchObject([
    { code: 'files/no-repository', remedy: expect.stringContaining('safe.directory') },
  ])
})

test('a missing git gets a warning, unless there is no repository or the time is given', async () => {
  const root = await repository()
  vi.stubEnv('PATH', tempTree())
  expect((await packZip(root)).diagnostics).toMatchObject([
    { code: 'git/unreadable', message: expect.stringContaining('no git') },
  ])
  expect((await packZip(root, {}, { time: '2020-01-01' })).diagnostics).toEqual([])
  expect((await packZip(project({ 'dist/a': '', HEAD: '' }))).diagnostics).toEqual([])
})

test('a work tree whose repository is gone gets a warning, and one with no commit yet does not', async () => {
  const copied = project({ '.git': 'gitdir: ../gone', 'dist/a': '' })
  expect(codes((await packZip(copied)).diagnostics)).toEqual(['git/unreadable'])
  const fresh = project()
  await git(fresh, ['init'])
  expect((await packZip(fresh)).diagnostics).toEqual([])
})

test("a hook's variables change nothing", async () => {
  const [root, other] = [await repository(), await repository(1_600_000_000)]
  const id = (await git(root, ['rev-parse', 'HEAD'])).trim()
  writeTree(root, { 'dist/x.log': '' })
  for (const hooked of [root, other]) {
    vi.stubEnv('GIT_DIR', join(hooked, '.git'))
    vi.stubEnv('GIT_INDEX_FILE', '.git/index')
    expect(await packZip(root, { files: { gitignore: true } })).toMatchObject({
      paths: ['a'],
      diagnostics: [],
    })
    expect(lastCommit(root)).toEqual({ id, time: 1_700_000_000 })
    expect(lastCommit(project())).toBeUndefined()
  }
})

test('a work tree that only GIT_DIR and GIT_WORK_TREE tie to its repository has its commit', async () => {
  const [root, elsewhere] = [await repository(), join(tempTree(), 'site.git')]
  renameSync(join(root, '.git'), elsewhere)
  vi.stubEnv('GIT_DIR', elsewhere)
  vi.stubEnv('GIT_WORK_TREE', root)
  expect(lastCommit(root)?.time).toBe(1_700_000_000)
})
