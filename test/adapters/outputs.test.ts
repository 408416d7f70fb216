import { describe, expect, test } from 'vitest'
import { readTree } from '#support/tree'
import { bundlerProject, bundlersNamed } from './bundlers.ts'
import { announced, fails, succeeds } from './workspace.ts'

const paths = async (project) => Object.keys(await project.packed())

describe.each(bundlersNamed('Rollup', 'Rolldown'))('$name', (bundler) => {
  const config = (output, plugins = 'waybill()') =>
    `{ input: 'src/main.js', plugins: [${plugins}], output: ${output} }`
  const TWO = `[{ file: 'dist/a.mjs' }, { file: 'dist/cjs/a.cjs', format: 'cjs' }]`

  test('two outputs give one package', async () => {
    const project = bundlerProject(bundler)
    expect(announced(await succeeds(project.build({ value: config(TWO) })))).toHaveLength(1)
    expect(await paths(project)).toEqual(['a.mjs', 'cjs/a.cjs'])
  })

  test('when only the second output fails, nothing is packed', async () => {
    const project = bundlerProject(bundler)
    const bad = `{ name: 'bad', async renderStart({ format }) {
      while (format === 'cjs' && !fs.existsSync('dist/a.mjs')) await new Promise((done) => setTimeout(done, 50))
      if (format === 'cjs') throw new Error('Out of ink')
    } }`
    expect(await fails(project.build({ value: config(TWO, [bad, 'waybill()']) }))).toContain('Out of ink')
    expect(project.has('release')).toBe(false)
  })

  test("a file in the project's own folder is packed with its source map, and nothing else", async () => {
    const project = bundlerProject(bundler)
    await succeeds(project.build({ value: config(`{ file: 'bundle.js', sourcemap: true }`) }))
    expect(await paths(project)).toEqual(['bundle.js', 'bundle.js.map'])
  })

  test.each(['shared', 'waybill()'])(
    'with %s in each config, the package holds what they all wrote, and no more',
    async (plugin) => {
      const project = bundlerProject(bundler)
      const value = `[${['lib', 'es'].map((dir) => config(`{ dir: '${dir}' }`, plugin))}]`
      await succeeds(project.build({ prelude: 'const shared = waybill()', value }))
      expect(await paths(project)).toEqual(['es/main.js', 'lib/main.js'])
    },
  )

  test('through the API it packs on close, once, and only if something was written', async () => {
    const project = bundlerProject(bundler, {
      'dist/old.js': 'old',
      'script.mjs': `import { ${bundler.entry} as bundle } from '${bundler.entry}'
        import waybill from 'waybill/${bundler.entry}'
        for (const steps of [['generate'], ['generate', 'write']]) {
          const plugins = [waybill({ onPacked: () => console.log('packed after', steps.join()) })]
          const build = await bundle({ input: 'src/main.js', plugins })
          for (const step of steps) await build[step]({ dir: 'dist' })
          await build.close()
          await build.close()
        }`,
    })
    const output = await succeeds(project.node(['script.mjs']))
    expect(output.match(/packed after .*/g)).toEqual(['packed after generate,write'])
  })
})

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

const [webpack, esbuild] = bundlersNamed('webpack', 'esbuild')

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
