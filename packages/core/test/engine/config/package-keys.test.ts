import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { pack } from '#core/commands/pack/pack'
import { prose } from '#support/data'
import { failure } from '#support/diagnostics'
import { packZip, project } from '#support/pack'
import { readTree } from '#support/tree'
import { zipEntries, zipTree } from '#support/zip'

test('`filter` is asked about what passes the globs, and what it drops gets no warning', async () => {
  const root = project({ 'dist/a/b.js': 'b', 'dist/a/b.map': 'map', 'dist/.env': 'KEY=1', 'dist/empty/': '' })
  const asked = []
  const filter = (path, { name }) => asked.push(`${name} ${path}`) && /\.js$/.test(path)
  const { paths, diagnostics } = await packZip(root, { files: { exclude: '**/*.map', filter } })
  expect(asked).toEqual(['atlas .env', 'atlas a/b.js', 'atlas empty/'])
  expect({ paths, diagnostics }).toEqual({ paths: ['a/b.js'], diagnostics: [] })
})

test('`container` writes a zip under any extension', async () => {
  const root = project()
  await pack({ root, config: { packages: [{ file: 'a.plugin', container: 'zip' }] } })
  expect(await zipTree(join(root, 'release/a.plugin'))).toEqual({ 'index.html': 'home' })
})

test('`zip64` gives small entries, and the end of the zip, their 64-bit records', async () => {
  const root = project({ 'dist/a': 'a', 'dist/empty/': '', 'dist/long': prose(2_500_000) })
  const { path, tree } = await packZip(root, { zip64: true })
  expect(tree).toEqual(readTree(join(root, 'dist')))
  for (const { extraFields } of await zipEntries(path)) expect(extraFields[0].id).toBe(1)
  expect(readFileSync(path).subarray(-98, -94).toString('latin1')).toBe('PK\x06\x06')
})

test.each([
  [{ files: { filter: (path) => path.no.such } }, 'config/function-failed', 'packages[0].files.filter'],
  [{ files: { filter: async () => false } }, 'config/invalid', 'packages[0].files.filter'],
  [{ file: 'a.tgz', container: 'zip' }, 'config/invalid', 'packages[0].container'],
  [{ format: 'indefero', container: 'tar' }, 'config/unknown-container', 'packages[0].container'],
  [{ file: 'a.tar', zip64: true }, 'config/invalid', 'packages[0].zip64'],
])('%j is refused', async (pkg, code, place) => {
  expect(await failure(pack({ root: project(), config: { packages: [pkg] } }))).toMatchObject([
    { code, place },
  ])
})
