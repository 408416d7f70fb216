import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { codes, failure } from '#support/diagnostics'
import { packZip, project } from '#support/pack'

const outside = { followLinks: 'outside' }

describe("followLinks: 'outside'", () => {
  test('keeps the links that stay inside, and follows those that leave', async () => {
    const root = project({
      'dist/a': 'a',
      'dist/latest': { link: 'a' },
      'dist/lib': { link: '../shared' },
      'dist/bin/x': { link: '../lib/x' },
      'dist/round': { link: '../dist/a' },
      'shared/x': 'x',
      'shared/y': { link: 'x' },
      'shared/back': { link: '../dist/a' },
      'shared/further': { link: '../other' },
      other: 'o',
    })
    symlinkSync(join(root, 'dist/a'), join(root, 'dist/bin/absolute'))
    const { tree, diagnostics } = await packZip(root, { files: outside })
    expect(diagnostics).toEqual([])
    expect(tree).toEqual({
      a: 'a',
      latest: { link: 'a' },
      round: { link: 'a' },
      'bin/absolute': { link: '../a' },
      'bin/x': { link: '../lib/x' },
      'lib/x': 'x',
      'lib/y': { link: 'x' },
      'lib/back': { link: '../a' },
      'lib/further': 'o',
    })
  })

  test('outside folders that lead to each other are packed once', async () => {
    const root = project({
      'dist/a': { link: '../a' },
      'a/b': { link: '../b' },
      'b/a': { link: '../a' },
      'b/x': 'x',
    })
    expect((await packZip(root, { files: outside })).tree).toEqual({ 'a/b/a': { link: '..' }, 'a/b/x': 'x' })
  })

  test('follows a link to what `include` passes by, but never to what is excluded', async () => {
    const root = project({ 'dist/bin/x': { link: '../lib/x' }, 'dist/lib/x': 'x' })
    expect((await packZip(root, { files: { ...outside, include: 'bin' } })).tree).toEqual({ 'bin/x': 'x' })
    const excluded = packZip(root, { files: { ...outside, exclude: 'lib' } })
    expect(codes(await failure(excluded))).toEqual(['files/link-outside'])
  })

  test('is what the error for a link that leaves advises', async () => {
    const [{ remedy }] = await failure(packZip(project({ 'dist/x': { link: '../package.json' } })))
    expect(remedy).toContain("followLinks: 'outside'")
  })
})

describe("pnpm's links", () => {
  const installed = (at) => ({
    [`${at}/.pnpm/debug@4/node_modules/debug/index.js`]: '',
    [`${at}/.pnpm/debug@4/node_modules/ms`]: { link: '../../ms@2/node_modules/ms' },
    [`${at}/.pnpm/ms@2/node_modules/ms/index.js`]: '',
  })
  const store = installed('dist/node_modules')
  const link = (name, version) => ({
    [`dist/node_modules/${name}`]: { link: `.pnpm/${name}@${version}/node_modules/${name}` },
  })

  test.each([
    ['are flattened', { ...store, ...link('debug', 4) }, true, ['files/pnpm-links']],
    ['are kept', { ...store, ...link('debug', 4) }, 'outside', []],
    ['are flattened, and nothing is lost', { ...store, ...link('debug', 4), ...link('ms', 2) }, true, []],
    [
      "lead to a workspace's store",
      {
        ...installed('node_modules'),
        'dist/node_modules/debug': { link: '../../node_modules/.pnpm/debug@4/node_modules/debug' },
      },
      'outside',
      ['files/pnpm-links'],
    ],
  ])('%s', async (_, tree, followLinks, said) => {
    expect(codes((await packZip(project(tree), { files: { followLinks } })).diagnostics)).toEqual(said)
  })
})

