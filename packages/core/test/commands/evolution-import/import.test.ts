import { existsSync, readdirSync, rmSync } from 'node:fs'
import { dirname, join } from 'node:path'
import fc from 'fast-check'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { exportToFile } from '#core/commands/evolution-export/export'
import { importEvolution } from '#core/commands/evolution-import/api'
import { groupIntoCommits } from '#core/commands/evolution-import/group-commits'
import { noise } from '#support/data'
import { codes, failure } from '#support/diagnostics'
import {
  blobsAt,
  documentXml as doc,
  exported,
  foreignExport,
  gitBytes,
  repository,
  revisionXml as rev,
} from '#support/history'
import { readTree, tempTree, treeValue } from '#support/tree'

async function imported(file, options = {}) {
  const result = await importEvolution(file, { into: join(tempTree(), 'new', 'repo'), ...options })
  gitBytes(result.path, ['fsck', '--strict', '--no-progress'])
  expect(gitBytes(result.path, ['status', '--porcelain']).toString()).toBe('')
  return result
}

const log = (repo, format) =>
  gitBytes(repo, ['log', '--reverse', '-z', `--format=${format}`])
    .toString()
    .split('\0')
    .slice(0, -1)
const at = (time, fields) => ({ RevisionDate: `2021-05-04T${time}.0000000+02:00`, ...fields })

describe('export and then import', () => {
  test.each(['export.xml', 'export.zip', 'export.tar.gz'])(
    'through %s keeps every commit, user, date, comment and byte',
    async (name) => {
      const large = noise(600_000)
      const odd = { '"q" \\ \n': 'odd', '--all': '', 'größe/日本語': 'a\r\nb\n' }
      const repo = repository([
        [
          { large, ...odd },
          {
            message: '<Start> & go\n\n  body\r\ndone\n\n',
            author: 'Équipe Web <w@x.invalid>',
            date: '1700000000 +0530',
          },
        ],
        [{ large: 'small' }, { message: '', date: '1600000000 -0330' }],
        { large, z: 'z' },
      ])
      const file = join(tempTree(), name)
      await exportToFile(repo, file, {})
      const { path, ...result } = await imported(file)

      expect(result).toMatchObject({ commits: 3, documents: 5, revisions: 7, branch: 'main' })
      expect(log(path, '%T %an %ai %B')).toEqual(log(repo, '%T %an %ai %B'))
      expect(log(path, '%cn %ci')).toEqual(log(repo, '%an %ai'))
      rmSync(join(path, '.git'), { recursive: true })
      expect(readTree(path)).toEqual({ ...odd, large: treeValue(large), z: 'z' })
    },
  )

  test('a linear history comes back in its order, with the tree of each commit', async () => {
    const commit = fc.record({
      paths: fc.uniqueArray(fc.constantFrom('a', 'b', 'c', 'd/e', 'd/f', 'z'), {
        minLength: 1,
        maxLength: 2,
      }),
      author: fc.constantFrom('Web <>', 'Docs <>'),
      message: fc.constantFrom('wip\n', 'Fix\n'),
      gap: fc.constantFrom(0, 0, 0, 1, 59, 60, 61, 5000),
      offset: fc.constantFrom('+0000', '-0800', '+0530'),
    })
    await fc.assert(
      fc.asyncProperty(fc.array(commit, { minLength: 40, maxLength: 60 }), async (commits) => {
        let time = 1_700_000_000
        const repo = repository(
          commits.map(({ paths, gap, offset, ...facts }, index) => {
            time += gap
            const changes = Object.fromEntries(paths.map((path) => [path, `${path} ${index}`]))
            return [changes, { ...facts, date: `${time} ${offset}` }]
          }),
        )
        const there = await exported(repo)
        const back = await imported(there.xml)
        expect(log(back.path, '%T %an %ai %B')).toEqual(log(repo, '%T %an %ai %B'))
        expect([...there.diagnostics, ...back.diagnostics]).toEqual([])
      }),
      { numRuns: Number(process.env.RUNS ?? 5), seed: 7, endOnFailure: true },
    )
  })

  test('dates that run backwards get a notice both ways, and the versions stay in order', async () => {
    const repo = repository([{ a: '1' }, [{ a: '2' }, { date: '1600000000 +0000' }], { a: '3' }])
    const there = await exported(repo)
    const back = await imported(there.xml)
    for (const { diagnostics } of [there, back])
      expect(diagnostics).toMatchObject([{ code: 'evolution/dates-backwards', severity: 'notice' }])
    expect(log(back.path, '%T %ai')).toEqual(log(repo, '%T %ai'))
  })

  test('any history gives the same files at the tip, whatever its dates', async () => {
    const path = fc.constantFrom('a', 'b', 'a/x', 'b/x', 'b/x/y', 'é')
    const changes = fc.dictionary(
      path,
      fc.option(fc.constantFrom('', 'one\n', 'two\n', 'three\n'), { freq: 3 }),
    )
    const facts = fc.record({
      message: fc.constantFrom('x\n', 'y\n'),
      date: fc.constantFrom('100 +0000', '130 +0000', '9000 +0100'),
    })
    await fc.assert(
      fc.asyncProperty(
        fc.array(fc.tuple(changes, facts), { minLength: 3, maxLength: 10 }),
        async (commits) => {
          const repo = repository([{ always: 'there' }, ...commits])
          const [present, all] = [await exported(repo), await exported(repo, { keepDeleted: true })]
          expect(blobsAt((await imported(present.xml)).path)).toEqual(blobsAt(repo))
          expect(all.versions).toMatchObject(present.versions)
        },
      ),
      { numRuns: 6, endOnFailure: true },
    )
  })
})

