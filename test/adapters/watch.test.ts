import { statSync } from 'node:fs'
import { setTimeout } from 'node:timers/promises'
import { describe, expect, test } from 'vitest'
import { BUNDLERS, bundlerProject, bundlersNamed, writesLate } from '#support/bundlers'
import { readTree } from '#support/tree'
import { eventually, PACKAGE } from '#support/workspace'

const program = (word) => ({ 'src/main.js': `console.log("${word}")` })

/** A watcher may not yet be listening when its first package appears, so the edit is made until it is seen. */
async function edit(project, tree, check) {
  let edited = 0
  await eventually(() => {
    if (Date.now() - edited > 2000) {
      project.write(tree)
      edited = Date.now()
    }
    return check()
  })
}

describe.each(BUNDLERS)('$name', (bundler) => {
  test('watching, it outlives a failed pack and a failed build, ends up with the last edit, and then rests', async () => {
    const project = bundlerProject(bundler, { 'waybill.config.json': '{ "outdir": "x" }' })
    const { output } = project.watch({ plugins: ['waybill()', bundler.late(writesLate('dist/late.txt'))] })
    await eventually(() => expect(output()).toContain('config/unknown-key'))

    project.write({ 'waybill.config.json': '{}' })
    await edit(project, { 'src/main.js': 'import "./nowhere.js"' }, () =>
      expect(output()).toContain('nowhere.js'),
    )
    expect(project.has(PACKAGE)).toBe(false)
    await edit(project, program('mended'), () => expect(project.has(PACKAGE)).toBe(true))

    for (const word of ['one', 'two', 'three', 'last']) {
      project.write(program(word))
      await setTimeout(60)
    }
    await eventually(async () => {
      const { mtimeMs } = statSync(project.path(PACKAGE))
      expect(await project.packed()).toEqual({ 'late.txt': 'late', 'main.js': /last/ })
      await setTimeout(600)
      expect(statSync(project.path(PACKAGE)).mtimeMs).toBe(mtimeMs)
    })
    expect(await project.packed()).toEqual(readTree(project.path('dist')))
  })
})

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