describe("pnpm's link back to the source of a deployed package", () => {
  const LINK = 'node_modules/.pnpm/node_modules/@shop/api'
  const manifest = '{ "name": "@shop/api" }'
  const deployed = (more = {}) =>
    project({
      'api/package.json': manifest,
      'api/credentials.json': '',
      'dist/package.json': manifest,
      [`dist/${LINK}`]: { link: '../../../../../api' },
      ...more,
    })

  test('leads to the deployed copy', async () => {
    const root = deployed({ 'dist/node_modules/@shop/api': { link: '../../../api' } })
    const { tree, diagnostics } = await packZip(root, { files: outside })
    expect(diagnostics).toEqual([])
    expect(tree).toEqual({
      'package.json': manifest,
      [LINK]: { link: '../../../..' },
      'node_modules/@shop/api': { link: '../..' },
    })
    const above = await packZip(root, { files: { ...outside, dir: '.', include: 'dist' } })
    expect(above.tree[`dist/${LINK}`]).toEqual({ link: '../../../..' })
  })

  test.each([[{ followLinks: true }], [{ ...outside, dir: 'dist/node_modules' }]])(
    'gets a warning where it has to be followed: %j',
    async (files) => {
      expect((await packZip(deployed(), { files })).diagnostics).toMatchObject([
        { code: 'files/pnpm-links', message: expect.stringContaining('source folder') },
      ])
    },
  )

  test.each([
    ['{ "name": "other" }'],
    ['{ "name": "@shop/api", "dependencies": { "@shop/api": "link:../api" } }'],
    ['{'],
  ])('is an ordinary link beside the package.json %s', async (text) => {
    const { paths, diagnostics } = await packZip(deployed({ 'dist/package.json': text }), { files: outside })
    expect(paths).toContain(`${LINK}/credentials.json`)
    expect(diagnostics).toEqual([])
  })
})

describe('a followed link to a secret', () => {
  const key = '-----BEGIN PRIVATE KEY-----\n'
  test.each([
    [{ '.env': '', 'dist/cfg': { link: '../.env' } }, outside],
    [{ 'a.pem': key, 'dist/cfg': { link: '../a.pem' } }, outside],
    [{ prod: '', '.env': { link: 'prod' }, 'dist/cfg': { link: '../.env' } }, outside],
    [
      { 'dist/.env': '', 'dist/cfg': { link: '.env' } },
      { followLinks: true, exclude: '.env' },
    ],
  ])('is left out unless it is named: %j', async (tree, files) => {
    const root = project({ ...tree, 'dist/a': '' })
    expect(await packZip(root, { files })).toMatchObject({
      paths: ['a'],
      diagnostics: [{ code: 'files/secret', message: expect.stringContaining('"cfg" is a link to') }],
    })
    const named = await packZip(root, { files: { ...files, include: ['**', 'cfg'] } })
    expect(named).toMatchObject({ paths: ['a', 'cfg'], diagnostics: [] })
  })

  test('is packed where the secret is', async () => {
    const root = project({ 'dist/.env': '', 'dist/cfg': { link: '.env' } })
    const packed = await packZip(root, { files: { followLinks: true, include: ['**', '.env'] } })
    expect(packed).toMatchObject({ paths: ['.env', 'cfg'], diagnostics: [] })
  })
})

describe('a followed link to what is excluded', () => {
  const tree = {
    skip: 'private',
    'dist/private/k': '',
    'dist/private/l': '',
    'dist/pub': { link: 'private' },
  }

  test.each([
    [{ exclude: 'private' }, 'pub'],
    [{ exclude: 'private/*' }, 'pub'],
    [{ ignoreFile: './skip' }, 'pub'],
    [{ filter: (path) => !path.startsWith('private/') }, 'pub'],
    [{ exclude: 'private/k' }, 'pub/k'],
    [{ exclude: 'private/k', include: ['private', 'pub'] }, 'pub/k'],
  ])('gets a warning, whose remedies work: %j', async (options, meant) => {
    const root = project({ ...tree, 'dist/a': '' })
    const packWith = (more) => packZip(root, { files: { followLinks: true, ...options, ...more } })
    expect((await packWith()).diagnostics).toMatchObject([
      { code: 'files/link-to-excluded', remedy: expect.stringContaining(`Exclude "${meant}"`) },
    ])
    const named = await packWith({ include: ['**', meant] })
    const excluded = await packWith({ exclude: [options.exclude ?? [], meant].flat() })
    expect([named.paths.includes('pub/k'), excluded.paths.includes('pub/k')]).toEqual([true, false])
    expect([...named.diagnostics, ...excluded.diagnostics]).toEqual([])
  })

  test("is the usual way to take a workspace's packages", async () => {
    const root = project({ 'dist/packages/x/a': '', 'dist/node_modules/x': { link: '../packages/x' } })
    const packed = await packZip(root, { files: { followLinks: true, exclude: 'packages' } })
    expect(packed).toMatchObject({ paths: ['node_modules/x/a'], diagnostics: [] })
  })

  test('is the usual way to take a part of node_modules', async () => {
    const root = project({ 'dist/node_modules/x/a': '', 'dist/vendor': { link: 'node_modules/x' } })
    const packed = await packZip(root, { files: { followLinks: true, exclude: 'node_modules' } })
    expect(packed).toMatchObject({ paths: ['vendor/a'], diagnostics: [] })
  })
})
