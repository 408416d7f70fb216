import { readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { exportToFile } from '#core/commands/evolution-export/export'
import { verify } from '#core/commands/read/api'
import { assemble } from '#core/formats/evolution/plan/assemble'
import { noise, prose } from '#support/data'
import { codes, failure } from '#support/diagnostics'
import { exported, gitBytes, repository } from '#support/history'
import { git } from '#support/run'
import { readTree, tempTree, treeValue, writeTree } from '#support/tree'

const text = (seed) => prose(2000, seed).toString()
const refusal = (repo, options = {}) => failure(exportToFile(repo, join(tempTree(), 'export.xml'), options))

describe('what becomes a revision', () => {
  test('the XML is laid out as the format describes', async () => {
    const repo = repository([
      [{ 'src/a.txt': 'one' }, { message: 'Start\n', date: '1700000000 +0530' }],
      [
        { 'src/a.txt': 'two', top: '' },
        { message: 'Go on\n\nWith a body.\n', date: '1700000000 -0800' },
      ],
    ])
    const { xml, diagnostics } = await exported(repo)
    expect(diagnostics).toEqual([])
    expect(readFileSync(xml, 'utf8').replace(/\\[0-9A-F]{8}\.csx/g, '\\NAME.csx')).toBe(
      `<?xml version="1.0" encoding="UTF-8"?>
<Documents>
  <Document name="top">
    <Revision version="1" action="add">
      <Contents>CSExportFiles\\NAME.csx</Contents>
      <User>Core Team</User>
      <RevisionDate>2023-11-14T14:13:20.0000001-08:00</RevisionDate>
      <Comment>Go on\n\nWith a body.</Comment>
    </Revision>
  </Document>
  <Folder name="src">
    <Document name="a.txt">
      <Revision version="1" action="add">
        <Contents>CSExportFiles\\NAME.csx</Contents>
        <User>Core Team</User>
        <RevisionDate>2023-11-15T03:43:20.0000000+05:30</RevisionDate>
        <Comment>Start</Comment>
      </Revision>
      <Revision version="2" action="edit">
        <Contents>CSExportFiles\\NAME.csx</Contents>
        <User>Core Team</User>
        <RevisionDate>2023-11-14T14:13:20.0000001-08:00</RevisionDate>
        <Comment>Go on\n\nWith a body.</Comment>
      </Revision>
    </Document>
  </Folder>
</Documents>
`,
    )
  })

  test('a merge is one revision, of what it changed on the first parent', async () => {
    const repo = repository([{ a: '1', b: '1' }])
    await git(repo, ['checkout', '-qfb', 'side'])
    for (const a of ['2', '3']) await git(writeTree(repo, { a }), ['commit', '-qam', `Side ${a}`])
    await git(repo, ['checkout', '-q', 'main'])
    await git(writeTree(repo, { b: '2' }), ['commit', '-qam', 'Main'])
    await git(repo, ['commit', '-q', '--allow-empty', '-m', 'Nothing'])
    await git(repo, ['merge', '-q', 'side', '-m', 'Merge side'])

    const { versions, revisions } = await exported(repo)
    expect(versions).toEqual({ a: ['1', '3'], b: ['1', '2'] })
    expect(revisions.a.map(({ comment }) => comment)).toEqual(['Commit 1', 'Merge side'])
    expect((await exported(repo, { ref: 'side' })).versions).toEqual({ a: ['1', '2', '3'], b: ['1'] })
  })

  test('a renamed file keeps its history under its last name, and a new file at its old name starts afresh', async () => {
    const [first, edited] = [text(1), `${text(1)}more`]
    const repo = repository([
      { a: first },
      { a: null, 'dir/b': first },
      { 'dir/b': null, c: edited },
      { a: 'new' },
    ])
    const { versions, folders } = await exported(repo, { keepDeleted: true })
    expect(versions).toEqual({ a: ['new'], c: [first, first, edited] })
    expect(folders).toEqual([])
  })

  test('a file that was deleted and added again goes on with its numbers', async () => {
    const repo = repository([{ a: '1', gone: 'x' }, { a: null, gone: null }, { a: '2' }])
    expect((await exported(repo)).versions).toEqual({ a: ['1', '2'] })
    expect((await exported(repo, { keepDeleted: true })).versions).toEqual({ a: ['1', '2'], gone: ['x'] })
  })

  test('a deleted file whose place is taken is kept under a marked name', async () => {
    const repo = repository([
      { 'x.d': 'file', 'y/in': 'inner', 'z.txt': 'old', readme: 'small', other: text(2) },
      { 'x.d': null, 'x.d/in': 'now a folder', 'y/in': null, y: 'now a file', 'z.txt': null, readme: null },
      { other: null, 'z.txt': text(2), README: 'CAPITAL' },
    ])
    const present = {
      'x.d/in': ['now a folder'],
      y: ['now a file'],
      'z.txt': [text(2), text(2)],
      README: ['CAPITAL'],
    }
    expect((await exported(repo)).versions).toEqual(present)

    const { versions, diagnostics } = await exported(repo, { keepDeleted: true })
    expect(versions).toEqual({
      ...present,
      'x (deleted).d': ['file'],
      'y (deleted)/in': ['inner'],
      'z (deleted).txt': ['old'],
      'readme (deleted)': ['small'],
    })
    expect(codes(diagnostics)).toEqual(Array(4).fill('evolution/deleted-renamed'))
  })

  test('binary, empty and equal files keep their bytes, each in a file of its own', async () => {
    const large = noise(700_000)
    const tricky = `${'a'.repeat(40)} blob 3\n\r\n\0`
    const { versions, dir } = await exported(repository([{ large, empty: '', a: tricky, b: tricky, z: '' }]))
    expect(versions).toEqual({ large: [treeValue(large)], empty: [''], a: [tricky], b: [tricky], z: [''] })
    expect(Object.keys(readTree(join(dir, 'CSExportFiles')))).toHaveLength(5)
  })

  test('names stay as they are, whatever they look like', async () => {
    const names = [
      'größe/日本語 🎉.txt',
      '--all',
      '-z',
      '--output=x/-n',
      "R&D; 'a'",
      ' lead',
      '\uFEFFmark',
      'HEAD',
      'main',
      'a'.repeat(40),
    ]
    const tree = Object.fromEntries(names.map((name) => [name, name]))
    const { versions, diagnostics } = await exported(writeTree(repository([tree]), tree), { ref: 'main' })
    expect(versions).toEqual(Object.fromEntries(names.map((name) => [name, [name]])))
    expect(diagnostics).toEqual([])
  })

  test('65,000 and more revisions still have a name each', () => {
    const version = { id: 'same', contents: { type: 'memory', bytes: Buffer.alloc(0) }, checkIn: {} }
    const files = [{ path: 'a', versions: Array(200_000).fill(version) }]
    const { history } = assemble({ files, emptyFolders: [] }, 'here')
    expect(new Set(history.documents[0].revisions.map(({ contents }) => contents)).size).toBe(200_000)
  })
})

describe('users, dates and comments', () => {
  const checkIn = async (facts, options) => {
    const { revisions, diagnostics } = await exported(repository([[{ a: '1' }, facts]]), options)
    return { ...revisions.a[0], diagnostics }
  }

  test('markup and white space in a comment read back exactly', async () => {
    const comment = '  <b>R&D;</b> &amp; ]]> <!-- x -->\r\n\ttabbed 🎉\u0085\n\ncommit abc\n'
    expect(await checkIn({ message: `${comment}\n` })).toMatchObject({ comment, diagnostics: [] })
  })

  test('a control character becomes its symbol, with a warning that names the commit', async () => {
    expect(await checkIn({ message: '\x1b[31mred\x07\uFFFF\n' })).toMatchObject({
      comment: '␛[31mred␇\uFFFD',
      diagnostics: [{ code: 'evolution/control-character', place: /^commit \w{12}$/, message: /U\+001B/ }],
    })
  })

  test('a message in another encoding is converted, and a guess is reported', async () => {
    const message = Buffer.from('Größe', 'latin1')
    expect(await checkIn({ message, encoding: 'ISO-8859-1' })).toMatchObject({
      comment: 'Größe',
      diagnostics: [],
    })
    expect(await checkIn({ message })).toMatchObject({
      comment: 'Größe',
      diagnostics: [{ code: 'evolution/encoding' }],
    })
  })

  test.each([
    ['1700000000 +0545', '2023-11-15T03:58:20.0000000+05:45', []],
    ['1700000000 -0030', '2023-11-14T21:43:20.0000000-00:30', []],
    ['0 -0800', '1969-12-31T16:00:00.0000000-08:00', []],
    ['1700000000 +051800', '2023-11-14T22:13:20.0000000-00:00', ['evolution/date-changed']],
    ['999999999999 +0000', '1970-01-01T00:00:00.0000000-00:00', ['evolution/date-changed']],
  ])('the date %s is written as %s', async (date, written, warnings) => {
    const found = await checkIn({ date })
    expect([found.date, codes(found.diagnostics)]).toEqual([written, warnings])
  })

  test('authors are mapped by address, name or both, and a misspelt one is reported', async () => {
    const authors = [
      'Web <WEB@x.invalid>',
      'Docs <a@x.invalid>',
      'Docs <b@x.invalid>',
      'Renamed <b@x.invalid>',
      'constructor <c@x.invalid>',
    ]
    const repo = repository(authors.map((author, index) => [{ a: String(index) }, { author }]))
    const users = { 'web@x.invalid': 'web', 'Docs <b@x.invalid>': 'docs2', Docs: 'docs', Dosc: 'typo' }
    const { revisions, diagnostics } = await exported(repo, { users })
    expect(revisions.a.map(({ user }) => user)).toEqual(['web', 'docs', 'docs2', 'docs2', 'constructor'])
    expect(diagnostics).toMatchObject([{ code: 'evolution/unused-user', remedy: 'Did you mean "Docs"?' }])
  })

  test('the date element can be renamed, to a name that reads back', async () => {
    const repo = repository([{ a: '1' }])
    const { xml } = await exported(repo, { dateElement: 'Revision_Date' })
    expect(readFileSync(xml, 'utf8')).toContain('<Revision_Date>2023-')
    expect((await verify(xml)).diagnostics).toEqual([])
    expect(codes(await refusal(repo, { dateElement: 'Revision Date' }))).toEqual(['config/invalid'])
  })
})

describe('choosing files', () => {
  const tree = { 'src/a.ts': 'a', 'src/a.test.ts': 't', 'src/gen/b.ts': 'b', 'docs/c.md': 'c' }

  test.each([
    [{ include: 'src' }, ['src/a.test.ts', 'src/a.ts', 'src/gen/b.ts']],
    [{ include: ['src/**', '!**/*.test.ts'], exclude: '**/gen' }, ['src/a.ts']],
    [{ exclude: ['src'] }, ['docs/c.md']],
  ])('%j selects by glob', async (options, paths) => {
    expect(Object.keys((await exported(repository([tree]), options)).versions).sort()).toEqual(paths)
  })

  test.each([
    [{ exclude: '*.test.ts' }, '**/*.test.ts'],
    [{ exclude: 'Docs' }, 'docs'],
    [{ include: ['src', 'Docs/*'] }, 'docs/*'],
  ])('%j narrowly misses, and gets a warning', async (options, meant) => {
    const { diagnostics } = await exported(repository([tree]), options)
    expect(codes(diagnostics)).toEqual(['files/near-miss'])
    expect(diagnostics[0].remedy).toContain(`"${meant}"`)
  })

  test('a glob matches a name in either Unicode form, and an empty `include` is refused', async () => {
    const repo = repository([{ 'mu\u0308ller.key': 'k', a: 'a' }])
    expect((await exported(repo, { exclude: 'müller.*' })).versions).toEqual({ a: ['a'] })
    expect(codes(await refusal(repo, { include: [] }))).toEqual(['config/invalid'])
  })

  test('a folder in a repository is exported as the top, with the history of what moved into it', async () => {
    const repo = repository([
      { outside: text(1), other: 'o' },
      { outside: null, 'päck/in': text(1), 'päckage/no': 'n' },
    ])
    const { versions } = await exported(join(writeTree(repo, { 'päck/': '' }), 'päck'))
    expect(versions).toEqual({ in: [text(1), text(1)] })
  })

  describe('an excluded path is excluded in every revision', () => {
    const [clean, secret] = [text(1), `${text(1)}PASSWORD=hunter2`]
    const renamed = (from, to) => repository([{ [from]: secret }, { [from]: null, [to]: clean }])

    test.each([
      ['.env', { exclude: '.env' }],
      ['.env', { exclude: '.env', keepDeleted: true, mergedCommits: true }],
      ['.env', { include: ['**', '!.env'] }],
      ['private/a/settings', { exclude: 'private' }],
    ])('%s with %j', async (from, options) => {
      const { versions, diagnostics, dir } = await exported(renamed(from, 'env.example'), options)
      expect(versions).toEqual({ 'env.example': [clean] })
      expect(JSON.stringify(readTree(dir))).not.toContain('hunter2')
      expect(codes(diagnostics)).toEqual(['evolution/excluded-versions'])
    })

    test('also where the exported folder had another name', async () => {
      const repo = writeTree(renamed('old/.env', 'app/env.example'), { 'app/': '' })
      const { versions } = await exported(join(repo, 'app'), { exclude: '.env' })
      expect(versions).toEqual({ 'env.example': [clean] })
    })

    test.each([{}, { keepDeleted: true }])('and so is what came before it, with %j', async (options) => {
      const repo = repository([
        { conf: `${secret}0` },
        { conf: secret },
        { conf: null, '.env': secret },
        { '.env': null, 'env.example': clean },
        { 'env.example': `${clean}x` },
      ])
      const { versions, diagnostics } = await exported(repo, { exclude: '.env', ...options })
      expect(versions).toEqual({ 'env.example': [clean, `${clean}x`] })
      expect(codes(diagnostics)).toEqual(['evolution/excluded-versions'])
    })

    test('also if the file returns to its first name', async () => {
      const repo = repository([{ a: secret }, { a: null, hidden: secret }, { hidden: null, a: clean }])
      expect((await exported(repo, { exclude: 'hidden' })).versions).toEqual({ a: [clean] })
    })

    test('and a secret that gets out under a later name is reported', async () => {
      const warned = { code: 'evolution/secret', message: expect.stringMatching(/"notes".*"\.env"/) }
      expect((await exported(renamed('.env', 'notes'))).diagnostics).toMatchObject([warned])
      const unchanged = repository([{ '.env': secret }, { '.env': null, notes: secret }])
      expect((await exported(unchanged, { exclude: '.env' })).diagnostics.at(-1)).toMatchObject({
        ...warned,
        remedy: /^Exclude "notes" too/,
      })
    })
  })

  test('an annotated tag ends the history, in a bare repository too', async () => {
    const repo = repository([{ a: '1' }, { a: '2' }])
    await git(repo, ['tag', '-am', 'First', 'v1', 'main~1'])
    const bare = tempTree()
    await git(bare, ['clone', '-q', '--bare', repo, '.'])
    expect((await exported(bare, { ref: 'v1' })).versions).toEqual({ a: ['1'] })
  })
})

describe('what the format cannot hold is reported', () => {
  test('links, submodules, LFS pointers, executables, secrets and names that Windows refuses', async () => {
    const pointer = `version https://git-lfs.github.com/spec/v1\noid sha256:${'0'.repeat(64)}\nsize 9\n`
    const repo = repository([
      { was: { link: 'run' }, became: 'file' },
      {
        was: 'a link',
        became: { link: 'run' },
        lib: { submodule: '1'.repeat(40) },
        'big.psd': pointer,
        run: { content: '#!', mode: 0o755 },
        '.env': 'KEY=1',
        'aux.c': 'c',
        'a\\b:\n': 'odd',
        'latin1:caf\xe9': 'old',
      },
    ])
    const { versions, diagnostics } = await exported(repo)
    expect(versions).toEqual({
      was: ['a link'],
      'big.psd': [pointer],
      run: ['#!'],
      '.env': ['KEY=1'],
      'aux.c': ['c'],
      'a\\b:\n': ['odd'],
      café: ['old'],
    })
    expect(diagnostics).toMatchObject([
      { code: 'evolution/link', message: /"became"/ },
      { code: 'evolution/submodule', message: /"lib"/ },
      { code: 'evolution/encoding', message: /"café"/ },
      { code: 'evolution/executable', severity: 'notice', message: /"run"/ },
      { code: 'evolution/secret', message: /"\.env"/ },
      { code: 'evolution/lfs-pointer', message: /"big.psd"/ },
      { code: 'evolution/windows-name', message: /holds/ },
      { code: 'evolution/windows-name', message: /device/ },
    ])
  })

  test('a name that XML cannot carry is refused until it is excluded', async () => {
    const repo = repository([{ 'bell\x07': '1', fine: '2' }])
    expect(await refusal(repo)).toMatchObject([{ code: 'xml/bad-character', remedy: /"bell\\u0007"/ }])
    expect((await exported(repo, { exclude: 'bell*' })).versions).toEqual({ fine: ['2'] })
  })

  test('a shallow clone', async () => {
    const clone = tempTree()
    await git(clone, [
      'clone',
      '-q',
      '--depth=1',
      `file://${repository([{ a: '1', b: '1' }, { a: '2' }])}`,
      '.',
    ])
    const { versions, diagnostics } = await exported(clone)
    expect([versions, codes(diagnostics)]).toEqual([{ a: ['2'], b: ['1'] }, ['evolution/shallow']])
  })
})

describe('git', () => {
  function stubEnv(variables) {
    for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value)
    onTestFinished(() => void vi.unstubAllEnvs())
  }

  test("the user's settings and variables change nothing", async () => {
    const repo = repository([
      [{ 'ä/a': text(1), b: text(2) }, { message: 'Größe\n' }],
      { 'ä/a': null, 'ö/a': `${text(1)}x`, b: null, c: `${text(2)}x` },
    ])
    const plain = await exported(repo)
    const other = repository([{ wrong: 'repository' }])
    const home = tempTree({
      '.gitconfig': `[diff]\nrenames=false\nrenameLimit=1\norderFile=/missing\nrelative=true\nexternal=false
[log]\nshowRoot=false\nshowSignature=true\ndate=human\nmailmap=true\n[color]\nui=always\n[format]\npretty=oneline
[i18n]\nlogOutputEncoding=UTF-16\n[core]\nabbrev=5\nautocrlf=true\n`,
    })
    writeTree(repo, { '.mailmap': 'Someone Else <core@example.invalid>\n' })
    gitBytes(repo, ['replace', '--graft', 'main'])
    stubEnv({ HOME: home, GIT_DIR: join(other, '.git'), GIT_TRACE: '1', TZ: 'Asia/Kathmandu' })
    expect(readTree((await exported(repo)).dir)).toEqual(readTree(plain.dir))
  })

  test('a long history starts no more processes than a short one', async () => {
    const short = repository([{ a: '1' }])
    const long = repository(
      Array.from({ length: 1100 }, (_, index) => ({ [`f${index % 7}`]: String(index) })),
    )
    const shim = `#!/bin/sh\necho >> "$0.log"\nPATH='${process.env.PATH}' exec git "$@"\n`
    const bin = tempTree({ git: { content: shim, mode: 0o755 } })
    stubEnv({ PATH: bin })
    const started = () => readFileSync(join(bin, 'git.log')).length
    await exported(short)
    const few = started()
    const labels = new Map()
    const { versions } = await exported(long, {
      onProgress: ({ label, done, total }) => labels.set(label, done / total),
    })
    expect(started()).toBe(2 * few)
    expect(Object.values(versions).flat()).toHaveLength(1100)
    expect(Object.fromEntries(labels)).toEqual({
      'Reading commits': 1,
      'Reading versions': 1,
      'export.xml': 1,
    })
  })

  test('each mistake has its own message', async () => {
    const repo = repository([{ a: '1' }])
    expect(await refusal(join(repo, 'nowhere'))).toMatchObject([{ code: 'git/no-repository' }])
    expect(await refusal(tempTree())).toMatchObject([{ code: 'git/no-repository' }])
    expect(await refusal(repository([]))).toMatchObject([{ code: 'git/unknown-ref', message: /no commits/ }])
    for (const ref of ['v9', '--all', 'main..main', '^main', 'main:a', 'main@{upstream}']) {
      expect(await refusal(repo, { ref }), ref).toMatchObject([{ code: 'git/unknown-ref' }])
    }
    expect(await refusal(repo, { include: '*.none' })).toMatchObject([{ code: 'files/empty' }])

    const blob = gitBytes(repo, ['rev-parse', 'main:a']).toString().trim()
    rmSync(join(repo, '.git/objects', blob.slice(0, 2), blob.slice(2)))
    expect(await refusal(repo)).toMatchObject([{ code: 'git/missing-object' }])
    stubEnv({ PATH: tempTree() })
    expect(await refusal(repo)).toMatchObject([{ code: 'git/not-installed' }])
  })

  test('an export that is cancelled leaves nothing', async () => {
    const [dir, controller] = [tempTree(), new AbortController()]
    const options = { signal: controller.signal, onProgress: () => controller.abort('stop') }
    await expect(exportToFile(repository([{ a: '1' }]), join(dir, 'export.xml'), options)).rejects.toBe(
      'stop',
    )
    expect(readTree(dir)).toEqual({})
  })
})
