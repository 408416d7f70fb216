import { join, relative } from 'node:path'
import { describe, expect, test } from 'vitest'
import { bundlerProject, bundlersNamed, writesLate } from '#support/bundlers'
import { prose } from '#support/data'
import { ROOT } from '#support/run'
import { readTree } from '#support/tree'
import { announced, fails, PACKAGE, succeeds } from '#support/workspace'

const APP = {
  'index.html': '<script type="module" src="/src/main.js"></script>',
  'src/server.js': 'export const render = () => "page"',
}
const SERVER = `{ outDir: 'dist/server', rollupOptions: { input: 'src/server.js' } }`
const environments = (plugins, builder = '{}') =>
  `{ plugins: [${plugins}], builder: ${builder}, environments: { client: { build: { outDir: 'dist/client' } }, ssr: { build: ${SERVER} } } }`

async function expectOneWholePackage(project, output) {
  expect(announced(output)).toHaveLength(1)
  expect(await project.packed()).toEqual(readTree(project.path('dist')))
}

function runScript(project, source) {
  project.write({
    'script.mjs': `import * as vite from 'vite'\nimport waybill from 'waybill/vite'\n${source}`,
  })
  return project.node(['script.mjs'])
}

describe.each(bundlersNamed('Vite 8', 'Vite 7', 'Vite 6'))('$name', (vite) => {
  test('client and server environments give one package', async () => {
    const project = bundlerProject(vite, APP)
    const output = await succeeds(project.build({ value: environments('waybill()') }))
    await expectOneWholePackage(project, output)
    expect(await project.packed()).toMatchObject({
      'client/index.html': /script/,
      'server/server.js': /page/,
    })
  })

  test('a build inside another, and what the outer one writes when it closes, give one package', async () => {
    const project = bundlerProject(vite, APP)
    const nest = `{ name: 'nest', async writeBundle() {
      if (!this.environment.config.build.ssr) return
      await (await import('vite')).build({ configFile: 'vite.config.mjs', build: { ssr: false, outDir: 'dist/client' } })
    } }`
    const plugins = [nest, 'waybill({ onPacked() {} })', vite.late(writesLate('dist/late.txt'))]
    const value = `{ plugins: [${plugins}], build: { ssr: 'src/server.js', outDir: 'dist/server' } }`
    await expectOneWholePackage(project, await succeeds(project.build({ value })))
    expect(await project.packed()).toHaveProperty(['client/index.html'])
  })

  test('the dev server, the preview server and `write: false` write nothing', async () => {
    const project = bundlerProject(vite, { ...APP, 'dist/old.html': 'old' })
    const script = `
      const config = { plugins: [waybill()], optimizeDeps: { noDiscovery: true } }
      const server = await vite.createServer({ ...config, server: { middlewareMode: true, ws: false } })
      await server.transformRequest('/src/main.js')
      await server.close()
      await (await vite.preview({ ...config, preview: { host: '127.0.0.1', port: 0 } })).close()
      await vite.build({ ...config, build: { write: false } })
      await (await vite.createBuilder({ ...config, build: { write: false } }, null)).buildApp()`
    await succeeds(runScript(project, script))
    expect(project.has('release')).toBe(false)
  })
})

const [vite] = bundlersNamed('Vite 8')

test('an app with its root elsewhere, a public folder and the legacy plugin gives one package', async () => {
  const project = bundlerProject(vite, {
    'web/index.html': '<script type="module" src="../src/main.js"></script>',
    'web/public/robots.txt': 'Allow: /',
    'web/public/.well-known/x': 'x',
  })
  const prelude = `import legacy from '@vitejs/plugin-legacy'`
  const value = `{ root: 'web', plugins: [waybill(), legacy({ polyfills: false })], build: { outDir: path.resolve('dist') } }`
  await expectOneWholePackage(project, await succeeds(project.build({ prelude, value })))
  const packed = await project.packed()
  expect(packed).toMatchObject({ 'robots.txt': 'Allow: /', '.well-known/x': 'x', 'index.html': /nomodule/ })
})

test("built into the project's root, the package has the public files and no source", async () => {
  const project = bundlerProject(vite, { 'src/index.html': 'home', 'src/public/robots.txt': 'Allow: /' })
  await succeeds(project.build({ value: `{ root: 'src', plugins: [waybill()], build: { outDir: '..' } }` }))
  expect(await project.packed()).toEqual({ 'index.html': 'home', 'robots.txt': 'Allow: /' })
})

test('a library in two formats gives one package', async () => {
  const project = bundlerProject(vite)
  const value = `{ plugins: [waybill()], build: { lib: { entry: 'src/main.js', formats: ['es', 'cjs'] } } }`
  await expectOneWholePackage(project, await succeeds(project.build({ value })))
  expect(Object.keys(await project.packed())).toEqual(['atlas.cjs', 'atlas.js'])
})

test('a second environment that fails leaves no package of the first', async () => {
  const project = bundlerProject(vite, { ...APP, 'src/server.js': 'import "./nowhere.js"' })
  expect(await fails(project.build({ value: environments('waybill()') }))).toContain('nowhere.js')
  expect(project.has('dist/client/index.html')).toBe(true)
  expect(project.has('release')).toBe(false)
})

