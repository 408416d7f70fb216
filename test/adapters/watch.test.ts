import { expect, test } from 'vitest'
import { bundlerProject, bundlersNamed } from '#support/bundlers'
import { eventually } from '#support/workspace'
import { edit, program } from './conformance.ts'

const log = `waybill({ onPacked: ({ artifacts }) => console.log('holds', artifacts[0].entries.join()) })`
const twoOutputs = `{ input: 'src/main.js', plugins: [${log}], output: [{ dir: 'dist/a' }, { dir: 'dist/b' }] }`
const environment = (name, consumer) =>
  `{ consumer: '${consumer}', build: { outDir: 'dist/${name}', rollupOptions: { input: 'src/main.js', output: { entryFileNames: 'main.js' } } } }`
const twoEnvironments = `{ plugins: [${log}], builder: {}, environments: { client: ${environment('a', 'client')}, ssr: ${environment('b', 'server')} } }`
const twoCompilers = `['a', 'b'].map((name) => ({ mode: 'none', entry: './src/main.js', plugins: [${log}], output: { path: path.resolve('dist', name) } }))`

test.each([
  ...bundlersNamed('Rollup', 'Rolldown').map((bundler) => ({ ...bundler, value: twoOutputs })),
  ...bundlersNamed('Vite 8').map((bundler) => ({ ...bundler, value: twoEnvironments })),
  ...bundlersNamed('Rspack').map((bundler) => ({ ...bundler, value: twoCompilers })),
])('$name watching two outputs never packs only one', async (bundler) => {
  const project = bundlerProject(bundler)
  const { output } = project.watch({ value: bundler.value })
  await eventually(() => expect(output()).toContain('holds'))
  await edit(project, program('edited'), async () =>
    expect(await project.packed()).toEqual({ 'a/main.js': /edited/, 'b/main.js': /edited/ }),
  )
  expect(new Set(output().match(/holds \S*/g))).toEqual(new Set(['holds a/main.js,b/main.js']))
})
