import { createHash } from 'node:crypto'
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { pack } from '#core/commands/pack/pack'
import { packFile } from '#core/commands/pack/pack-file'
import { formatSums, parseSums } from '#core/io/checksums/sums-file'
import { prose } from '#support/data'
import { codes, failure } from '#support/diagnostics'
import { packZip, project } from '#support/pack'
import { readTree, writeTree } from '#support/tree'
import { zipEntries, zipTree } from '#support/zip'

const sha256 = (file) => createHash('sha256').update(readFileSync(file)).digest('hex')

const nested = {
  packages: [
    { id: 'all', file: 'all.zip', files: [{ package: 'web', prefix: 'parts' }] },
    { id: 'web', file: 'sub/web.zip' },
    { id: 'other', file: 'other.zip' },
  ],
}

test('a package can hold another, wherever that stands in the config', async () => {
  const root = project()
  const { artifacts } = await pack({ root, config: nested })
  const [inner] = await zipEntries(join(root, 'release/all.zip'))
  expect(inner.fileName).toBe('parts/web.zip')
  expect(inner.bytes).toEqual(readFileSync(join(root, 'release/sub/web.zip')))
  expect(artifacts[0]).toEqual({
    id: 'web',
    format: 'archive',
    container: 'zip',
    file: 'sub/web.zip',
    path: join(root, 'release/sub/web.zip'),
    files: 1,
    size: inner.bytes.length,
    sha256: sha256(artifacts[0].path),
    entries: ['index.html'],
  })
})

test('`only` makes those packages and what they hold', async () => {
  const root = project()
  const { artifacts } = await pack({ root, config: nested, only: ['all'] })
  expect(artifacts.map(({ id }) => id)).toEqual(['web', 'all'])
  expect(await failure(pack({ root, config: nested, only: ['wep'] }))).toMatchObject([{ remedy: /"web"/ }])
})

test('a dry run gives the same artifacts and writes nothing', async () => {
  const root = project()
  const dry = await pack({ root, config: nested, dryRun: true })
  expect(existsSync(join(root, 'release'))).toBe(false)
  expect(dry).toEqual(await pack({ root, config: nested }))
})

test('progress rises to the size of the input', async () => {
  const seen = []
  await pack({ root: project({ 'dist/a': prose(2_500_000) }), onProgress: (progress) => seen.push(progress) })
  expect(seen.map(({ done }) => done)).toEqual([1_048_576, 2_097_152, 2_500_000])
  expect(seen[0]).toMatchObject({ label: 'atlas-2.4.0.zip', total: 2_500_000, unit: 'bytes' })
})

test.each(['name', 'version'])('an empty %s, as from a variable that is not set, is refused', async (key) => {
  const diagnostics = await failure(pack({ root: project(), properties: { [key]: '' } }))
  expect(diagnostics).toMatchObject([{ code: 'config/invalid', place: `-D ${key}` }])
})

test('an empty previous version is none', async () => {
  const config = { packages: [{ file: '{previousVersion}.zip' }] }
  const packing = pack({ root: project(), config, properties: { previousVersion: '' } })
  expect(codes(await failure(packing))).toEqual(['config/missing-value'])
})

describe('complete or absent', () => {
  test('when one package fails, none is replaced, and every failure is reported', async () => {
    const root = project()
    await pack({ root, config: nested })
    const before = readTree(join(root, 'release'))
    writeTree(root, { 'dist/new': 'new' })
    const broken = [
      { file: 'x.zip', files: 'gone' },
      { file: 'y.zip', files: { include: '*.no' } },
    ]
    const diagnostics = await failure(pack({ root, config: { packages: [...nested.packages, ...broken] } }))
    expect(codes(diagnostics)).toEqual(['files/missing-folder', 'files/empty'])
    expect(readTree(join(root, 'release'))).toEqual(before)
  })

  test('a cancelled pack leaves nothing behind', async () => {
    const root = project({ 'dist/a': prose(6_000_000) })
    const controller = new AbortController()
    const onProgress = () => controller.abort(new Error('enough'))
    await expect(pack({ root, signal: controller.signal, onProgress })).rejects.toThrow('enough')
    expect(readdirSync(root).sort()).toEqual(['dist', 'package.json'])
  })
})

describe('a package never holds itself or earlier ones', () => {
  test.each(['dist/release', 'dist', 'dist/deep/er'])('with outDir %s', async (outDir) => {
    const root = project()
    for (const version of ['1.0.0', '1.1.0', '1.1.0', '1.2.0']) {
      const { artifacts, diagnostics } = await pack({ root, config: { outDir, version } })
      expect(await zipTree(artifacts[0].path)).toEqual({ 'index.html': 'home' })
      expect(diagnostics).toEqual([])
    }
  })

  test.each([
    [{ outDir: 'dist/{channel}' }, 'dist/stable'],
    [{ outDir: 'dist/{name}-{version}' }, 'dist/atlas-1.0.0'],
    [{ outDir: 'dist/{channel}', checksums: false }, 'dist/stable/atlas-1.0.0.zip'],
    [{ outDir: 'dist', checksums: false }, 'dist/atlas-1.0.0.zip'],
  ])('with %j, where no SHA256SUMS of this run lists them', async (config, earlier) => {
    const root = project({ 'dist/atlas-docs/a': 'a', 'dist/atlas-docs.zip': 'built' })
    await pack({ root, config, properties: { channel: 'stable', version: '1.0.0' } })
    const { artifacts, diagnostics } = await pack({ root, config, properties: { channel: 'beta' } })
    expect(await zipTree(artifacts[0].path)).toEqual({ 'atlas-docs/a': 'a', 'atlas-docs.zip': 'built' })
    expect(diagnostics).toMatchObject([{ code: 'files/earlier-output', place: join(root, earlier) }])
  })

  test('even when outDir is reached through a link', async () => {
    const root = project({ 'dist/a': 'a', 'dist/out/': '', release: { link: 'dist/out' } })
    await packZip(root)
    expect((await packZip(root)).paths).toEqual(['a'])
  })

  test('other files in outDir are left out with a notice', async () => {
    const root = project({ 'dist/a': 'a', 'dist/out/notes.txt': '' })
    const result = await packZip(root, {}, { outDir: 'dist/out' })
    expect(result).toMatchObject({
      paths: ['a'],
      diagnostics: [{ code: 'files/in-out-dir', message: /notes/ }],
    })
  })

  test('a single file written into the packed folder leaves its neighbours in', async () => {
    const root = project({ 'dist/docs/a': 'a' })
    for (const _ of [1, 2]) await packFile('dist/docs/x.zip', {}, { root })
    expect(await zipTree(join(root, 'dist/docs/x.zip'))).toEqual({ 'docs/a': 'a' })
    expect(readdirSync(join(root, 'dist/docs')).sort()).toEqual(['a', 'x.zip'])
  })
})

