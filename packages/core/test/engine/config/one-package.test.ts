import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { pack } from '#core/commands/pack/pack'
import { codes, failure } from '#support/diagnostics'
import { ENCODERS } from '#support/encodings'
import { project } from '#support/pack'
import { zipEntries, zipTree } from '#support/zip'

const SITE = { 'dist/index.html': 'home'.repeat(100), 'dist/a/b.js': 'js', 'dist/a/b.js.map': 'map' }
const filesOf = async (config, more) =>
  (await pack({ root: project(), config, ...more })).artifacts.map(({ file }) => file)

describe('the options at the top', () => {
  test('make one package', async () => {
    const root = project(SITE)
    const config = { file: 'x.zip', include: ['a', '*.html'], exclude: '**/*.map', prefix: 'www', level: 0 }
    expect((await pack({ root, config })).diagnostics).toEqual([])
    const entries = await zipEntries(join(root, 'release/x.zip'))
    expect(entries.map(({ fileName, compressionMethod }) => [fileName, compressionMethod])).toEqual([
      ['www/a/b.js', 0],
      ['www/index.html', 0],
    ])
  })

  test('are an error beside `packages`, which shows where each goes', async () => {
    const config = { file: 'x.zip', exclude: 'a', packages: [{}] }
    expect(await failure(pack({ root: project(), config }))).toMatchObject([
      { code: 'config/misplaced-key', place: 'file', remedy: /packages: \[\{ file: … \}\]/ },
      { code: 'config/misplaced-key', place: 'exclude', remedy: /\[\{ files: \{ exclude: … \} \}\]/ },
    ])
  })

  test.each([
    [{ file: 'x.rar' }, /json: file$/],
    [{ prefix: '{nope}' }, /json: prefix$/],
    [{ maxSize: 1 }, /json: maxSize$/],
    [{ level: 10 }, /json: level$/],
  ])('are named where they were written: %j', async (config, place) => {
    const root = project({ ...SITE, 'waybill.config.json': JSON.stringify(config) })
    expect(await failure(pack({ root }))).toMatchObject([{ place }])
  })
})

test.each([
  [{ outFileName: 'a' }, 'Waybill calls it "file".'],
  [{ filename: 'a' }, 'Waybill calls it "file".'],
  [{ pathPrefix: 'a' }, 'Waybill calls it "prefix".'],
  [{ inDir: 'a' }, 'Waybill calls it "dir", and it goes here: packages: [{ files: { dir: … } }]'],
  [{ format: 'xip' }, 'It goes here: packages: [{ format: … }]'],
  [{ packages: [{ exclude: 'a' }] }, 'It goes here: files: { exclude: … }'],
  [{ packages: [{ pathPrefix: 'a' }] }, 'Waybill calls it "prefix", and it goes here: files: { prefix: … }'],
])('%j gets our name and place for it', async (config, remedy) => {
  expect(await failure(pack({ root: project(), config }))).toMatchObject([
    { code: 'config/unknown-key', remedy },
  ])
})

describe('{mode}', () => {
  const file = 'site-{mode}.zip'

  test("is the bundler's, unless a property has that name", async () => {
    expect(await filesOf({ file }, { mode: 'staging' })).toEqual(['site-staging.zip'])
    expect(await filesOf({ file, properties: { mode: 'own' } }, { mode: 'staging' })).toEqual([
      'site-own.zip',
    ])
  })

  test('is an error where there is none', async () => {
    expect(await failure(filesOf({ file }))).toMatchObject([
      { code: 'config/missing-value', remedy: /-D mode=/ },
    ])
  })
})

describe('a slash in a value', () => {
  test.each([
    [{ version: 'release/0.48' }, 'release/atlas-release-0.48.zip'],
    [{ version: 'a\\b', file: '{version}/x.zip' }, 'release/a-b/x.zip'],
    [{ version: 'a/b', outDir: 'out/{version}', file: 'x.zip' }, 'out/a-b/x.zip'],
    [{ properties: { branch: 'fix/y' }, file: 'x-{branch}.zip' }, 'release/x-fix-y.zip'],
  ])('adds no folder: %j', async (config, path) => {
    const root = project()
    const { artifacts, diagnostics } = await pack({ root, config })
    expect(artifacts[0].path).toBe(join(root, path))
    expect(codes(diagnostics)).toEqual(['config/slash-in-value'])
  })

  test.each([
    [{ properties: { to: 'linux/x64' }, file: '{to}/x.zip' }, 'linux/x64/x.zip'],
    [{ properties: { to: 'linux/' }, file: '{to}x.zip' }, 'linux/x.zip'],
    [{ version: 'release/0.48', file: ({ version }) => `${version.split('/')[1]}.zip` }, '0.48.zip'],
  ])('stays where it was asked for: %j', async (config, file) => {
    expect(await pack({ root: project(), config })).toMatchObject({ artifacts: [{ file }], diagnostics: [] })
  })
})

describe('package.json', () => {
  const manifest = '{ "name": "crème", "version": "1.0.0" }'

  test('in Windows-1252 is read with a warning', async () => {
    const root = project({ ...SITE, 'package.json': ENCODERS['Windows-1252'](manifest) })
    expect(await pack({ root })).toMatchObject({
      artifacts: [{ file: 'crème-1.0.0.zip' }],
      diagnostics: [{ code: 'config/encoding', place: /package\.json:1:14$/ }],
    })
  })
})

describe('`extends`', () => {
  const monorepo = (shared, more) =>
    project({
      'shared.json': JSON.stringify(shared),
      'a/package.json': '{ "name": "a", "version": "1.0.0" }',
      'b/package.json': '{ "name": "b", "version": "2.0.0" }',
      ...Object.fromEntries(
        ['a/dist/x.js', 'a/dist/x.map', 'a/dist/x.txt', 'b/dist/y.js'].map((path) => [path, '']),
      ),
      ...more,
    })
  const packApp = (root, app, config) =>
    pack({ root: join(root, app), config: { extends: '../shared.json', ...config } })

  test("keeps the app's name and paths, and adds to the excludes and properties", async () => {
    const root = monorepo({ file: '{name}-{x}{y}.zip', exclude: '*.map', properties: { x: 1, y: 1 } })
    await packApp(root, 'a', { exclude: '*.txt', properties: { y: 2 } })
    expect(await zipTree(join(root, 'a/release/a-12.zip'))).toEqual({ 'x.js': '' })
  })

  test('names the file that holds a mistake, through a chain', async () => {
    const root = monorepo({ extends: './base.json' }, { 'base.json': '{ "level": 12 }' })
    expect(await failure(packApp(root, 'a'))).toMatchObject([{ place: /base\.json: level$/ }])
  })

  test('refuses a cycle', async () => {
    expect(codes(await failure(packApp(monorepo({ extends: './shared.json' }), 'a')))).toEqual([
      'config/cycle',
    ])
  })

  test("warns when one app's package replaces another's, but not its own", async () => {
    const root = monorepo({ outDir: '../release', file: 'site.zip' })
    const found = []
    for (const app of ['a', 'a', 'b']) found.push(codes((await packApp(root, app)).diagnostics))
    expect(found).toEqual([[], [], ['output/other-project']])
  })

  test('is suggested to an app that gives the shared config as `configFile`', async () => {
    const root = monorepo({}, { 'dist/top': '' })
    expect(await pack({ root: join(root, 'a'), configFile: '../shared.json' })).toMatchObject({
      artifacts: [{ file: 'atlas-2.4.0.zip' }],
      diagnostics: [{ code: 'config/other-project', severity: 'notice' }],
    })
  })
})
