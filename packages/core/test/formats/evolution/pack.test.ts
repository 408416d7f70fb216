import { readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { exportToFile } from '#core/commands/evolution-export/export'
import { pack } from '#core/commands/pack/pack'
import { verify } from '#core/commands/read/api'
import { codes, failure } from '#support/diagnostics'
import { exported, readExport, repository } from '#support/history'
import { project } from '#support/pack'
import { git } from '#support/run'
import { readTree, tempTree, writeTree } from '#support/tree'
import { zipTree } from '#support/zip'

const history = () => repository([{ a: '1', b: '1' }, { a: '2' }, { a: '3', c: '1' }])
const packOne = (root, options, config = {}) =>
  pack({ root, config: { ...config, packages: [{ format: 'evolution', file: 'h/export.xml', ...options }] } })

describe('exporting again', () => {
  test('gives the same bytes, as files and in an archive', async () => {
    const repo = history()
    const { dir } = await exported(repo)
    expect(readTree((await exported(repo)).dir)).toEqual(readTree(dir))

    const zips = ['one.zip', 'two.zip'].map((name) => join(tempTree(), name))
    for (const zip of zips) await exportToFile(repo, zip, {})
    expect(readFileSync(zips[1])).toEqual(readFileSync(zips[0]))
    expect(await zipTree(zips[0])).toEqual(readTree(dir))
  })

  test('a smaller export removes the stale content files, and nothing else', async () => {
    const repo = history()
    const { dir, xml } = await exported(repo)
    const strangers = {
      'notes.txt': 'mine',
      'pom.xml': '<project><Contents>',
      'CSExportFiles/notes.txt': 'mine',
      'CSExportFiles/0000AAAA.csx': 'mine',
    }
    writeTree(dir, strangers)
    const { diagnostics } = await exportToFile(repo, xml, { ref: 'main~2' })
    expect(diagnostics).toEqual([])
    expect(readTree(dir)).toEqual({
      ...readTree((await exported(repo, { ref: 'main~2' })).dir),
      ...strangers,
    })
  })

  test('what another export in the folder needs stays', async () => {
    const repo = history()
    const { dir, xml } = await exported(repo)
    await exportToFile(repo, join(dir, 'other.xml'), { include: 'a' })
    await exportToFile(repo, xml, { include: 'b' })
    expect((await readExport(join(dir, 'other.xml'))).versions).toEqual({ a: ['1', '2', '3'] })
    expect(Object.keys(readTree(join(dir, 'CSExportFiles')))).toHaveLength(4)
  })

  test('a file that moves from one export of a run to another stays', async () => {
    const root = history()
    const run = (first, second) => {
      const packages = [first, second].map((include, index) => ({
        format: 'evolution',
        file: `${index}.xml`,
        repo: '.',
        include,
      }))
      return pack({ root, config: { packages } })
    }
    await run('b', 'a')
    await run('a', 'c')
    expect((await readExport(join(root, 'release/0.xml'))).versions).toEqual({ a: ['1', '2', '3'] })
  })

  test('the previous XML cannot have files removed outside CSExportFiles', async () => {
    const names = ['..\\keep.csx', 'keep.csx', 'CSExportFiles\\..\\keep.csx']
    const previous = `<Documents>${names.map((name) => `<Contents>${name}</Contents>`).join('')}</Documents>`
    const kept = { 'keep.csx': '1', 'out/keep.csx': '2', 'out/CSExportFiles/keep.csx': '3' }
    const dir = tempTree({ ...kept, 'out/export.xml': previous })
    await exportToFile(history(), join(dir, 'out/export.xml'), {})
    expect(readTree(dir)).toMatchObject(kept)
  })

  test('if the previous XML is damaged, nothing is removed and that is said', async () => {
    const repo = history()
    const { dir, xml } = await exported(repo)
    writeTree(dir, { 'export.xml': readFileSync(xml).subarray(0, 300) })
    const { diagnostics } = await exportToFile(repo, xml, { include: 'b' })
    expect(codes(diagnostics)).toEqual(['evolution/stale-content'])
    expect(Object.keys(readTree(join(dir, 'CSExportFiles')))).toHaveLength(5)
  })

  test('an unknown file with a name that is needed is not overwritten', async () => {
    const repo = history()
    const { dir, xml, revisions } = await exported(repo)
    rmSync(xml)
    const before = readTree(writeTree(dir, { [revisions.b[0].contents.replace('\\', '/')]: 'x' }))
    expect(codes(await failure(exportToFile(repo, xml, {})))).toEqual(['evolution/content-taken'])
    expect(readTree(dir)).toEqual(before)
  })
})

describe('in a config', () => {
  test('a repository needs no build output, and its ref is a template', async () => {
    const root = writeTree(history(), { 'package.json': '{ "name": "atlas", "version": "2.4.0" }' })
    await git(root, ['tag', 'v2.4.0', 'main~1'])
    await packOne(root, { repo: '.' })
    await packOne(root, { repo: '.', ref: 'v{version}' })
    expect((await readExport(join(root, 'release/h/export.xml'))).versions).toEqual({
      a: ['1', '2'],
      b: ['1'],
    })
    const { SHA256SUMS, ...files } = readTree(join(root, 'release'))
    expect(SHA256SUMS.match(/h\/.*/g)).toEqual(Object.keys(files))
  })

  test("without a repository, the build's files are version 1", async () => {
    const root = project({ 'dist/index.html': 'home', 'dist/js/app.js': 'app', 'dist/empty/': '' })
    await packOne(root, {}, { time: '2026-01-31T12:00:00Z' })
    const { versions, revisions, folders } = await readExport(join(root, 'release/h/export.xml'))
    expect(versions).toEqual({ 'index.html': ['home'], 'js/app.js': ['app'] })
    expect(folders).toEqual(['empty', 'js'])
    expect(revisions['index.html']).toMatchObject([
      { version: 1, user: 'atlas', comment: 'atlas 2.4.0', date: '2026-01-31T12:00:00.0000000+00:00' },
    ])

    await packOne(root, { user: 'build', comment: 'Release <{version}>' })
    const again = await readExport(join(root, 'release/h/export.xml'))
    expect(again.revisions['js/app.js']).toMatchObject([{ user: 'build', comment: 'Release <2.4.0>' }])
  })

  test.each([undefined, 'h.tar.gz', 'h.tar.bz2', 'h/'])(
    'with the file %s, what packs also verifies',
    async (file) => {
      const { artifacts } = await packOne(project(), { file })
      expect(await verify(artifacts[0].path)).toMatchObject({ format: 'evolution', diagnostics: [] })
    },
  )

  test.each([
    [{ ref: 'v1' }, 'evolution/misplaced-option', 'packages[0].ref'],
    [{ repo: '.', files: 'dist' }, 'evolution/misplaced-option', 'packages[0].files'],
    [{ repo: '.', comment: 'x' }, 'evolution/misplaced-option', 'packages[0].comment'],
    [{ repo: '.', ref: '{nothing}' }, 'config/unknown-placeholder', 'packages[0].ref'],
    [{ comment: 'bell\x07' }, 'xml/bad-character', 'packages[0].comment'],
    [{ files: 'linked' }, 'evolution/link', 'packages[0]'],
    [{ file: 'export.txt' }, 'config/unknown-container', 'packages[0].file'],
  ])('%j is refused', async (options, code, place) => {
    const root = project({ 'dist/a': 'a', 'linked/a': 'a', 'linked/b': { link: 'a' } })
    expect(await failure(packOne(root, options))).toMatchObject([{ code, place }])
  })
})