describe('commits', () => {
  const spread = () =>
    foreignExport(
      doc('a', rev(1, 'A', at('10:00:00')), rev(2, 'B', at('11:00:00'))) +
        doc('b', rev(1, 'C', at('10:00:50'))) +
        doc('c', rev(1, 'D', at('10:01:40'))) +
        doc('d', rev(1, 'E', at('10:02:00', { User: 'docs' }))),
    )

  test('revisions of one user and comment that are close in time are one commit, dated by the last', async () => {
    const { path } = await imported(spread())
    expect(log(path, '%an <%ae> %ai')).toEqual([
      'core <> 2021-05-04 10:01:40 +0200',
      'docs <> 2021-05-04 10:02:00 +0200',
      'core <> 2021-05-04 11:00:00 +0200',
    ])
    expect(Object.keys(blobsAt(path, 'HEAD~2'))).toEqual(['a', 'b', 'c'])
  })

  test("revisions are not joined across another's commit, and fractions of a second count", async () => {
    const precisely = (fraction, User) => ({ RevisionDate: `2021-05-04T10:00:00.${fraction}+02:00`, User })
    const { path } = await imported(
      foreignExport(
        doc('a', rev(1, 'A', precisely('9000000', 'core'))) +
          doc('b', rev(1, 'B', precisely('5000000', 'docs'))) +
          doc('c', rev(1, 'C', precisely('2500000', 'core'))) +
          doc('d', rev(1, 'D', precisely('1250000', 'core'))),
      ),
    )
    expect(log(path, '%an')).toEqual(['core', 'docs', 'core'])
    expect(log(path, '%H').map((id) => Object.keys(blobsAt(path, id)).join(''))).toEqual([
      'cd',
      'bcd',
      'abcd',
    ])
  })

  test('the window, the branch and the authors can be set', async () => {
    const authors = { core: 'Core Team <core@x.invalid>', docs: 'docs@x.invalid', cor: 'Typo' }
    const { path, commits, diagnostics } = await imported(spread(), {
      window: 0,
      branch: 'old/trunk',
      authors,
    })
    expect(commits).toBe(5)
    expect(gitBytes(path, ['branch']).toString()).toBe('* old/trunk\n')
    expect(log(path, '%an <%ae>').slice(2, 4)).toEqual([
      'Core Team <core@x.invalid>',
      'docs <docs@x.invalid>',
    ])
    expect(diagnostics).toMatchObject([{ code: 'evolution/unused-user', remedy: 'Did you mean "core"?' }])
  })

  test('what git cannot hold is changed with a warning', async () => {
    const fields = { User: 'a&gt;\nb', RevisionDate: '0100-01-02T00:00:00.0000000-00:00' }
    const { path, diagnostics } = await imported(
      foreignExport(`${doc('a', rev(1, 'A', fields))}<Folder name="empty"/>`),
    )
    expect(log(path, '%an %at')).toEqual(['a b 0'])
    expect(codes(diagnostics)).toEqual([
      'evolution/empty-folder',
      'evolution/user-changed',
      'evolution/date-changed',
    ])
  })

  test("every revision is in one commit, in its file's order, however the dates contradict it", () => {
    const step = fc.record({ label: fc.constantFrom('x', 'y', 'z'), seconds: fc.integer({ min: 0, max: 6 }) })
    fc.assert(
      fc.property(fc.array(fc.array(step, { maxLength: 6 })), fc.nat(3), (given, window) => {
        const files = given.map((steps, file) => steps.map((one, version) => ({ ...one, file, version })))
        const commits = groupIntoCommits(files, window)
        expect(files.map((_, file) => commits.flat().filter((one) => one.file === file))).toEqual(files)
        for (const commit of commits) {
          expect(new Set(commit.map(({ label }) => label)).size).toBe(1)
          expect(new Set(commit.map(({ file }) => file)).size).toBe(commit.length)
        }
      }),
      { numRuns: 500 },
    )
  })
})

