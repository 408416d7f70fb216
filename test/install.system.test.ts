import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, symlinkSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { prose } from '#support/data'
import { git, ROOT, run, succeed } from '#support/run'
import { readTree, tempTree } from '#support/tree'
import { zipTree } from '#support/zip'

const { devDependencies } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'))
const work = mkdtempSync(join(tmpdir(), 'waybill-install-'))
const source = join(work, 'source')
let tarball = ''

// A copy of the work tree, so that changes not yet committed are tested and the checkout's dist/ is left alone.
beforeAll(async () => {
  const files = (await git(ROOT, ['ls-files', '-z', '--cached', '--others', '--exclude-standard'])).split(
    '\0',
  )
  for (const file of files.filter((name) => name && existsSync(join(ROOT, name)))) {
    cpSync(join(ROOT, file), join(source, file))
  }
  await git(source, ['init', '-q'])
  await git(source, ['add', '-A'])
  await git(source, ['commit', '-q', '-m', 'Snapshot'])
  symlinkSync(join(ROOT, 'node_modules'), join(source, 'node_modules'))
  // Parsed as JSON, which also shows that the build prints nothing to standard output.
  const [{ filename }] = JSON.parse(
    await succeed('npm', ['pack', '--json', '--pack-destination', work], { cwd: source }),
  )
  tarball = join(work, filename)
})
afterAll(() => rmSync(work, { recursive: true, force: true }))

test('publint finds nothing in the tarball', async () => {
  const { publint } = await import('publint')
  const { messages } = await publint({
    pack: { tarball: new Uint8Array(readFileSync(tarball)).buffer },
    strict: true,
  })
  expect(messages).toEqual([])
})

const app = {
  'package.json': '{ "name": "app", "version": "1.0.0", "private": true, "type": "module" }',
  'index.html': '<h1>App</h1>',
  // Large enough for workers to start.
  'public/data.txt': Buffer.concat(Array(40).fill(prose(1_000_000))),
  'vite.config.ts': `import { defineConfig } from 'vite'
import waybill from 'waybill/vite'
process.on('worker', (worker) => worker.on('message', (done) => done && console.log('A worker answered')))
export default defineConfig({ plugins: [waybill()] })`,
  'waybill.config.ts': `import { defineConfig } from 'waybill'
// @ts-expect-error
defineConfig({ packages: [{ format: 'indefero', rules: [{ match: '*', lables: [] }] }] })
export default defineConfig({ packages: [{ format: 'archive' }, { format: 'indefero' }] })`,
  'tsconfig.json': JSON.stringify({
    compilerOptions: { strict: true, noEmit: true, module: 'nodenext', types: ['node'] },
    include: ['*.config.ts'],
  }),
}

test.each([
  ['the tarball', () => tarball],
  ['a git URL', () => `git+${pathToFileURL(source)}`],
])('installed from %s, `vite build` and `waybill pack` work, with types', async (_, spec) => {
  const options = { cwd: tempTree(app), env: { WAYBILL_THREADS: '2' } }
  const tools = ['vite', 'typescript', '@types/node'].map((name) => `${name}@${devDependencies[name]}`)
  await succeed('npm', ['install', '--save-dev', '--prefer-offline', spec(), ...tools], options)
  const npx = (...args) => succeed('npm', ['exec', '--no', '--', ...args], options)

  expect(await npx('vite', 'build')).toContain('A worker answered')
  const release = join(options.cwd, 'release')
  expect(await zipTree(join(release, 'app-1.0.0.zip'))).toEqual(readTree(join(options.cwd, 'dist')))

  const sums = readFileSync(join(release, 'SHA256SUMS'), 'utf8')
  rmSync(release, { recursive: true })
  await npx('waybill', 'pack')
  expect(readFileSync(join(release, 'SHA256SUMS'), 'utf8')).toBe(sums)

  expect(await run('npm', ['exec', '--no', '--', 'tsc'], options)).toMatchObject({ stdout: '', status: 0 })
})
