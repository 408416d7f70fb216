import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { dirname, join } from 'node:path'
import fastGlob from 'fast-glob'
import { beforeAll, describe, expect, test } from 'vitest'
import { ROOT, run } from '#support/run'
import { installed, tarball } from '#support/tarball'
import { tempTree } from '#support/tree'
import { gaps, optionsInSchema, optionsInTypes } from './hover-text.ts'

const { exports } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'))
const entryPoints = Object.keys(exports).filter((name) => exports[name].import)
const plugins = entryPoints.slice(1).map((name) => `waybill${name.slice(1)}`)

/** A project with Waybill and nothing else: no bundler, and not Node's types. */
let project = ''
let folder = ''
beforeAll(async () => {
  project = await installed('alone', [await tarball()])
  folder = join(project, 'node_modules/waybill')
})

const find = (glob) => fastGlob.sync(glob, { cwd: folder, dot: true })
const read = (path) => readFileSync(join(folder, path), 'utf8')

test('an install is one package of at most 6 MB', () => {
  expect(readdirSync(join(project, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual([
    'waybill',
  ])
  expect(find('**/node_modules/**')).toEqual([])
  const sizes = find('**').map((file) => statSync(join(folder, file)).size)
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(6e6)
  // As `du` counts, in whole blocks.
  expect(sizes.reduce((sum, size) => sum + Math.ceil(size / 4096) * 4096, 0)).toBeLessThan(6 * 2 ** 20)
})

test('every library that is bundled has its notice', () => {
  const named = find('dist/*.cjs').flatMap(
    (file) => /^\/\/ Includes (.*):/.exec(read(file))?.[1].split(', ') ?? [],
  )
  expect(named).toEqual(expect.arrayContaining(['valibot', 'minimatch', 'unplugin', 'vinyl']))
  const notices = read('dist/THIRD-PARTY-NOTICES.md')
  expect([...named, 'jiti', 'bzip2-wasm'].filter((name) => !notices.includes(`\n## ${name} `))).toEqual([])
  expect(notices).toContain(readFileSync(join(ROOT, 'node_modules/valibot/LICENSE.md'), 'utf8').trim())
})

test('publint finds nothing', async () => {
  const { publint } = await import('publint')
  const pack = { tarball: new Uint8Array(readFileSync(await tarball())).buffer }
  expect((await publint({ pack, strict: true })).messages).toEqual([])
})

test('arethetypeswrong finds nothing, under any module resolution', async () => {
  const tools = await installed('attw', ['@arethetypeswrong/cli@0.18.5'])
  const args = [await tarball(), '--format', 'json', '--no-definitely-typed', '--entrypoints', ...entryPoints]
  const { stdout } = await run(join(tools, 'node_modules/.bin/attw'), args)
  const { analysis } = JSON.parse(stdout)
  expect([Object.keys(analysis.entrypoints), analysis.problems]).toEqual([entryPoints, []])
})

test('`import` and `require` give the same functions', async () => {
  const script = `const assert = require('node:assert')
    ;(async () => {
      assert.deepStrictEqual({ ...(await import('waybill')) }, { ...require('waybill') })
      for (const name of ${JSON.stringify(plugins)}) {
        assert.equal(typeof require(name)(), 'object')
        assert.equal(String(require(name).name), (await import(name)).default.name)
      }
    })()`
  expect(await run(process.execPath, ['-e', script], { cwd: project })).toMatchObject({
    status: 0,
    stderr: '',
  })
})

test('the types compile, and catch a mistake, with no bundler installed', async () => {
  const source = `import { defineConfig } from 'waybill'
    // @ts-expect-error
    defineConfig({ packages: [{ format: 'indefero', rules: [{ match: '*', lables: [] }] }] })
    ${plugins
      .map(
        (name, index) => `import plugin${index}, { type Options as Options${index} } from '${name}'
        plugin${index}({ outDir: 'x' } satisfies Options${index})
        // @ts-expect-error
        plugin${index}({ outDir: 1 })`,
      )
      .join('\n')}`
  const compilerOptions = { strict: true, noEmit: true, module: 'node16', types: [], skipLibCheck: false }
  const cwd = tempTree({
    'node_modules/waybill': { link: folder },
    'a.mts': source,
    'a.cts': source,
    'tsconfig.json': JSON.stringify({ compilerOptions }),
  })
  const tsc = join(ROOT, 'node_modules/typescript/bin/tsc')
  expect(await run(process.execPath, [tsc], { cwd })).toMatchObject({ stdout: '', status: 0 })
})

describe('every option has hover text, with its default,', () => {
  test('in the types', () => {
    const options = optionsInTypes(folder, exports)
    expect(options.length).toBeGreaterThan(200)
    expect(gaps(options)).toEqual([])
  })

  test('in the JSON Schema', () => {
    const options = optionsInSchema(JSON.parse(read('schemas/waybill.config.schema.json')))
    expect(options.length).toBeGreaterThan(200)
    expect([...new Set(gaps(options))]).toEqual([])
  })
})

test('no link in the installed docs is dead', () => {
  const links = find('**/*.md')
    .filter((page) => !page.startsWith('dist/'))
    .flatMap((page) => [...read(page).matchAll(/\]\((?!https?:)([^)#]+)/g)].map(([, path]) => [page, path]))
  expect(links.length).toBeGreaterThan(100)
  expect(links.filter(([page, path]) => !existsSync(join(folder, dirname(page), path)))).toEqual([])
})