describe('SHA256SUMS', () => {
  test('it keeps the lines of earlier packages for as long as they are there', async () => {
    const root = project()
    for (const version of ['1', '2']) await pack({ root, config: { version } })
    rmSync(join(root, 'release/atlas-1.zip'))
    await pack({ root, config: { version: '3' } })
    const line = (name) => `${sha256(join(root, 'release', name))}  ${name}\n`
    expect(readFileSync(join(root, 'release/SHA256SUMS'), 'utf8')).toBe(
      line('atlas-2.zip') + line('atlas-3.zip'),
    )
  })

  test('a pack without checksums warns that it has outdated one', async () => {
    const root = project()
    await pack({ root })
    expect(codes((await pack({ root, config: { checksums: false } })).diagnostics)).toEqual([
      'output/stale-checksum',
    ])
  })

  test('any name survives a round trip', () => {
    const name = fc.string({ unit: fc.constantFrom(...'a *\\\n\ré'), minLength: 1 })
    fc.assert(
      fc.property(fc.array(name), (names) => {
        const sums = new Map(names.map((one) => [one, 'a'.repeat(64)]))
        expect(parseSums(formatSums(sums))).toEqual(sums)
      }),
    )
  })
})

describe('a folder package', () => {
  test.each([
    ['from a config', (root) => pack({ root, config: { packages: [{ file: 'site/' }] } })],
    ['by path', (root) => packFile('release/site/', {}, { root })],
  ])('%s replaces its earlier self, but never files that are not its own', async (_, packIn) => {
    const root = project({ 'dist/a': 'a', 'dist/old': 'old', 'dist/link': { link: 'a' } })
    await packIn(root)
    for (const name of ['old', 'link']) rmSync(join(root, 'dist', name))
    await packIn(root)
    expect(readTree(join(root, 'release/site'))).toEqual({ a: 'a' })

    writeTree(root, { 'release/site/.git/HEAD': 'precious' })
    expect(await failure(packIn(root))).toMatchObject([{ code: 'output/in-the-way', message: /\.git\/HEAD/ }])
    expect(readTree(join(root, 'release/site'))).toEqual({ a: 'a', '.git/HEAD': 'precious' })
  })

  test.each([
    ['file', 'a', 'mine'],
    ['link', 'link', { link: 'elsewhere' }],
  ])("it does not replace the user's %s with one of the same name", async (_, name, mine) => {
    const root = project({ 'dist/a': 'a', 'dist/link': { link: 'a' }, [`site/${name}`]: mine })
    expect(codes(await failure(packFile('site/', {}, { root })))).toEqual(['output/in-the-way'])
    expect(readTree(join(root, 'site'))).toEqual({ [name]: mine })
  })

  test('with no record of a folder, it replaces one that would lose nothing', async () => {
    const both = { a: 'a', link: { link: 'a' } }
    const root = project({ 'dist/b': 'b' })
    for (const dir of ['dist', 'site']) writeTree(join(root, dir), both)
    await packFile('site/', {}, { root })
    expect(readTree(join(root, 'site'))).toEqual({ ...both, b: 'b' })
  })
})

describe("a user's own format", () => {
  const listing = {
    name: 'listing',
    options: { title: v.string() },
    defaultFile: '{name}.zip',
    plan({ entries, options }) {
      const bytes = Buffer.from([options.title, ...entries.map(({ path }) => path)].join('\n'))
      const index = { kind: 'file', path: 'INDEX', mode: 0o600, contents: { type: 'memory', bytes } }
      return { entries: [...entries, index], model: options.title }
    },
    check(title, { report, file }) {
      if (title === '')
        report({
          code: 'listing/title',
          severity: 'error',
          place: file,
          message: 'No title.',
          remedy: 'Add one.',
        })
    },
  }

  test('it plans the package', async () => {
    const { tree } = await packZip(project(), { format: listing, title: 'Atlas' })
    expect(tree).toEqual({ INDEX: 'Atlas\nindex.html', 'index.html': 'home' })
  })

  test('its options and checks are held to', async () => {
    const fails = async (options) => codes(await failure(packZip(project(), { format: listing, ...options })))
    expect(await fails({ titel: 'Atlas' })).toEqual(['config/unknown-key', 'config/missing-key'])
    expect(await fails({ title: '' })).toEqual(['listing/title'])
  })
})
