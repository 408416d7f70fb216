import { cpSync, readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { basename, delimiter, join } from 'node:path'
import { expect, test } from 'vitest'
import { startIndefero } from '#support/indefero'
import { ROOT, succeed } from '#support/run'
import { readTree, tempTree, writeTree } from '#support/tree'
import { zipTree } from '#support/zip'

/** Runs one of an example's npm scripts in a copy of it, and returns the copy. */
async function runExample(name, script, env = {}) {
  const [source, cwd] = [join(ROOT, 'examples', name), tempTree()]
  const filter = (path) => !['node_modules', 'dist', 'release'].includes(basename(path))
  cpSync(source, cwd, { recursive: true, filter })
  // pnpm's commands find their packages by relative paths, so they are run from where they are.
  const modules = join(source, 'node_modules')
  for (const name of readdirSync(modules).filter((one) => one !== '.bin')) {
    writeTree(cwd, { [`node_modules/${name}`]: { link: join(modules, name) } })
  }
  const PATH = join(modules, '.bin') + delimiter + process.env.PATH
  await succeed('npm', ['run', script], { cwd, env: { ...env, PATH } })
  return cwd
}

test('the Gulp example packs its site, and publishes it only on a release', async () => {
  const server = await startIndefero({ project: 'knot-guide' })
  server.add({ name: 'knot-guide-1.2.0.zip' })
  const env = { ...server.env, INDEFERO_URL: server.url }

  const built = await runExample('gulp-ci', 'build', env)
  expect(await zipTree(join(built, 'release/knot-guide-1.3.0.zip'))).toEqual({
    ...readTree(join(built, 'site')),
    'index.html': /Version 1\.3\.0/,
  })
  expect(server.downloads).toHaveLength(1)

  await runExample('gulp-ci', 'release', env)
  expect(server.find('knot-guide-1.2.0.zip').labels).toEqual(['Deprecated'])
  expect(server.find('knot-guide-1.3.0.zip').labels.toSorted()).toEqual(['Featured', 'Type:Docs'])
  expect(readFileSync(join(built, '.github/workflows/release.yml'), 'utf8')).toMatch(
    /if: github\.event_name == 'release'\s+run: npm run release/,
  )
})

test('the Rollup example gives a library that works once unpacked', async () => {
  const built = await runExample('rollup-library', 'build')
  const unpacked = writeTree(tempTree(), await zipTree(join(built, 'release/compass-points-2.0.0.zip')))
  const { compassPoint } = createRequire(import.meta.url)(join(unpacked, 'compass-points-2.0.0'))
  expect([0, 100, 359, -45].map(compassPoint)).toEqual(['N', 'E', 'N', 'NW'])
  expect(Object.keys(readTree(join(built, 'release')))).toContain('compass-points-2.0.0.tar.gz')
})

test('the webpack example keeps its source maps apart', async () => {
  const built = await runExample('webpack-app', 'build')
  const paths = async (file) => Object.keys(await zipTree(join(built, 'release', file)))
  expect(await paths('ships-bell-0.4.0.zip')).toEqual(['index.html', 'main.js', 'robots.txt'])
  expect(await paths('ships-bell-0.4.0-maps.zip')).toEqual(['main.js.map'])
})
