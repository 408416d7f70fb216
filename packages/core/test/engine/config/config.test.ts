import { writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { pack } from '#core/commands/pack/pack'
import { codes, failure } from '#support/diagnostics'
import { packZip, project } from '#support/pack'
import { git, waybill } from '#support/run'
import { tempTree } from '#support/tree'

const fileOf = async (root, config, more) => (await pack({ root, config, ...more })).artifacts[0].file

describe('defaults', () => {
  test('with no config, dist becomes release/{name}-{version}.zip', async () => {
    const root = project({
      'package.json': '\uFEFF{ "name": "@maps/atlas", "version": "2.4.0" }',
      'dist/a': 'a',
    })
    const { artifacts } = await pack({ root })
    expect(artifacts).toMatchObject([{ path: join(root, 'release/maps-atlas-2.4.0.zip'), files: 1 }])
  })

  test('without a package.json the folder gives the name, and only an explicit {version} is an error', async () => {
    const root = tempTree({ 'dist/a': 'a' })
    expect(await fileOf(root)).toBe(`${basename(root)}.zip`)
    for (const file of ['{version}.zip', ({ version }) => `${version}.zip`]) {
      expect(await failure(fileOf(root, { packages: [{ file }] }))).toMatchObject([
        { code: 'config/missing-value' },
      ])
    }
  })

  test('properties are placeholders, and those given to the run win', async () => {
    const config = {
      properties: { os: 'linux', build: 7 },
      packages: [{ file: '{version}-{os}-{build}.zip' }],
    }
    expect(await fileOf(project(), config, { properties: { os: 'mac', version: '3.0' } })).toBe(
      '3.0-mac-7.zip',
    )
  })
})

describe('previousVersion', () => {
  test.each([
    [['v2.3.1', 'v2.10.0', 'v2.4.0', 'v1.9.0', 'nightly'], '2.3.1'],
    [['2.3.9', '2.3.10'], '2.3.10'],
    [['v2.3', 'v2.2.5'], '2.3'],
    [['v2.3.0', 'v2.4.0-rc.2', 'v2.4.0-rc.10'], '2.4.0-rc.10'],
    [['atlas@2.0.0', 'other@2.3.0', 'release-1.0'], '2.0.0'],
    [['v2.4.0'], 'none'],
  ])('the tags %j give %s', async (tags, expected) => {
    const root = project()
    await git(root, ['init', '-q'])
    await git(root, ['commit', '-q', '--allow-empty', '-m', 'Start'])
    for (const tag of tags) await git(root, ['tag', tag])
    const file = ({ previousVersion }) => `${previousVersion ?? 'none'}.zip`
    expect(await fileOf(root, { packages: [{ file }] })).toBe(`${expected}.zip`)
  })
})

describe('mistakes', () => {
  test.each([
    [{ outdir: 'x' }, 'config/unknown-key', 'outdir', /"outDir"/],
    [{ checksums: 'no' }, 'config/invalid', 'checksums', /true or false/],
    [{ time: '2026-01-31T12:00' }, 'config/invalid', 'time', /offset/],
    [{ time: '2026-02-30' }, 'config/invalid', 'time', /ISO 8601/],
    [{ packages: [] }, 'config/invalid', 'packages', /at least one/],
    [{ packages: ['a.zip'] }, 'config/invalid', 'packages[0]', /format/],
    [{ packages: [{ format: 'indifero' }] }, 'config/unknown-format', 'packages[0].format', /"indefero"/],
    [{ packages: [{ file: '{verson}.zip' }] }, 'config/unknown-placeholder', 'packages[0].file', /"version"/],
    [{ packages: [{ file: 'a.rar' }] }, 'config/unknown-container', 'packages[0].file', /\.tar\.gz/],
    [{ packages: [{ file: '../a.zip' }] }, 'config/bad-file', 'packages[0].file', /outDir/],
    [{ packages: [{ file: () => 7 }] }, 'config/invalid', 'packages[0].file', /string/],
    [{ packages: [{ file: () => JSON.parse('') }] }, 'config/function-failed', 'packages[0].file', /Fix/],
    [{ packages: [{ files: [{ dirr: 'x' }] }] }, 'config/unknown-key', 'packages[0].files[0].dirr', /"dir"/],
    [{ packages: [{ files: [{ name: 'x' }] }] }, 'config/missing-key', 'packages[0].files[0].content', /Add/],
    [{ packages: [{ files: { mode: 755 } }] }, 'config/invalid', 'packages[0].files.mode', /0o755/],
    [{ packages: [{}, {}] }, 'config/duplicate-file', 'packages[1].file', /own file/],
    [
      { packages: [{ id: 'a' }, { id: 'a', file: 'b.zip' }] },
      'config/duplicate-id',
      'packages[1].id',
      /own id/,
    ],
    [{ packages: [{ id: 'a', files: { package: 'a' } }] }, 'config/cycle', 'packages[0]', /Break/],
    [
      { packages: [{ id: 'web' }, { file: 'b.zip', files: [{ package: 'wep' }] }] },
      'config/unknown-id',
      'packages[1].files[0].package',
      /"web"/,
    ],
  ])('%j is %s', async (config, code, place, remedy) => {
    expect(await failure(pack({ root: project(), config }))).toMatchObject([{ code, place, remedy }])
  })

  test('all of them are reported together', async () => {
    const config = { nme: 1, outdir: 2, packages: [{ level: 10, fle: 'x' }, { file: '{x}.zip' }] }
    const places = (await failure(pack({ root: project(), config }))).map(({ place }) => place)
    expect(places).toEqual(['nme', 'outdir', 'packages[0].level', 'packages[0].fle', 'packages[1].file'])
  })

  test('a name with glob characters matches only itself', async () => {
    const root = project({ 'dist/a[1].js': '', 'dist/a1.js': '' })
    expect((await packZip(root, { files: { include: '{name}.*' } }, { name: 'a[1]' })).paths).toEqual([
      'a[1].js',
    ])
  })
})

describe('config files', () => {
  const esm = `export default { name: 'found' }`
  const cjs = `module.exports = { name: 'found' }`

  test.each([
    ['ts', `const name: string = 'found'\nexport default { name }`],
    ['mts', `export default { name: await Promise.resolve('found') }`],
    ['cts', cjs],
    ['js', esm],
    ['js', cjs],
    ['mjs', esm],
    ['cjs', cjs],
    ['json', '{ "name": "found", /* a comment */ }'],
  ])('waybill.config.%s is found and loaded: %s', async (extension, source) => {
    const cwd = project({ 'dist/a': 'a', [`waybill.config.${extension}`]: source })
    expect(await waybill(['pack'], { cwd })).toMatchObject({
      stdout: /found-2\.4\.0\.zip/,
      stderr: '',
      status: 0,
    })
  })

  test.each([
    ['json', '{\n  "name": "a"\n  "version": "1"\n}', /waybill\.config\.json:3:3: .*comma expected/],
    ['ts', 'export default {\n  name: ,\n}', /waybill\.config\.ts:2:\d+: /],
    ['mjs', 'export default {\n  name: ,\n}', /waybill\.config\.mjs:2:\d+: /],
    ['mjs', '\nexport default { name: missing }', /waybill\.config\.mjs:2:\d+: .*missing is not defined/],
    ['js', `const config = { name: 'a' }`, /config\/not-an-object/],
    ['ts', `export const config = { name: 'a' }`, /config\/not-an-object/],
    ['json', '[]', /config\/not-an-object/],
  ])('a faulty .%s is named, with no stack trace: %j', async (extension, source, expected) => {
    const cwd = project({ 'dist/a': 'a', [`waybill.config.${extension}`]: source })
    const { status, stderr } = await waybill(['pack'], { cwd })
    expect({ status, stderr }).toEqual({ status: 1, stderr: expect.stringMatching(expected) })
    expect(stderr).not.toMatch(/^\s+at /m)
  })

  test('paths are relative to the config, and an edit is seen by the next pack', async () => {
    const root = project({ 'site/dist/a': 'a', 'site/w.ts': `export default { name: 'one' }` })
    const path = async () => (await pack({ root, configFile: 'site/w.ts' })).artifacts[0].path
    expect(await path()).toBe(join(root, 'site/release/one-2.4.0.zip'))
    writeFileSync(join(root, 'site/w.ts'), `export default { name: 'two' }`)
    expect(await path()).toBe(join(root, 'site/release/two-2.4.0.zip'))
  })

  test('two configs, or a named one that is missing, are errors', async () => {
    const root = project({ 'waybill.config.js': esm, 'waybill.config.json': '{}' })
    expect(codes(await failure(pack({ root })))).toEqual(['config/ambiguous'])
    expect(codes(await failure(pack({ root, configFile: 'no.json' })))).toEqual(['config/not-found'])
  })
})
