import { describe, expect, test } from 'vitest'
import { bundlerProject, bundlersNamed } from '#support/bundlers'
import { readTree } from '#support/tree'
import { announced, fails, PACKAGE, succeeds, workspace } from '#support/workspace'

const paths = async (project) => Object.keys(await project.packed())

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

/** Runs a script in which `es(outdir, plugin, more)` is an esbuild build. */
async function script(source, tree = {}) {
  const project = workspace({
    'src/main.js': 'console.log("first")',
    'script.mjs': `import fs from 'node:fs'
      import { build } from 'esbuild'
      import waybill from 'waybill/esbuild'
      const es = (outdir, plugin = waybill(), more) =>
        build({ entryPoints: ['src/main.js'], outdir, plugins: [plugin], ...more })
      ${source}`,
    ...tree,
  })
  const output = await succeeds(project.node(['script.mjs']))
  return { project, output, codes: output.match(/(?<=\[)build\/[a-z-]+(?=\])/g) ?? [] }
}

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

  test('once a package is taken away, the next build makes one of its own', async () => {
    const { project, codes } = await script(
      `await es('a'); fs.renameSync('${PACKAGE}', 'a.zip'); await es('b')`,
    )
    expect(await paths(project)).toEqual(['main.js'])
    expect(codes).toEqual([])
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

describe('outputs that share a folder with other things', () => {
  const both = (dir, entry = 'src/main.js') =>
    `await Promise.all(['public', 'server'].map((name) => es('${dir}/' + name, waybill(), { entryPoints: ['${entry}'] })))`
  const BUILT = ['public/main.js', 'server/main.js']

  test.each([
    [
      'sources are left out',
      both('app', 'app/src/main.js'),
      { 'app/src/main.js': '1', 'app/notes.md': '' },
      BUILT,
      [],
    ],
    [
      'what may be sources is left out, with a warning',
      both('app'),
      { 'app/src/x.js': '' },
      BUILT,
      ['build/mixed-folder'],
    ],
    [
      'all of dist is output',
      both('dist'),
      { 'dist/types/a.d.ts': '' },
      [...BUILT, 'types/a.d.ts'],
      ['build/leftover'],
    ],
    [
      'an output folder that holds its own sources gives only what was written',
      `await es('app', waybill(), { entryPoints: ['app/src/main.js'] })`,
      { 'app/src/main.js': '1' },
      ['main.js'],
      [],
    ],
  ])('%s', async (_, source, tree, packed, expected) => {
    const { project, codes } = await script(source, tree)
    expect(await paths(project)).toEqual(packed)
    expect(codes).toEqual(expected)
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
