import { describe, expect, test } from 'vitest'
import { bundlerProject, bundlersNamed } from '#support/bundlers'
import { readTree } from '#support/tree'
import { announced, fails, PACKAGE, succeeds } from '#support/workspace'
import { paths, script } from './script.ts'

describe.each(bundlersNamed('Rollup', 'Rolldown'))('the command of $name', (bundler) => {
  const config = (dir, input = 'src/main.js') =>
    `(await new Promise(setImmediate), { input: '${input}', plugins: [waybill()], output: { dir: '${dir}' } })`

  test('a promise of an array of configs gives one package, and none if the last fails', async () => {
    const project = bundlerProject(bundler)
    const value = (last) => `(async () => [${config('dist/es')}, ${config('dist/cjs', last)}])()`
    await fails(project.build({ value: value('src/nowhere.js') }))
    expect(project.has('release')).toBe(false)

    expect(announced(await succeeds(project.build({ value: value() })))).toHaveLength(1)
    expect(await paths(project)).toEqual(['cjs/main.js', 'es/main.js'])
  })
})

const ROLLUP = `import { rollup } from 'rollup'\nimport forRollup from 'waybill/rollup'`

describe('one record for each destination', () => {
  test('two bundlers feed one package, which is there when each call returns', async () => {
    const { project, codes } = await script(`${ROLLUP}
      await es('dist/node')
      fs.accessSync('${PACKAGE}')
      const bundle = await rollup({ input: 'src/main.js', plugins: [forRollup()] })
      await bundle.write({ dir: 'dist/web' })
      await bundle.close()`)
    expect(await paths(project)).toEqual(['node/main.js', 'web/main.js'])
    expect(codes).toEqual([])
  })

  test('builds that overlap are packed once', async () => {
    const { project, output } = await script(`await Promise.all([es('dist/a'), es('dist/b')])`)
    expect(announced(output)).toHaveLength(1)
    expect(await paths(project)).toEqual(['a/main.js', 'b/main.js'])
  })

  test('a failure that the script ignores keeps the rest from being packed, and that is said', async () => {
    const { project, codes } = await script(`
      await es('dist/a', waybill(), { entryPoints: ['nowhere.js'] }).catch(() => {})
      await es('dist/b')`)
    expect(project.has('release')).toBe(false)
    expect(codes).toEqual(['build/not-packed'])
  })

  test.each([
    ['a new plugin', 'waybill()'],
    ['the same plugin', 'plugin'],
  ])('once a package is taken away, the next build makes one of its own, with %s', async (_, second) => {
    const { project, codes } = await script(
      `const plugin = waybill(); await es('a', plugin); fs.renameSync('${PACKAGE}', 'a.zip'); await es('b', ${second})`,
    )
    expect(await paths(project)).toEqual(['main.js'])
    expect(codes).toEqual([])
  })

  test('a plugin whose `onPacked` moves the package goes on adding to it', async () => {
    const { project } = await script(`
      const plugin = waybill({ onPacked: () => fs.renameSync('${PACKAGE}', 'moved.zip') })
      await es('a', plugin); await es('b', plugin)`)
    expect(Object.keys(await project.packed('moved.zip'))).toEqual(['a/main.js', 'b/main.js'])
  })

  test('a Rollup bundle that is never closed is packed when the process ends', async () => {
    const { project } = await script(`${ROLLUP}
      await (await rollup({ input: 'src/main.js', plugins: [forRollup()] })).write({ dir: 'dist' })`)
    expect(await project.packed()).toEqual(readTree(project.path('dist')))
  })
})

