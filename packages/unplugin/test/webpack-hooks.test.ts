import { describe, expect, test } from 'vitest'
import { bundlerProject, bundlersNamed } from '#support/bundlers'
import { announced, fails, succeeds } from '#support/workspace'

const paths = async (project) => Object.keys(await project.packed())

describe.each(bundlersNamed('webpack', 'Rspack'))('$name', (bundler) => {
  const compiler = (name, more = '') =>
    `{ name: '${name}', mode: 'none', entry: './src/${name}.js', plugins: [waybill()], output: { path: path.resolve('dist/${name}') }, ${more} }`
  const TWO = `[${compiler('main')}, ${compiler('server', `dependencies: ['main']`)}]`

  test('emitted HTML and copied files are packed', async () => {
    const project = bundlerProject(bundler, { 'public/robots.txt': 'Allow: /' })
    const prelude =
      bundler.name === 'webpack'
        ? `import Html from 'html-webpack-plugin'\nimport Copy from 'copy-webpack-plugin'`
        : `import { HtmlRspackPlugin as Html, CopyRspackPlugin as Copy } from '@rspack/core'`
    const plugins = `waybill(), new Html(), new Copy({ patterns: ['public'] })`
    await succeeds(project.build({ prelude, plugins }))
    expect(await paths(project)).toEqual(['index.html', 'main.js', 'robots.txt'])
  })

  test('two compilers give one package, and none if the second fails', async () => {
    const project = bundlerProject(bundler, { 'src/server.js': 'import "./nowhere.js"' })
    await fails(project.build({ value: TWO }))
    expect(project.has('release')).toBe(false)

    project.write({ 'src/server.js': 'console.log("server")' })
    expect(announced(await succeeds(project.build({ value: TWO })))).toHaveLength(1)
    expect(await paths(project)).toEqual(['main/main.js', 'server/main.js'])
  })
})

const [webpack] = bundlersNamed('webpack')

test('webpack packs only after an additional pass, from an output path that holds a hash', async () => {
  const project = bundlerProject(webpack)
  const again = `(compiler) => { let passes = 0
    compiler.hooks.thisCompilation.tap('again', ({ hooks }) => hooks.needAdditionalPass.tap('again', () => passes++ === 0 || undefined)) }`
  const output = await succeeds(project.build({ plugins: ['waybill()', again], dir: `'dist/[fullhash]'` }))
  expect(announced(output)).toHaveLength(1)
  expect(await paths(project)).toEqual(['main.js'])
})

test('webpack writing to memory, as its dev server does, packs nothing', async () => {
  const project = bundlerProject(webpack, { 'dist/old.js': 'old' })
  const inMemory = `(compiler) => { compiler.outputFileSystem = {
    mkdir: (path, done) => done(),
    writeFile: (path, bytes, done) => done(console.log('kept in memory')),
    stat: (path, done) => done(null, { ino: 1, dev: 0, isFile: () => false }),
  } }`
  const value = `{ mode: 'none', entry: './src/main.js', plugins: [waybill(), ${inMemory}] }`
  expect(await succeeds(project.build({ value }))).toContain('kept in memory')
  expect(project.has('release')).toBe(false)
})

test("`{mode}` is webpack's mode", async () => {
  const project = bundlerProject(webpack)
  await succeeds(project.build({ plugins: `waybill({ file: '{mode}.zip' })` }))
  expect(project.has('release/none.zip')).toBe(true)
})
