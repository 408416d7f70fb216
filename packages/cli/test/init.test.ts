import { expect, test } from 'vitest'
import { project } from '#support/pack'
import { git, ROOT, waybill } from '#support/run'
import { readTree, tempTree } from '#support/tree'
import { detectProject } from '../src/init/detect-project.ts'
import { RECIPES } from '../src/init/recipes.ts'

const manifest = (fields) => ({ 'package.json': JSON.stringify({ name: 'atlas', ...fields }) })

test.each([
  [
    { 'vite.config.ts': '', 'rollup.config.js': '' },
    { tool: 'vite', toolFile: 'vite.config.ts' },
  ],
  [{ 'vite.config.ts': '', ...manifest({ devDependencies: { vitepress: '1' } }) }, { tool: 'vite' }],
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
])('what is detected in %j', async (tree, expected) => {
  expect(await detectProject(tempTree(tree))).toMatchObject(expected)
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
  [
    { 'vite.config.ts': "{ plugins: [a([1]), dts({ outDir: 'www/types' })], build: { outDir: 'www' } }" },
    'www',
  ],
  [{ 'vite.config.ts': "{ plugins: [dts({ outDir: 'dist/types' })] }" }, undefined],
  [building('esbuild a.js --outdir=out'), 'out'],
  [building('rollup a.js -o lib/a.js'), 'lib'],
  [{ 'vite.config.ts': "{ outDir: 'www-' + mode }" }, undefined],
  [{ 'vite.config.ts': "{ outDir: '../www' }" }, undefined],
  [{ 'rollup.config.js': "[{ dir: 'lib' }, { dir: 'es' }]" }, undefined],
  [building('esbuild a.js --outfile=b.js'), undefined],
])('the output of %j is %s', async (tree, dir) => {
  expect(await detectProject(tempTree(tree))).toMatchObject({ dir: dir ?? 'dist', dirAssumed: !dir })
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

const viteConfig = (from) => ({ 'vite.config.ts': `import x from '${from}'`, ...building('vite build') })

test.each([
  [building('react-router build'), 'react-router', 'vite.config.ts', 'vite', 'reactRouter()', 'build'],
  [{ 'nuxt.config.ts': '' }, 'nuxt', 'nuxt.config.ts', 'vite', 'vite: { plugins', '.output'],
  [
    viteConfig('@sveltejs/kit/vite'),
    'sveltekit',
    'vite.config.ts',
    'vite',
    'sveltekit(), waybill()',
    'build',
  ],
  [
    { 'astro.config.mjs': "{ outDir: './www' }" },
    'astro',
    'astro.config.mjs',
    'astro',
    'integrations',
    'www',
  ],
  [
    { 'docs/.vitepress/config.mts': '', ...building('vitepress build docs') },
    ...['vitepress', 'docs/.vitepress/config.mts', 'vite', 'vite: { plugins', 'docs/.vitepress/dist'],
  ],
  [building('wxt build'), 'wxt', 'wxt.config.ts', 'vite', 'vite: () =>', '.output/chrome-mv3'],
  [building('electron-vite build'), 'electron-vite', 'electron.vite.config.ts', 'vite', 'main: {', 'out'],
  [viteConfig('@crxjs/vite-plugin'), 'crxjs', 'vite.config.ts', 'vite', 'crx(', 'dist'],
  [building('tsup --out-dir lib'), 'tsup', 'tsup.config.ts', 'esbuild', 'esbuildPlugins', 'lib'],
  [{ 'rsbuild.config.js': '' }, 'rsbuild', 'rsbuild.config.js', 'rspack', 'tools: { rspack', 'dist'],
])('in %j it shows the lines for %s', async (tree, tool, file, entry, use, dir) => {
  const cwd = tempTree(tree)
  expect(JSON.parse((await waybill(['init', '--json'], { cwd })).stdout)).toMatchObject({
    tool,
    dir,
    add: {
      file,
      lines: expect.arrayContaining([`import waybill from 'waybill/${entry}'`, expect.stringContaining(use)]),
    },
  })
})

test('for Next it shows the script, and no plugin', async () => {
  const { stdout } = await waybill(['init'], { cwd: tempTree(building('next build')) })
  expect(stdout).toContain('package.json:\n  "build": "next build && waybill pack"\n\n')
})

test("a framework's config leaves the folder to the plugin, and `waybill run` still finds it", async () => {
  const cwd = project({ 'nuxt.config.ts': '', 'dist/stale': '', '.output/fresh': '' })
  await waybill(['init', '--language', 'json'], { cwd })
  expect(JSON.parse(readTree(cwd)['waybill.config.json']).packages[0]).not.toHaveProperty('files')
  const { artifacts } = JSON.parse((await waybill(['run', '--json'], { cwd })).stdout)
  expect(artifacts[0].entries).toEqual(['fresh'])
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
