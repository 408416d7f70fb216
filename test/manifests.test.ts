import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { ROOT } from '#support/run'

const read = (path) => readFileSync(join(ROOT, path), 'utf8')
const root = JSON.parse(read('package.json'))

test("the root's dependencies are exactly those of the packages that it bundles", () => {
  const used = readdirSync(join(ROOT, 'packages'))
    .flatMap((name) => Object.entries(JSON.parse(read(`packages/${name}/package.json`)).dependencies ?? {}))
    .filter(([name]) => !name.startsWith('@waybill/'))
  const spelled = (entries) => new Set(entries.map((entry) => entry.join('@')))
  expect(spelled(Object.entries(root.dependencies))).toEqual(spelled(used))
})

test('the root uses no version that only pnpm understands', () => {
  expect(read('package.json')).not.toMatch(/"(workspace|catalog):/)
})

test('every bundler is an optional peer', () => {
  for (const name of Object.keys(root.peerDependencies))
    expect(root.peerDependenciesMeta[name]).toEqual({ optional: true })
})

test('the lockfile names no registry', () => {
  expect(read('pnpm-lock.yaml')).not.toMatch(/tarball:/)
})
