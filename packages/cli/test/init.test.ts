import { expect, test } from 'vitest'
import { project } from '#support/pack'
import { git, ROOT, waybill } from '#support/run'
import { readTree, tempTree } from '#support/tree'
import { survey } from '../src/init/detect-project.ts'
import { RECIPES } from '../src/init/recipes.ts'

const manifest = (fields) => ({ 'package.json': JSON.stringify({ name: 'atlas', ...fields }) })

test.each([
  [
    { 'vite.config.ts': '', 'rollup.config.js': '' },
    { tool: 'vite', toolFile: 'vite.config.ts' },
  ],
  [{ 'gulpfile.js': 'require("gulp")' }, { tool: 'gulp', commonJs: true }],
  [
    { 'vite.config.ts': '', ...manifest({ scripts: { build: 'tsc && webpack' } }), 'yarn.lock': '' },
    { tool: 'webpack', builder: 'yarn' },
  ],
  [manifest({ devDependencies: { '@rspack/core': '2' } }), { tool: 'rspack' }],
  [{ 'package.json': '\ufeff{ "devDependencies": { "esbuild": "1" } }' }, { tool: 'esbuild' }],
  [
    { 'build.xml': '', 'build/a': '' },
    { tool: 'ant', dir: 'build' },
  ],
  [manifest({ scripts: { build: 'waybill run' } }), { tool: 'none', builder: undefined, dir: 'dist' }],
])('the survey of %j', async (tree, expected) => {
  expect(await survey(tempTree(tree))).toMatchObject(expected)
})

const building = (build) => manifest({ scripts: { build } })

test.each([
  [{ 'vite.config.ts': "// outDir: 'old',\r\nbuild: {\r\n outDir: './www/'\r\n}" }, 'www'],
  [
    {
      'vite.config.ts': "{ outDir: 'www' }",
      ...building('tsc --outDir lib && vite build --outDir "my site"'),
    },
    'my site',
  ],
  [{ 'vite.config.ts': "[{ outDir: 'out/client' }, { outDir: 'out/server' }]" }, 'out'],
  [{ 'vite.config.js': "import { sveltekit } from '@sveltejs/kit/vite'" }, 'build'],
  [
    { 'webpack.config.js': "{ path: path.resolve(__dirname, 'public', 'js'), publicPath: '/' }" },
    'public/js',
  ],
  [{ 'rollup.config.js': "output: [{ file: 'lib/a.cjs' }, { file: `lib/a.mjs` }]" }, 'lib'],
  [building('esbuild a.js --outdir=out'), 'out'],
  [building('rollup a.js -o lib/a.js'), 'lib'],
  [{ 'vite.config.ts': "{ outDir: 'www-' + mode }" }, undefined],
  [{ 'vite.config.ts': "{ outDir: '../www' }" }, undefined],
  [{ 'rollup.config.js': "[{ dir: 'lib' }, { dir: 'es' }]" }, undefined],
  [building('esbuild a.js --outfile=b.js'), undefined],
])('the output of %j is %s', async (tree, dir) => {
  expect(await survey(tempTree(tree))).toMatchObject({ dir: dir ?? 'dist', dirAssumed: !dir })
})

test('the config packs the folder that the build writes to, and no ignored file as source', async () => {
  const cwd = project({
    'vite.config.js': "export default { build: { outDir: 'www' } }",
    '.gitignore': 'dist\nsecrets.json',
    'secrets.json': '',
    'dist/stale': '',
    'www/fresh': '',
  })
  await git(cwd, ['init'])
  const { stderr } = await waybill(['init', '--packages', 'zip,source'], { cwd })
  expect(stderr).toContain('Build output: www\n')
  const { artifacts } = JSON.parse((await waybill(['run', '--json'], { cwd })).stdout)
  expect(artifacts.map(({ entries }) => entries)).toEqual([
    ['fresh'],
    ['.gitignore', 'package.json', 'vite.config.js', 'waybill.config.ts'].map(
      (name) => `atlas-2.4.0/${name}`,
    ),
  ])
})

test("for SvelteKit, the line to add names the adapter's folder", async () => {
  const cwd = project({ 'vite.config.js': "import { sveltekit } from '@sveltejs/kit/vite'" })
  expect((await waybill(['init'], { cwd })).stdout).toContain("waybill({ dir: 'build' })")
})

test('it writes a typed config, shows the lines to add, and touches nothing else', async () => {
  const tree = { 'vite.config.js': 'export default {}', 'node_modules/waybill': { link: ROOT } }
  const cwd = project(tree)
  const before = readTree(cwd)
  expect(await waybill(['init'], { cwd })).toMatchObject({
    status: 0,
    stderr: /Build output: dist \(assumed/,
    stdout:
      /Add this to vite.config.js:\n {2}import waybill from 'waybill\/vite'\n {2}plugins: \[waybill\(\)\]/,
  })
  expect(readTree(cwd)).toEqual({
    ...before,
    'waybill.config.ts': /^import \{ defineConfig \} from 'waybill'\n/,
  })
  expect((await waybill(['run', '--list'], { cwd })).stdout).toContain('release')
})

test('it overwrites no config, in any language', async () => {
  const cwd = project({ 'waybill.config.json': '{}' })
  const before = readTree(cwd)
  expect(await waybill(['init', '--yes'], { cwd })).toMatchObject({
    status: 1,
    stderr: /init\/config-exists/,
  })
  expect(await waybill(['init', '--packages', 'zip,sorce'], { cwd })).toMatchObject({
    status: 2,
    stderr: /"source"/,
  })
  expect(readTree(cwd)).toEqual(before)
})

test.each([
  ['ts', Object.keys(RECIPES), { version: '1.0.0', scripts: { build: 'node -e 0' } }],
  ['js', ['indefero', 'easyextension'], {}],
  ['json', ['tar'], {}],
])('a %s config for %j packs and verifies as it is written', async (language, kinds, fields) => {
  const cwd = tempTree({ ...manifest(fields), "it's out/index.html": 'home' })
  for (const args of [['init'], ['add', '.'], ['commit', '-m', 'Start']]) await git(cwd, args)
  await waybill(['init', '--packages', kinds.join(), '--language', language, '--dir', "it's out"], { cwd })
  const { targets, artifacts, diagnostics } = JSON.parse((await waybill(['run', '--json'], { cwd })).stdout)
  expect(diagnostics.filter(({ severity }) => severity !== 'notice')).toEqual([])
  expect(targets.at(-1)).toMatchObject({ name: 'release', status: 'done' })
  expect(artifacts.length).toBe(kinds.length + (language === 'js' ? 1 : 0))
})
