import { mkdtempSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, inject, test, vi } from 'vitest'
import { noise, prose } from '#support/data'
import { succeed } from '#support/run'
import { tarball } from '#support/tarball'
import { readTree, writeTree } from '#support/tree'
import { zipTree } from '#support/zip'
import { windowsIn } from './wine.ts'

const BIN = '../node_modules/waybill/bin/waybill.cjs'
const MANIFEST = { 'package.json': '{ "name": "app", "version": "1.0.0", "type": "module" }' }

let windows = {}
beforeAll(async () => {
  windows = await windowsIn(join(inject('sharedFolder'), 'wine'))
  // The bundlers' native code does not load under Wine. As WebAssembly, one install serves both systems.
  const overrides = { rollup: 'npm:@rollup/wasm-node@^4', esbuild: 'npm:esbuild-wasm@^0.27' }
  const cwd = writeTree(join(windows.drive, 'My projects'), { 'package.json': JSON.stringify({ overrides }) })
  await succeed('npm', ['install', '--prefer-offline', '--no-audit', await tarball(), 'vite@7'], { cwd })
})
afterAll(() => windows.stop?.())

const project = (tree) =>
  writeTree(mkdtempSync(join(windows.drive, 'My projects/é-')), { ...MANIFEST, ...tree })

/** Runs node.exe, which must succeed with no warning, and gives its output. */
async function onWindows(cwd, ...args) {
  const { status, output } = await windows.node(cwd, ...args).done
  expect(status, output).toBe(0)
  expect(output).not.toMatch(/warning/i)
  return output
}

/** Runs the same on Windows and on Linux, in two projects that must end up alike. Gives the one of Windows. */
async function onBoth(tree, ...args) {
  const [cwd, linux] = [project(tree), project(tree)]
  const [output] = await Promise.all([
    onWindows(cwd, ...args),
    succeed(process.execPath, args, { cwd: linux }),
  ])
  expect(readTree(cwd)).toEqual(readTree(linux))
  return { cwd, output }
}

const DIST = {
  'dist/index.html': '<h1>@VERSION@</h1>\r\n',
  'dist/assets/é ü.js': prose(300_000),
  'dist/assets/main.js.map': '{}',
  'dist/assets/Zebra.png': noise(50_000),
  'dist/empty/': '',
}

test('it is Windows that runs', async () => {
  expect(await onWindows(project({}), '-p', 'process.platform + process.cwd()')).toMatch(
    /^win32C:\\My projects\\é-/,
  )
})

test('pack writes the same bytes as on Linux, and verify and unpack read them', async () => {
  const files = ['a.zip', 'a.tar.gz', 'a.tar.bz2', 'linux/a.tgz']
  const config = `import { type Config, defineConfig } from 'waybill'
    const files = { dir: 'dist', exclude: '**/*.map', mode: { 'index.html': 0o755 } }
    const packages: Config['packages'] = ${JSON.stringify(files)}.map((file) => ({ file, files }))
    export default defineConfig({ packages: [...packages, { format: 'indefero', file: 'forge.zip' }] })`
  const { cwd } = await onBoth({ ...DIST, 'waybill.config.ts': config }, BIN, 'pack')
  const { 'assets/main.js.map': _, ...packed } = readTree(join(cwd, 'dist'))

  for (const file of ['linux\\a.tgz', 'forge.zip']) await onWindows(cwd, BIN, 'verify', `release\\${file}`)
  for (const file of ['a.zip', 'a.tar.bz2']) {
    await onWindows(cwd, BIN, 'unpack', `release\\${file}`, '-d', `out\\${file}`)
    expect(readTree(join(cwd, 'out', file))).toEqual(packed)
  }
})

test('a worker compresses the same bytes as on Linux', async () => {
  const script = `import { pack } from 'waybill'
    process.env.WAYBILL_THREADS = '2'
    process.on('worker', (worker) => worker.on('message', (done) => done && console.log('A worker answered')))
    await pack({ cache: false })`
  const large = Buffer.concat(Array(24).fill(prose(1_000_000)))
  const { output } = await onBoth({ 'dist/large.txt': large, 'pack.js': script }, 'pack.js')
  expect(output).toContain('A worker answered')
})