describe('refusals', () => {
  const sound = doc('a', rev(1, 'A'))

  test('a folder that is not empty is left as it is, and an empty one is used', async () => {
    const xml = foreignExport(sound)
    const into = tempTree({ '.hidden': 'mine' })
    expect(codes(await failure(importEvolution(xml, { into })))).toEqual(['evolution/folder-not-empty'])
    expect(codes(await failure(importEvolution(xml, { into: join(into, '.hidden') })))).toEqual([
      'io/wrong-kind',
    ])
    expect(readTree(into)).toEqual({ '.hidden': 'mine' })
    expect(readdirSync((await imported(xml, { into: tempTree() })).path)).toEqual(['.git', 'a'])
  })

  test.each([
    ['evolution/content-outside', doc('a', rev(1, 'A', { Contents: '..\\A.csx' }))],
    ['evolution/bad-name', `<Folder name="..">${sound}</Folder>`],
    ['evolution/git-name', `<Folder name=".git">${sound}</Folder>`],
    ['evolution/git-name', `<Folder name=".G\u200cIT">${sound}</Folder>`],
    ['evolution/git-name', doc('git~1', rev(1, 'A'))],
    ['files/empty', ''],
    ['git/bad-branch', sound, { branch: 'a b' }],
    ['config/invalid', sound, { window: -1 }],
    ['config/unknown-key', sound, { brunch: 'x' }],
  ])('%s leaves nothing behind', async (code, body, options) => {
    const into = join(tempTree(), 'new', 'repo')
    expect(codes(await failure(importEvolution(foreignExport(body), { into, ...options })))).toContain(code)
    expect(existsSync(dirname(into))).toBe(false)
  })

  test('a content file that goes midway, or a cancellation, leaves nothing behind', async () => {
    const xml = foreignExport(doc('a', rev(1, 'A'), rev(2, 'B')))
    const [into, controller] = [tempTree(), new AbortController()]
    const cancelled = importEvolution(xml, {
      into,
      signal: controller.signal,
      onProgress: () => controller.abort('stop'),
    })
    await expect(cancelled).rejects.toBe('stop')
    const onProgress = () => rmSync(join(dirname(xml), 'CSExportFiles/B.csx'), { force: true })
    expect(codes(await failure(importEvolution(xml, { into, onProgress })))).toEqual(['io/not-found'])
    expect(readdirSync(into)).toEqual([])
  })
})

test("the user's git settings and variables change nothing", async () => {
  const xml = foreignExport(doc('a', rev(1, 'G')), { 'CSExportFiles/G.csx': 'line\n' })
  const plain = await imported(xml)
  const other = repository([{ b: 'b' }])
  onTestFinished(() => void vi.unstubAllEnvs())
  vi.stubEnv('HOME', tempTree({ '.gitconfig': '[core]\nautocrlf=true\n[init]\ndefaultBranch=x\n' }))
  vi.stubEnv('GIT_DIR', join(other, '.git'))
  const { path } = await imported(xml)
  expect(log(path, '%H')).toEqual(log(plain.path, '%H'))
  expect(readTree(path).a).toBe('line\n')
  expect(Object.keys(blobsAt(other))).toEqual(['b'])
})
