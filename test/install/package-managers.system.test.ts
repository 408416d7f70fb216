import { existsSync, readFileSync, rmSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { describe, expect, test } from 'vitest'
import { prose } from '#support/data'
import { git, ROOT, run, succeed } from '#support/run'
import { installed, PNPM, repository, tarball } from '#support/tarball'
import { readTree, tempTree } from '#support/tree'
import { zipTree } from '#support/zip'

const { devDependencies } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'))
const BUN = `@oven/bun-${process.platform}-${process.arch === 'arm64' ? 'aarch64' : process.arch}`

/** Each manager's program, in the folder that `tools` installs, and what it takes to add a package and to run one. */
const MANAGERS = {
  npm: { add: ['install', '--save-dev', '--prefer-offline', '--no-audit'], exec: ['exec', '--no', '--'] },
  pnpm: { program: 'pnpm/bin/pnpm.cjs', add: ['add', '--save-dev', '--prefer-offline'], exec: ['exec'] },
  'Yarn 1': { program: 'yarn/bin/yarn.js', add: ['add', '--dev', '--prefer-offline'], exec: ['run'] },
  'Yarn PnP': { program: 'yarn4/bin/yarn.js', add: ['add', '--dev'], exec: ['run'] },
  Bun: { program: `${BUN}/bin/bun`, add: ['add', '--dev'], exec: ['run'] },
}

const tools = () =>
  installed('managers', [PNPM, 'yarn@1.22.22', 'yarn4@npm:@yarnpkg/cli-dist@4.18.1', `${BUN}@1.5.0`])

/** A project, and the commands of a package manager in it. Each gives its status and output. */
async function projectWith(name, tree) {
  const { program, add, exec } = MANAGERS[name]
  const command = program ? join(await tools(), 'node_modules', program) : 'npm'
  const registry = (await succeed('npm', ['config', 'get', 'registry'])).trim()
  const cwd = tempTree({ 'package.json': '{ "name": "app", "version": "1.0.0", "type": "module" }', ...tree })
  const env = {
    WAYBILL_THREADS: '2',
    // To build a git dependency, pnpm runs `pnpm`.
    PATH: `${join(await tools(), 'node_modules/.bin')}${delimiter}${process.env.PATH}`,
    // The Yarns have a registry of their own.
    ...(name === 'Yarn 1' && { YARN_REGISTRY: registry }),
    ...(name === 'Yarn PnP' && { YARN_NPM_REGISTRY_SERVER: registry, YARN_ENABLE_TELEMETRY: '0' }),
    DO_NOT_TRACK: '1',
  }
  const call = async (...args) => {
    const { status, stdout, stderr } = await run(command, args, { cwd, env })
    return { status, output: stdout + stderr }
  }
  return { cwd, call, add: (...args) => call(...add, ...args), exec: (...args) => call(...exec, ...args) }
}

/** The output of a command that must succeed. */
async function passes(command) {
  const { status, output } = await command
  expect(status, output).toBe(0)
  return output
}

const APP = {
  'index.html': '<h1>App</h1>',
  'public/data.txt': Buffer.concat(Array(20).fill(prose(1_000_000))),
  'public/small/data.txt': prose(100_000),
  'vite.config.ts': `import waybill from 'waybill/vite'
    export default { plugins: [waybill()] }`,
  'waybill.config.ts': `import { type Config, defineConfig } from 'waybill'
    process.on('worker', (worker) => worker.on('message', (done) => done && console.log('A worker answered')))
    const packages: Config['packages'] = [{ file: 'app.zip' }, { file: 'small.tar.bz2', files: { include: 'small/**' } }]
    export default defineConfig({ packages, cache: false })`,
}

const sums = (cwd) => readFileSync(join(cwd, 'release/SHA256SUMS'), 'utf8')

test.each(Object.keys(MANAGERS))(
  'from the tarball, with %s: a TypeScript config, a worker and tar.bz2, in Vite and on the command line',
  async (name) => {
    const { cwd, add, exec } = await projectWith(name, APP)
    await passes(add(`waybill@file:${await tarball()}`, `vite@${devDependencies.vite}`))
    expect(existsSync(join(cwd, '.pnp.cjs'))).toBe(name === 'Yarn PnP')

    expect(await passes(exec('vite', 'build'))).toContain('A worker answered')
    expect(await zipTree(join(cwd, 'release/app.zip'))).toEqual(readTree(join(cwd, 'dist')))
    await succeed('bzip2', ['--test', 'release/small.tar.bz2'], { cwd })

    const fromVite = sums(cwd)
    rmSync(join(cwd, 'release'), { recursive: true })
    expect(await passes(exec('waybill', 'pack'))).toContain('A worker answered')
    expect(sums(cwd)).toBe(fromVite)
    await passes(exec('waybill', 'verify', 'release/small.tar.bz2'))
  },
)

test.each(['vite@2.9.18', 'vite@6.0.0', 'rollup@2.79.2'])('npm installs it beside %s', async (bundler) => {
  const { add } = await projectWith('npm', {})
  await passes(add('--dry-run', '--strict-peer-deps', bundler, await tarball()))
})

describe('from a git URL', () => {
  const url = async () => `git+${pathToFileURL(await repository())}`
  const files = { 'dist/a.txt': 'a' }

  test.each([
    ['npm', 'URL'],
    ['pnpm', '--allow-build=waybill@URL#COMMIT URL#COMMIT'],
    ['Bun', '--trust URL'],
  ])('%s builds it, given %s', async (name, line) => {
    const { cwd, add, exec } = await projectWith(name, files)
    const values = { URL: await url(), COMMIT: (await git(await repository(), ['rev-parse', 'HEAD'])).trim() }
    await passes(add(...line.split(' ').map((word) => word.replace(/URL|COMMIT/g, (key) => values[key]))))
    await passes(exec('waybill', 'pack'))
    expect(await zipTree(join(cwd, 'release/app-1.0.0.zip'))).toEqual({ 'a.txt': 'a' })
    expect(existsSync(join(cwd, 'node_modules/waybill/node_modules/tsdown'))).toBe(false)
  })

  test('an install that was not built says so, on the command line and in a config', async () => {
    const { cwd, add, exec } = await projectWith('Bun', files)
    await passes(add(await url()))
    const said = { status: 1, output: /installed but not built[\s\S]*bun add -d --trust/ }
    expect(await exec('waybill', 'pack')).toMatchObject(said)
    for (const code of [
      "import { pack } from 'waybill'",
      "import 'waybill/rollup'",
      "require('waybill/webpack')",
    ]) {
      const type = code.startsWith('import') ? 'module' : 'commonjs'
      const { status, stderr } = await run(process.execPath, [`--input-type=${type}`, '-e', code], { cwd })
      expect({ status, output: stderr }).toMatchObject(said)
    }
  })
})
