import { readdirSync } from 'node:fs'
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
      const fault = { code: 'own/fault', severity: 'error', place: 'here', message: 'No.', remedy: 'Mend it.' }
      const plan = () => { throw new WaybillError([fault]) }
      export default { packages: [{ format: { name: 'own', defaultFile: 'a.zip', plan } }] }`,
  })
  expect(await waybill(['pack'], { cwd })).toMatchObject({
    status: 1,
    stderr: 'error: here: No. [own/fault]\n  Mend it.\n',
  })
})
