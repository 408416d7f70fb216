import { expect, test } from 'vitest'
import { project } from '#support/pack'
import { git, ROOT, waybill } from '#support/run'
import { readTree, tempTree } from '#support/tree'
import { RECIPES } from '../src/init/recipes.ts'
import { survey } from '../src/init/survey.ts'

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

test('it writes a typed config, shows the lines to add, and touches nothing else', async () => {
  const tree = { 'vite.config.js': 'export default {}', 'node_modules/waybill': { link: ROOT } }
  const cwd = project(tree)
  const before = readTree(cwd)
  expect(await waybill(['init'], { cwd })).toMatchObject({
    status: 0,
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
