import { mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { pack } from '#core/commands/pack/pack'
import { project } from '#support/pack'
import { succeed } from '#support/run'
import { writeTree } from '#support/tree'

test('a release with a folder on another device is replaced whole', async () => {
  const device = mkdtempSync('/dev/shm/waybill-test-')
  onTestFinished(() => rmSync(device, { recursive: true }))
  const root = project({ 'release/linux': { link: device } })
  expect(statSync(device).dev).not.toBe(statSync(root).dev)

  const packages = ['a.zip', 'linux/a.tgz', 'linux/site/'].map((file) => ({ file }))
  for (const release of ['old', 'new']) {
    await pack({ root: writeTree(root, { 'dist/index.html': release }), config: { packages } })
    const cwd = join(root, 'release')
    expect(await succeed('sha256sum', ['-c', 'SHA256SUMS'], { cwd })).toMatch(/^(.*: OK\n){3}$/)
    expect(await succeed('tar', ['xOf', 'linux/a.tgz'], { cwd })).toBe(release)
  }
  expect(readdirSync(device)).toEqual(['a.tgz', 'site'])
})