describe('the safety net', () => {
  test('it names what changed after the pack, but not what the user excluded', async () => {
    const { output, codes } = await script(`
      await es('dist', waybill({ exclude: '*.map' }), { sourcemap: true, entryPoints: { a: 'src/main.js', b: 'src/main.js' } })
      fs.rmSync('dist/a.js'); fs.rmSync('dist/a.js.map')
      fs.appendFileSync('dist/b.js', '//'); fs.writeFileSync('dist/c.js', '')
      process.exit()`)
    expect(codes).toEqual(['build/changed-after-pack'])
    expect(output).toContain('added "dist/c.js"; changed "dist/b.js"; removed "dist/a.js". [')
  })

  test('a command that fails after the pack says that the package may be incomplete', async () => {
    const project = bundlerProject(bundlersNamed('esbuild')[0])
    const failing = (prelude, plugins) => fails(project.build({ prelude, plugins }))
    expect(await failing('process.exitCode = 1')).toContain('[build/failed-after-pack]')
    expect(await failing('', 'waybill({ onPacked: () => Promise.reject(new Error()) })')).not.toContain(
      '[build/',
    )
  })

  test('a command that replaces the package of a folder beside its own says so', async () => {
    const { again } = await script(
      `const [dir = 'dist/client', name = 'main'] = process.argv.slice(2)
      await es(dir, waybill(), { entryPoints: ['src/' + name + '.js'] })`,
      { 'src/server.js': '' },
    )
    expect((await again('dist/staging')).codes).toEqual([])
    expect((await again('dist/client')).codes).toEqual([])
    expect((await again('dist/server', 'server')).output).toMatch(
      /held "dist\/client", from another command, and now holds only "dist\/server"\. \[build\/replaced\]/,
    )
    expect((await again('dist/server', 'server')).codes).toEqual([])
    expect((await again('elsewhere')).codes).toEqual([])
  })

  test('a folder that a package names in `files` is watched too', async () => {
    const source = `await es('work', waybill({ packages: [{ files: 'site' }] })); fs.writeFileSync('site/a', 'newer')`
    expect((await script(source, { 'site/a': 'old' })).codes).toEqual(['build/changed-after-pack'])
  })

  test.each([
    [
      'a build that writes nothing itself',
      `await es('dist', waybill(), { write: false })`,
      'build/not-packed',
    ],
    [
      'a second build with other contents',
      `await es('dist'); await es('dist', waybill(), { banner: { js: '1' } })`,
      'build/replaced',
    ],
    [
      'an option that a later build lacks',
      `await es('a', waybill({ exclude: '*.map' })); await es('b')`,
      'build/mixed-options',
    ],
    [
      'a shared config that a later build lacks',
      `fs.writeFileSync('base.json', '{ "exclude": "*.map" }')
      await es('a', waybill({ extends: './base.json' })); await es('b')`,
      'build/mixed-options',
    ],
    [
      'an exit before the bundle is closed',
      `${ROLLUP}
      await (await rollup({ input: 'src/main.js', plugins: [forRollup()] })).write({ dir: 'dist' }); process.exit()`,
      'build/not-packed',
    ],
    [
      "Vite's plugin in Rollup",
      `${ROLLUP}
      await rollup({ input: 'src/main.js', plugins: [(await import('waybill/vite')).default()] })`,
      'build/wrong-import',
    ],
    [
      "esbuild's plugin in Rollup",
      `${ROLLUP}
      await rollup({ input: 'src/main.js', plugins: [waybill()] })`,
      'build/wrong-import',
    ],
    [
      'a folder that this build did not write',
      `await es('dist', waybill({ dir: 'src' }))`,
      'build/stale-folder',
    ],
  ])('it warns of %s', async (_, source, code) => {
    expect((await script(source)).codes).toEqual([code])
  })

  test.each([
    ['the same build twice', `await es('dist'); await es('dist')`],
    [
      'a cleanup in `onPacked`',
      `await es('dist', waybill({ onPacked: () => fs.rmSync('dist', { recursive: true }) }))`,
    ],
    [
      'a second build into the same folder for another package',
      `await es('dist', waybill({ file: 'a.zip' })); await es('dist', waybill({ file: 'b.zip' }), { banner: { js: '1' } })`,
    ],
  ])('it says nothing of %s', async (_, source) => {
    const { output, codes } = await script(source)
    expect(announced(output)).not.toEqual([])
    expect(codes).toEqual([])
  })
})

test('a config file that the options hide is named, unless they extend it', async () => {
  const source = `await es('dist', waybill({ outDir: 'x' }))
    await es('dist', waybill({ outDir: 'y', extends: './waybill.config.json' }))`
  const { project, output } = await script(source, { 'waybill.config.json': '{ "file": "site.zip" }' })
  expect(output.match(/.*\[config\/not-read\]/g)).toEqual([
    /^waybill.config.json: This file was not read.*`outDir`/,
  ])
  expect(['x/atlas-2.4.0.zip', 'y/site.zip'].filter(project.has)).toHaveLength(2)
})
