import { join } from 'node:path'
import { expect, test } from 'vitest'
import { gitBytes, readExport, repository } from '#support/history'
import { waybill } from '#support/run'
import { readTree, tempTree } from '#support/tree'

const USERS = '\uFEFF# Who is who\r\n\r\nweb = Équipe Web <web@example.invalid>\r\n'

test('a history goes out and comes back, with one users file for both ways', async () => {
  const author = 'Équipe Web <web@example.invalid>'
  const repo = repository([[{ a: '1', b: '1', c: '1' }, { author }], { a: '2', b: null }, { a: '3' }])
  const cwd = tempTree({ 'users.txt': Buffer.from(USERS, 'utf16le') })
  const users = ['--users', 'users.txt', '--user', 'core=Core Team']
  const flags = ['--ref', 'main~1', '--exclude', 'c', '--keep-deleted', ...users]

  const out = await waybill(['evolution', 'export', repo, '-o', 'out/{h}.xml', ...flags], { cwd })
  expect(out).toMatchObject({ status: 0, stdout: /^out\/\{h\}\.xml {2}4 files/ })
  const { versions, revisions } = await readExport(join(cwd, 'out/{h}.xml'))
  expect(versions).toEqual({ a: ['1', '2'], b: ['1'] })
  expect(revisions.a.map(({ user }) => user)).toEqual(['web', 'core'])

  const back = await waybill(['evolution', 'import', 'out/{h}.xml', '--into', 'back', ...users], { cwd })
  expect(back).toMatchObject({ status: 0, stdout: 'back  2 commits on main  3 revisions of 2 files\n' })
  expect(gitBytes(join(cwd, 'back'), ['log', '--format=%an <%ae>']).toString()).toBe(
    `Core Team <>\n${author}\n`,
  )
})

test.each([
  ['export .', 2, /--output FILE is missing/],
  ['export . -o x.xml --user core', 2, /USER=AUTHOR/],
  ['export . -o x.xml --users users.txt', 1, /users\.txt:2: Expected "user = /],
  ['export . -o x.xml --users none.txt', 1, /none\.txt: There is no such file/],
  ['export . -o x.xml', 1, /not in a git repository/],
  ['import x.xml --into new --window soon', 2, /whole number/],
  ['import x.xml --into new', 1, /x\.xml: There is no such file/],
  ['import users.txt --into new', 1, /evolution\/not-an-export/],
  ['import x.xml --into .', 1, /not empty/],
])('evolution %s exits with %i, and writes nothing', async (line, status, stderr) => {
  const tree = { 'users.txt': 'a = b\nc\n' }
  const cwd = tempTree(tree)
  expect(await waybill(['evolution', ...line.split(' ')], { cwd })).toMatchObject({
    status,
    stderr,
    stdout: '',
  })
  expect(readTree(cwd)).toEqual(tree)
})
