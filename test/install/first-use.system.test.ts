import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { git, ROOT, run } from '#support/run'
import { installed, tarball } from '#support/tarball'
import { tempTree } from '#support/tree'
import { zipEntries, zipTree } from '#support/zip'

const { devDependencies } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'))

let modules = ''
beforeAll(async () => {
  const tools = ['vite', '@types/node'].map((name) => `${name}@${devDependencies[name]}`)
  modules = join(await installed('with-vite', [await tarball(), ...tools]), 'node_modules')
})

const project = (tree) =>
  tempTree({
    'package.json': '{ "name": "app", "version": "1.0.0", "type": "module" }',
    node_modules: { link: modules },
    ...tree,
  })

const APP = {
  'index.html': '<script type="module" src="/main.js"></script>',
  'main.js': 'document.title = "App"',
  'public/notes.txt': 'Notes',
}

const app = (options, tree = {}) =>
  project({
    ...APP,
    'vite.config.js': `import waybill from 'waybill/vite'
      export default { plugins: [waybill(${JSON.stringify(options)})] }`,
    ...tree,
  })

/** Runs an installed command, and gives its status and all of its output. */
async function npx(cwd, command, ...args) {
  const { status, stdout, stderr } = await run(join(modules, '.bin', command), args, { cwd })
  return { status, output: stdout + stderr }
}

async function passes(...args) {
  const { status, output } = await npx(...args)
  expect(status, output).toBe(0)
  return output
}

const names = async (...path) => Object.keys(await zipTree(join(...path)))

test("the README's first screen gives a renamed zip without source maps, and its config has types", async () => {
  const [screen] = readFileSync(join(modules, 'waybill/README.md'), 'utf8').split('\n## ')
  const config = [...screen.matchAll(/```ts\n(.*?)```/gs)]
    .map(([, code]) => code)
    .find((code) => code.includes('exclude'))
  const cwd = project({
    ...APP,
    'vite.config.ts': config,
    'check.ts': `import { defineConfig, type Plugin } from 'vite'
      import waybill from 'waybill/vite'
      defineConfig({ plugins: [waybill() satisfies Plugin[]] })
      // @ts-expect-error
      waybill() satisfies string`,
    'tsconfig.json': JSON.stringify({
      compilerOptions: { strict: true, noEmit: true, module: 'nodenext', types: ['node'] },
    }),
  })
  await passes(cwd, 'vite', 'build', '--sourcemap')
  expect(readdirSync(join(cwd, 'dist/assets'))).toEqual([/\.js$/, /\.js\.map$/])
  expect(await names(cwd, 'release/site-1.0.0.zip')).toEqual([/^assets\/.*\.js$/, 'index.html', 'notes.txt'])
  const tsc = join(ROOT, 'node_modules/typescript/bin/tsc')
  expect(await run(process.execPath, [tsc], { cwd })).toMatchObject({ stdout: '', status: 0 })
})

