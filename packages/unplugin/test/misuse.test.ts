import { expect, test } from 'vitest'
import { bundlerProject, bundlersNamed } from '#support/bundlers'
import { fails, PACKAGE, succeeds } from '#support/workspace'

const [vite, rollup] = bundlersNamed('Vite 8', 'Rollup')

test.each([
  ['Vite 4', { ...vite, aliases: { vite: 'vite3' } }],
  ['Rollup 3', { ...rollup, aliases: { rollup: 'rollup2' } }],
])('a version before %s fails at the start of the build', async (needed, bundler) => {
  const project = bundlerProject(bundler)
  expect(await fails(project.build())).toContain(`The plugin needs ${needed} or later. [build/old-bundler]`)
  expect(project.has('dist')).toBe(false)
})

test.each(bundlersNamed('Vite 8', 'Vite 5', 'Rollup', 'Rolldown'))(
  'not called, in $name it says to call it',
  async (bundler) => {
    const output = await fails(bundlerProject(bundler).build({ plugins: 'waybill' }))
    expect(output).toContain('Write waybill() in place of waybill.')
  },
)

test.each(bundlersNamed('webpack', 'Rspack'))('not called, in $name it works', async (bundler) => {
  const project = bundlerProject(bundler)
  await succeeds(project.build({ plugins: 'waybill' }))
  expect(project.has(PACKAGE)).toBe(true)
})
