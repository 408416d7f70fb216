import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { isBuiltin } from 'node:module'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { ROOT } from '#support/run'

const read = (path) => readFileSync(join(ROOT, path), 'utf8')
const root = JSON.parse(read('package.json'))

test('the root depends on nothing, since every library is bundled', () => {
  expect([root.dependencies, root.optionalDependencies]).toEqual([undefined, undefined])
})

test('dist/ loads nothing but itself, Node and the bundlers', () => {
  const names = readdirSync(join(ROOT, 'dist'))
    // jiti's files hold the text of code that they generate.
    .filter((file) => file.endsWith('.cjs') && !['babel.cjs', 'jiti.cjs'].includes(file))
    .flatMap((file) => [...read(`dist/${file}`).matchAll(/require[$\d]*\(["'`]([\w@./:-]+)["'`]\)/g)])
    .map(([, name]) => name)
  expect(names).toContain('./lib-minimatch.cjs')
  const isThere = (name) =>
    name.startsWith('.')
      ? existsSync(join(ROOT, 'dist', name))
      : isBuiltin(name) || name in root.peerDependencies
  expect(names.filter((name) => !isThere(name))).toEqual([])
})

test('the root uses no version that only pnpm understands', () => {
  expect(read('package.json')).not.toMatch(/"(workspace|catalog):/)
})

test('every bundler is an optional peer, in any version', () => {
  for (const [name, range] of Object.entries(root.peerDependencies))
    expect([name, range, root.peerDependenciesMeta[name]]).toEqual([name, '*', { optional: true }])
})

test('the lockfile names no registry', () => {
  expect(read('pnpm-lock.yaml')).not.toMatch(/tarball:/)
})
