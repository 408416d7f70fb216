import { expect, test } from 'vitest'
import { bundlerProject, bundlersNamed } from '#support/bundlers'
import { readTree } from '#support/tree'
import { fails, succeeds } from '#support/workspace'

const paths = async (project) => Object.keys(await project.packed())

const [esbuild] = bundlersNamed('esbuild')

test('esbuild packs an `outfile`, and nothing with `write: false`', async () => {
  const project = bundlerProject(esbuild, { 'bundle.js': 'old' })
  const config = (more) =>
    `{ entryPoints: ['src/main.js'], outfile: 'bundle.js', plugins: [waybill()], ${more} }`
  await succeeds(project.build({ value: config('write: false') }))
  expect(project.has('release')).toBe(false)

  expect(await succeeds(project.build({ value: config(`sourcemap: true, logLevel: 'silent'`) }))).toBe('')
  expect(await paths(project)).toEqual(['bundle.js', 'bundle.js.map'])
})

test('packages that name their own files need no output, and `configFile` picks the config', async () => {
  const project = bundlerProject(esbuild, {
    'dist/old.js': 'old',
    'ci/waybill.json': '{ "packages": [{ "files": "../src" }] }',
  })
  const output = await succeeds(project.build({ plugins: `waybill({ configFile: 'ci/waybill.json' })` }))
  expect(output).not.toContain('build/leftover')
  expect(await project.packed('ci/release/atlas-2.4.0.zip')).toEqual(readTree(project.path('src')))

  const both = `waybill({ configFile: 'ci/waybill.json', outDir: 'out' })`
  expect(await fails(project.build({ plugins: both }))).toContain('[config/ambiguous]')
})