test('what a framework writes after building its environments is packed', async () => {
  const project = bundlerProject(vite, APP)
  const builder = `{ buildApp: (builder) => Promise.all(Object.values(builder.environments).map((one) => builder.build(one))) }`
  const framework = `{ name: 'framework', buildApp: { order: 'post', handler: ${writesLate('dist/routes.json')} } }`
  const output = await succeeds(project.build({ value: environments(['waybill()', framework], builder) }))
  await expectOneWholePackage(project, output)
  expect(await project.packed()).toHaveProperty(['routes.json'])
})

test("a framework's working folder gets a warning, and `dir` names the finished site", async () => {
  const project = bundlerProject(vite, { 'build/index.html': 'old' })
  const dir = `'.svelte-kit/output'`
  expect(await succeeds(project.build({ dir }))).toContain('[build/working-folder]')
  const plugins = [`waybill({ dir: 'build', quiet: true })`, vite.late(writesLate('build/index.html'))]
  const output = await succeeds(project.build({ dir, plugins }))
  expect(output).not.toMatch(/waybill|release/)
  expect(await project.packed()).toEqual({ 'index.html': 'late' })
})

test('inside Astro, which writes its pages later, it warns and packs nothing', async () => {
  const project = bundlerProject(vite)
  const output = await succeeds(project.build({ plugins: `waybill(), { name: 'astro:build' }` }))
  expect(output.match(/build\/too-early/g)).toHaveLength(1)
  expect(project.has('release')).toBe(false)
})

test('build() packs before it returns: after a failure, twice over, and side by side', async () => {
  const project = bundlerProject(vite, APP)
  const script = `
    import { renameSync } from 'node:fs'
    const plugins = [waybill()]
    await vite.build({ plugins: [plugins, ${vite.failing[1]}] }).catch(() => console.log('failed'))
    for (const name of ['one', 'two']) {
      await vite.build({ plugins })
      renameSync('${PACKAGE}', 'release/' + name + '.zip')
    }
    await Promise.all(['left', 'right'].map(async (name) => {
      await vite.build({ plugins: [waybill({ packages: [{ file: () => name + '.zip' }] })], build: { outDir: name } })
      renameSync('release/' + name + '.zip', name + '.zip')
    }))`
  expect(announced(await succeeds(runScript(project, script)))).toHaveLength(4)
  for (const file of ['release/one.zip', 'release/two.zip', 'left.zip', 'right.zip']) {
    expect(await project.packed(file)).toEqual(readTree(project.path('dist')))
  }
})

test('`vitest run` writes nothing', async () => {
  const project = bundlerProject(vite, { 'dist/old.html': 'old', 'a.test.js': 'test("runs", () => {})' })
  project.configure({ value: '{ plugins: [waybill()], test: { globals: true } }' })
  const output = await succeeds(project.node([join(ROOT, 'node_modules/vitest/vitest.mjs'), 'run']))
  expect(output).toContain('1 passed')
  expect(project.has('release')).toBe(false)
})

test.each(['imported', 'inlined'])('workers start from a bundled config, with Waybill %s', async (how) => {
  const project = bundlerProject(vite, {
    ...APP,
    'public/large.txt': Buffer.concat(Array(24).fill(prose(1e6))),
  })
  const from = how === 'imported' ? 'waybill/vite' : relative(project.root, join(ROOT, 'entry/vite.js'))
  const prelude = `import plugin from ${JSON.stringify(from)}
    process.on('worker', (worker) => worker.on('message', (done) => done && console.log('a worker answered')))`
  const output = await succeeds(
    project.build(
      { prelude, value: '{ plugins: [plugin({ cache: false })] }' },
      { env: { WAYBILL_THREADS: '2' } },
    ),
  )
  expect(output).toContain('a worker answered')
  expect((await project.packed())['large.txt']).toHaveLength(24e6)
})

test('for the dev server, the plugin loads no file but its own', async () => {
  const project = bundlerProject(vite, {
    'trace.mjs': `import { writeSync } from 'node:fs'
      export const load = (url, context, next) => (writeSync(1, url + '\\n'), next(url, context))`,
    'script.mjs': `import { createRequire, register } from 'node:module'
      register('./trace.mjs', import.meta.url);
      (await import('waybill/vite')).default()
      for (const file in createRequire(import.meta.url).cache) console.log(file)`,
  })
  expect((await succeeds(project.node(['script.mjs']))).trim().split('\n')).toEqual([/\/entry\/vite\.js$/])
})

test("the options for one package take Vite's mode, and the config is loaded once", async () => {
  const project = bundlerProject(vite, {
    'waybill.config.mjs': `console.log('loaded')
      export default { file: 'site-{mode}.zip', exclude: '**/*.map', prefix: 'www' }`,
  })
  const value = `{ mode: 'staging', plugins: [waybill()], build: { sourcemap: true, lib: { entry: 'src/main.js', formats: ['es'] } } }`
  expect((await succeeds(project.build({ value }))).match(/loaded/g)).toHaveLength(1)
  expect(Object.keys(await project.packed('release/site-staging.zip'))).toEqual(['www/atlas.js'])
})