describe("one package's options at the top", () => {
  const options = { file: 'x.zip', include: '*.{html,txt}', exclude: '*.txt', prefix: 'www', level: 0 }
  const DIST = { 'dist/index.html': 'a'.repeat(999), 'dist/notes.txt': '', 'dist/main.js': '' }
  async function expectStoredPage(file) {
    expect(await zipEntries(file)).toMatchObject([{ fileName: 'www/index.html', compressionMethod: 0 }])
  }

  test('work in a plugin', async () => {
    const cwd = app(options)
    await passes(cwd, 'vite', 'build')
    await expectStoredPage(join(cwd, 'release/x.zip'))
  })

  test('work in a config file', async () => {
    const cwd = project({ ...DIST, 'waybill.config.json': JSON.stringify(options) })
    await passes(cwd, 'waybill', 'pack')
    await expectStoredPage(join(cwd, 'release/x.zip'))
  })

  test.each([
    [[], 'release/app-1.0.0.zip'],
    [['dist', '-o', 'x.zip'], 'x.zip'],
  ])('work as flags, after %j', async (args, file) => {
    const cwd = project(DIST)
    const flags = '--include *.html --include *.txt --exclude *.txt --prefix www --level 0'.split(' ')
    await passes(cwd, 'waybill', 'pack', ...args, ...flags)
    await expectStoredPage(join(cwd, file))
  })

  test('are an error beside `packages`, which shows where they go', async () => {
    const result = await npx(app({ exclude: '*.txt', packages: [{}] }), 'vite', 'build')
    expect(result).toMatchObject({ status: 1, output: /files: \{ exclude: / })
  })

  test("are offered for another plugin's names", async () => {
    const { status, output } = await npx(
      app({ outFileName: 'x.zip', inDir: 'dist', pathPrefix: 'www' }),
      'vite',
      'build',
    )
    expect(status).toBe(1)
    for (const name of ['file', 'dir', 'prefix']) expect(output).toContain(`calls it "${name}"`)
  })
})

test('{mode} keeps staging and production apart', async () => {
  const cwd = app({ file: '{mode}.zip' })
  await passes(cwd, 'vite', 'build', '--mode', 'staging')
  await passes(cwd, 'vite', 'build')
  expect(readdirSync(join(cwd, 'release'))).toEqual(['SHA256SUMS', 'production.zip', 'staging.zip'])
})

test('ignoreFile needs no git, and exportIgnore agrees with git archive', async () => {
  const packages = [
    { id: 'ignore', file: 'ignore.zip', files: { dir: 'src', ignoreFile: '.distignore' } },
    { file: 'export.zip', files: { dir: 'src', exportIgnore: true } },
  ]
  const cwd = project({
    'waybill.config.json': JSON.stringify({ packages }),
    'src/.distignore': '.*\n*.log\n!keep.log\n',
    'src/.gitattributes': '.* export-ignore\n/tests export-ignore\n',
    'src/a.log': '',
    'src/keep.log': '',
    'src/tests/a.js': '',
  })
  await passes(cwd, 'waybill', 'pack', '--only', 'ignore')
  expect(await names(cwd, 'release/ignore.zip')).toEqual(['keep.log', 'tests/a.js'])

  for (const line of ['init -q', 'add src', 'commit -q -m Add', 'archive -o git.zip HEAD:src'])
    await git(cwd, line.split(' '))
  await passes(cwd, 'waybill', 'pack')
  expect(await names(cwd, 'release/export.zip')).toEqual(await names(cwd, 'git.zip'))
})

test('options in the plugin replace the config file, and the build says so', async () => {
  const cwd = app({ outDir: 'x' }, { 'waybill.config.json': '{ "packages": [{ "file": "other.zip" }] }' })
  expect(await passes(cwd, 'vite', 'build')).toMatch(/waybill\.config\.json.*not (read|loaded)/)
  expect(readdirSync(join(cwd, 'x'))).toEqual(['SHA256SUMS', 'app-1.0.0.zip'])
})

test('the installed monorepo example releases two apps into one folder', async () => {
  const cwd = project({})
  cpSync(join(modules, 'waybill/examples/monorepo'), cwd, { recursive: true })
  await Promise.all([
    passes(cwd, 'vite', 'build', 'apps/shop'),
    passes(cwd, 'vite', 'build', 'apps/admin', '--mode', 'staging'),
  ])
  expect(readFileSync(join(cwd, 'release/SHA256SUMS'), 'utf8').match(/\S+$/gm)).toEqual([
    'orchard-admin-0.9.2-staging.zip',
    'orchard-shop-3.1.0-production.zip',
  ])
})

test.each([
  ['vite', /waybill\/vite[\s\S]*plugins: \[/],
  ['astro', /waybill\/astro[\s\S]*integrations: \[/],
  ['@sveltejs/kit', /waybill\/vite[\s\S]*\[sveltekit\(\), waybill\(\)\]/],
])('init shows the lines for %s', async (dependency, lines) => {
  const manifest = { name: 'app', version: '1.0.0', devDependencies: { vite: '*', [dependency]: '*' } }
  const cwd = project({ 'package.json': JSON.stringify(manifest) })
  expect(await passes(cwd, 'waybill', 'init', '--yes')).toMatch(lines)
  expect(existsSync(join(cwd, 'waybill.config.ts'))).toBe(true)
})

test("--help lists the everyday commands apart from the formats'", async () => {
  const groups = (await passes(project({}), 'waybill', '--help')).split('\n\n')
  const groupOf = (name) => groups.findIndex((group) => group.includes(`\n  ${name}  `))
  const everyday = groupOf('pack')
  expect(everyday).toBeGreaterThan(0)
  expect(['verify', 'unpack', 'init', 'xip convert'].map(groupOf)).toEqual([
    everyday,
    everyday,
    everyday,
    everyday + 1,
  ])
})
