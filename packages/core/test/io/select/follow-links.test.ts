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
