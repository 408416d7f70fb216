import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { project } from '#support/pack'
import { ROOT, waybill } from '#support/run'
import { readTree, writeTree } from '#support/tree'
import { zipTree } from '#support/zip'

test('it prints one line for each package', async () => {
  const { status, stdout, stderr } = await waybill(['pack'], { cwd: project() })
  expect({ status, stdout, stderr }).toEqual({
    status: 0,
    stdout: 'release/atlas-2.4.0.zip  1 file  140 B\n',
    stderr: '',
  })
})

test('DIR -o FILE writes only FILE, whatever config lies there', async () => {
  const cwd = project({ 'build/a': 'a', 'waybill.config.json': 'broken' })
  expect((await waybill(['pack', 'build', '-o', 'out/{x}.zip'], { cwd })).status).toBe(0)
  expect(readdirSync(join(cwd, 'out'))).toEqual(['{x}.zip'])
  expect(await zipTree(join(cwd, 'out/{x}.zip'))).toEqual({ a: 'a' })
})

test('--dry-run --json lists the entries and writes nothing', async () => {
  const cwd = project()
  const { stdout } = await waybill(['pack', '--dry-run', '--json'], { cwd })
  expect(JSON.parse(stdout)).toMatchObject({ artifacts: [{ entries: ['index.html'] }], diagnostics: [] })
  expect(readdirSync(cwd).sort()).toEqual(['dist', 'package.json'])
})

test.each([
  ['a bad config', { pakages: [] }, /pakages.*\n.*"packages"/],
  ['a missing folder', { packages: [{ files: 'build' }] }, /"build" does not exist/],
  ['an empty file set', { packages: [{ files: { include: '*.css' } }] }, /No file in "dist"/],
  [
    'a broken InDefero rule',
    { packages: [{}, { format: 'indefero', rules: [{ match: '*', summary: ' ' }] }] },
    /summary is empty/,
  ],
])('%s exits with 1 and leaves the earlier packages as they were', async (_, config, message) => {
  const cwd = project()
  await waybill(['pack'], { cwd })
  const before = readTree(join(cwd, 'release'))
  writeTree(cwd, { 'dist/new': 'new', 'waybill.config.json': JSON.stringify(config) })
  const { status, stdout, stderr } = await waybill(['pack'], { cwd })
  expect({ status, stdout, stderr }).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(message),
  })
  expect(readTree(join(cwd, 'release'))).toEqual(before)
})

test("a WaybillError from the config's own import is reported, though the command has its own copy", async () => {
  const cwd = project({
    'dist/a': 'a',
    'node_modules/waybill': { link: ROOT },
    'waybill.config.mjs': `import { WaybillError } from 'waybill'
      const fault = { code: 'own/fault', severity: 'error', place: 'here', message: 'No.', remedy: 'Fix it.' }
      const plan = () => { throw new WaybillError([fault]) }
      export default { packages: [{ format: { name: 'own', defaultFile: 'a.zip', plan } }] }`,
  })
  expect(await waybill(['pack'], { cwd })).toMatchObject({
    status: 1,
    stderr: 'error: here: No. [own/fault]\n  Fix it.\n',
  })
})

const SITE = { 'dist/a.js': 'a'.repeat(99), 'dist/a.js.map': '', 'dist/b.css': '', 'dist/notes.txt': '' }
const FLAGS = [
  '--include',
  'a.*',
  '--include',
  '*.css',
  '--exclude',
  '*.map',
  '--prefix',
  'www',
  '--level',
  '0',
]

test.each([
  [[], 'release/atlas-2.4.0.zip'],
  [['-o', 'x.zip'], 'x.zip'],
])('--include, --exclude, --prefix and --level work with %j', async (more, file) => {
  const cwd = project(SITE)
  expect(await waybill(['pack', ...FLAGS, ...more], { cwd })).toMatchObject({ status: 0, stderr: '' })
  expect(await zipTree(join(cwd, file))).toEqual({ 'www/a.js': SITE['dist/a.js'], 'www/b.css': '' })
  expect(readFileSync(join(cwd, file), 'latin1')).toContain(SITE['dist/a.js'])
})

test('the flags never bring back what the config leaves out', async () => {
  const cwd = project({
    ...SITE,
    'waybill.config.json': '{ "exclude": "*.map", "include": ["**", "!*.css"] }',
  })
  await waybill(['pack', '--exclude', '*.txt', '--include', '*.*'], { cwd })
  expect(Object.keys(await zipTree(join(cwd, 'release/atlas-2.4.0.zip')))).toEqual(['a.js'])
})

test('beside `packages` the flags are an error, and so is a level that is none', async () => {
  const cwd = project({ ...SITE, 'waybill.config.json': '{ "packages": [{}] }' })
  expect(await waybill(['pack', '--exclude', 'a'], { cwd })).toMatchObject({
    status: 1,
    stderr: /--exclude: .*misplaced-key/,
  })
  expect(await waybill(['pack', '--level', 'max'], { cwd })).toMatchObject({ status: 2, stderr: /0 to 9/ })
})

test.each(['js', 'mjs', 'cjs', 'ts'])(
  'a package.json in UTF-16 is read, or named as the cause, with a .%s config',
  async (type) => {
    const cwd = project({
      ...SITE,
      'package.json': Buffer.from('\ufeff{ "name": "wide" }', 'utf16le'),
      [`waybill.config.${type}`]: type === 'cjs' ? 'module.exports = {}' : 'export default {}',
    })
    const { stdout, stderr } = await waybill(['pack'], { cwd })
    expect(stdout + stderr).toMatch(/^release\/wide\.zip|^error: package\.json: The file is saved as UTF-16/)
  },
)
