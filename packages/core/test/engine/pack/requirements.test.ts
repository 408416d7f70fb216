import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { pack } from '#core/commands/pack/pack'
import { failure } from '#support/diagnostics'
import { project } from '#support/pack'
import { readTree, writeTree } from '#support/tree'

const SITE = {
  'dist/index.html': 'home',
  'dist/assets/app.js': 'x'.repeat(3000),
  'dist/assets/app.css': 'x'.repeat(2000),
}

test.each([{ maxSize: '4kB' }, { mustContain: 'favicon.ico' }])(
  'breaking %j keeps the earlier release',
  async (rule) => {
    const root = project(SITE)
    await pack({ root })
    const earlier = readTree(join(root, 'release'))
    writeTree(root, { 'dist/index.html': 'new' })
    const packages = [{ file: 'other.zip' }, { level: 0, ...rule }]
    expect(await failure(pack({ root, config: { packages } }))).toHaveLength(1)
    expect(readTree(join(root, 'release'))).toEqual(earlier)
  },
)

test('`maxSize` gives the size, the limit and the largest files', async () => {
  expect(await failure(pack({ root: project(SITE), config: { level: 0, maxSize: '4 KiB' } }))).toMatchObject([
    {
      code: 'package/too-large',
      message:
        /is 5\.4 kB, and its limit is 4\.1 kB.*app\.js \(3\.0 kB\), assets\/app\.css \(2\.0 kB\), index/,
    },
  ])
})

test('`maxSize` bounds the packed size, to the byte', async () => {
  const root = project(SITE)
  const [{ size }] = (await pack({ root })).artifacts
  expect((await pack({ root, config: { maxSize: size } })).diagnostics).toEqual([])
  expect(await failure(pack({ root, config: { maxSize: size - 1 } }))).toMatchObject([
    { code: 'package/too-large' },
  ])
})

test.each(['big', '0MB', -1, 1.5])('`maxSize: %j` is refused', async (maxSize) => {
  expect(await failure(pack({ root: project(), config: { maxSize } }))).toMatchObject([
    { code: 'config/invalid', place: 'maxSize' },
  ])
})

test('`mustContain` passes when every glob matches', async () => {
  const config = { mustContain: ['index.html', 'assets', '**/*.css'] }
  expect((await pack({ root: project(SITE), config })).diagnostics).toEqual([])
})

test.each([
  [{ mustContain: 'index.htm' }, 'index.html'],
  [{ mustContain: 'Index.html' }, 'index.html'],
  [{ mustContain: '*.css' }, 'assets/app.css'],
  [{ mustContain: 'index.html', prefix: 'site-with-a-long-name' }, 'site-with-a-long-name/index.html'],
  [{ mustContain: 'assets/app.js', exclude: '**/*.js' }, 'assets/app.css'],
])('%j names the nearest match', async (config, nearest) => {
  const [{ code, message }] = await failure(pack({ root: project(SITE), config }))
  expect(code).toBe('package/missing-file')
  expect(message).toContain(`"${config.mustContain}". The nearest match is "${nearest}".`)
})

test('`mustContain` takes no other file for a missing route', async () => {
  const root = project({ 'dist/i.html': '', 'dist/1.txt': '' })
  const config = { mustContain: ['[id].html', '[0-9].txt'] }
  expect(await failure(pack({ root, config }))).toMatchObject([{ code: 'package/missing-file' }])
  writeTree(root, { 'dist/[id].html': '' })
  expect((await pack({ root, config })).diagnostics).toEqual([])
})

test('a package that breaks both options gets both errors', async () => {
  const config = { maxSize: 10, mustContain: 'favicon.ico' }
  expect(await failure(pack({ root: project(SITE), config }))).toMatchObject([
    { code: 'package/missing-file' },
    { code: 'package/too-large' },
  ])
})

test('a link satisfies `mustContain` only if it leads somewhere', async () => {
  const root = project(SITE)
  symlinkSync('index.html', join(root, 'dist/home.html'))
  symlinkSync('gone.html', join(root, 'dist/404.html'))
  const diagnostics = await failure(pack({ root, config: { mustContain: ['home.html', '404.html'] } }))
  expect(diagnostics.filter(({ severity }) => severity === 'error').map(({ message }) => message)).toEqual([
    expect.stringContaining('only the link "404.html"'),
  ])
})
