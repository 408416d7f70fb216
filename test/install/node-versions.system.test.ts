import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { noise, prose } from '#support/data'
import { nodeFromNpm } from '#support/other-node'
import { ROOT, run, succeed } from '#support/run'
import { installed, tarball } from '#support/tarball'
import { readTree, tempTree } from '#support/tree'

const { engines } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'))
const OLDEST = /\d+\.\d+\.\d+/.exec(engines.node)[0]

const FILES = ['a.zip', 'a.tar.gz', 'a.tar.bz2', 'a.tar.xz', 'a.tar.zst']
const PROJECT = {
  'package.json': '{ "name": "app", "version": "1.0.0" }',
  'waybill.config.ts': `import { type Config, defineConfig } from 'waybill'
    const packages: Config['packages'] = ${JSON.stringify(FILES)}.map((file) => ({ file, files: { exclude: '**/*.map' } }))
    export default defineConfig({ packages, cache: false })`,
  'dist/index.html': '<h1>App</h1>',
  'dist/é/main.js': prose(1_200_000),
  'dist/image.png': noise(200_000),
  'dist/run.sh': { content: '#!/bin/sh\n', mode: 0o755 },
  'dist/link': { link: 'index.html' },
}

/** Packs with one Node, verifies and unpacks `files`, and gives the packages' hashes. Nothing may go to standard error. */
async function roundTrip(node, files) {
  const folder = join(await installed('alone', [await tarball()]), 'node_modules/waybill')
  const cwd = tempTree({ ...PROJECT, 'node_modules/waybill': { link: folder } })
  async function waybill(...args) {
    const result = await run(node, [join(folder, 'bin/waybill.cjs'), ...args], { cwd })
    expect(result, args.join(' ')).toMatchObject({ status: 0, stderr: '' })
  }
  await waybill('pack', '--quiet')
  for (const file of files) {
    await waybill('verify', '--quiet', `release/${file}`)
    await waybill('unpack', '--quiet', `release/${file}`, '-d', `out/${file}`)
    expect(readTree(join(cwd, 'out', file))).toEqual(readTree(join(cwd, 'dist')))
  }
  return readFileSync(join(cwd, 'release/SHA256SUMS'), 'utf8')
}

let expected = ''
test.each([OLDEST, 'latest'])(
  'Node %s packs the same bytes as this one, and verifies and unpacks them',
  async (version) => {
    const node = await nodeFromNpm(version)
    expect(await succeed(node, ['--version'])).toMatch(version === 'latest' ? /^v/ : `v${version}`)
    expected ||= await roundTrip(process.execPath, [])
    expect(await roundTrip(node, FILES)).toBe(expected)
  },
)
