import { join } from 'node:path'
import { expect, test } from 'vitest'
import { codes, failure } from '#support/diagnostics'
import { packZip } from '#support/pack'
import { run, succeed } from '#support/run'
import { installed, PNPM } from '#support/tarball'
import { tempTree } from '#support/tree'

const WORKSPACE = {
  'package.json': '{ "name": "shop", "version": "1.0.0", "private": true }',
  'pnpm-workspace.yaml': 'packages: [packages/*]',
  'packages/greeting/package.json': '{ "name": "greeting", "version": "1.0.0" }',
  'packages/greeting/index.js': "module.exports = 'Hello'",
  'packages/function/package.json': JSON.stringify({
    name: 'function',
    version: '1.0.0',
    files: ['index.js'],
    dependencies: { debug: '4.4.1', greeting: 'workspace:*' },
  }),
  'packages/function/credentials.json': '{}',
  'packages/unrelated/package.json': '{ "name": "unrelated", "version": "1.0.0" }',
  'packages/unrelated/credentials.json': '{}',
  'packages/function/index.js': `exports.handler = async () =>
    [require('greeting'), require('debug').humanize(60000)].join(' ')`,
}

/** Unzips a package far from the workspace, and calls its handler. */
async function invoke(zip) {
  const cwd = tempTree()
  await succeed('unzip', ['-q', zip], { cwd })
  // A test runner that pnpm started has its own store in NODE_PATH.
  return run(process.execPath, ['-e', "require('./index.js').handler().then(console.log)"], {
    cwd,
    env: { NODE_PATH: '' },
  })
}

test("a function from `pnpm deploy` runs once it is packed with followLinks: 'outside'", async () => {
  const root = tempTree(WORKSPACE)
  const program = join(await installed('pnpm', [PNPM]), 'node_modules/pnpm/bin/pnpm.cjs')
  const pnpm = (...args) => succeed(process.execPath, [program, '--prefer-offline', ...args], { cwd: root })
  await pnpm('install')

  for (const dir of ['deployed', 'packages/function/deployed']) {
    await pnpm('--filter', 'function', 'deploy', '--legacy', '--prod', dir)
    expect(await failure(packZip(root, { files: dir }))).toMatchObject([
      { code: 'files/link-outside', remedy: /followLinks: 'outside'/ },
    ])
    const { path, paths, diagnostics } = await packZip(root, { files: { dir, followLinks: 'outside' } })
    expect(diagnostics).toEqual([])
    expect(paths.filter((one) => one.endsWith('credentials.json'))).toEqual([])
    expect(await invoke(path)).toMatchObject({ status: 0, stdout: 'Hello 1m\n' })
  }

  const files = { dir: 'deployed', exclude: '**/function/deployed', followLinks: true }
  const flattened = await packZip(root, { files })
  expect(codes(flattened.diagnostics)).toEqual(['files/pnpm-links'])
  expect((await invoke(flattened.path)).stderr).toContain("Cannot find module 'ms'")
})