test('the tasks leave the same files as on Linux', async () => {
  const tasks = [
    { task: 'mkdir', dir: 'stage/logs' },
    { task: 'copy', files: 'dist', to: 'stage' },
    { task: 'replace', files: 'stage/index.html', tokens: { '@VERSION@': '{version}' } },
    { task: 'move', files: 'stage/assets/*.png', to: 'stage/images' },
    { task: 'move', file: 'stage/images/Zebra.png', tofile: 'stage/images/zebra.png' },
    { task: 'delete', dir: 'stage', include: '**/*.map' },
    { task: 'exec', command: 'node', args: ['write.cjs', 'a "b" & %PATH% c\\'], cwd: 'tools' },
    { task: 'zip', file: 'out/stage.zip', files: 'stage' },
    { task: 'tar', file: 'out/stage.tar.gz', files: 'stage' },
    { task: 'checksum', files: 'out/*', file: 'out/SUMS' },
    { task: 'unpack', file: 'out/stage.zip', to: 'copy' },
    { task: 'pack', dir: 'stage' },
    { task: 'verify' },
    { task: 'delete', dir: 'stage' },
  ]
  const { cwd } = await onBoth(
    {
      ...DIST,
      'tools/write.cjs': "require('fs').writeFileSync('../stage/argument.txt', process.argv[2])",
      'waybill.config.json': JSON.stringify({ targets: { default: { tasks } } }),
    },
    BIN,
    'run',
  )
  expect(readTree(join(cwd, 'copy'))).toMatchObject({
    'index.html': '<h1>1.0.0</h1>\r\n',
    'argument.txt': 'a "b" & %PATH% c\\',
  })
})

test('a Vite build ends with the same package as on Linux', async () => {
  const app = {
    'index.html': '<script type="module" src="/src/main.js"></script>',
    'src/main.js': 'document.title = "App"',
    'public/robots.txt': '',
    'vite.config.js': `import waybill from 'waybill/vite'
      export default { cacheDir: '../cache', plugins: [waybill()] }`,
  }
  const { cwd } = await onBoth(app, '../node_modules/vite/bin/vite.js', 'build')
  expect(await zipTree(join(cwd, 'release/app-1.0.0.zip'))).toEqual(readTree(join(cwd, 'dist')))
})

// The flag is libuv's UV_FS_O_EXLOCK.
test.each([
  ['lets others read it', 0],
  ['shares it with nobody', 0x10000000],
])(
  'a package that is open in a program that %s fails the run, and the earlier release stays whole',
  async (_, flags) => {
    const config = JSON.stringify({ packages: [{ file: 'a.zip' }, { file: 'b.zip' }, { file: 'c.zip' }] })
    const cwd = project({ 'dist/a.txt': 'old', 'waybill.config.json': config })
    await succeed(process.execPath, [BIN, 'pack'], { cwd })
    const earlier = readTree(join(cwd, 'release'))
    writeTree(cwd, { 'dist/a.txt': 'new' })

    const hold = `fs.openSync('release/b.zip', ${flags}); console.log('open')
    setInterval(() => fs.existsSync('close') && process.exit(), 50)`
    const viewer = windows.node(cwd, '-e', hold)
    await vi.waitFor(() => expect(viewer.output()).toContain('open'), { timeout: 60_000 })
    expect(await windows.node(cwd, BIN, 'pack').done).toMatchObject({
      status: 1,
      output: /b\.zip[\s\S]*program/,
    })
    expect(readTree(join(cwd, 'release'))).toEqual(earlier)

    writeTree(cwd, { close: '' })
    await viewer.done
    await onWindows(cwd, BIN, 'pack')
    expect(await zipTree(join(cwd, 'release/b.zip'))).toEqual({ 'a.txt': 'new' })
  },
)
