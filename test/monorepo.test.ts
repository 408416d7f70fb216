import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { copyExample } from '#support/copy-example'
import { run, succeed, waybill } from '#support/run'
import { readTree } from '#support/tree'
import { zipTree } from '#support/zip'

test('the apps of the monorepo example share a config and a release folder', async () => {
  const cwd = copyExample('monorepo')
  expect(await run('npm', ['run', '--silent', 'demo'], { cwd })).toMatchObject({ status: 0, stderr: '' })
  const args = ['pack', 'build', '--extends', '../../waybill.shared.ts', '-D', 'mode=cli']
  expect(await waybill(args, { cwd: join(cwd, 'apps/admin') })).toMatchObject({ status: 0, stderr: '' })

  const built = {
    'orchard-admin-0.9.2-cli.zip': 'apps/admin/build',
    'orchard-admin-0.9.2-staging.zip': 'apps/admin/build',
    'orchard-shop-3.1.0-production.zip': 'apps/shop/dist',
  }
  expect(readdirSync(join(cwd, 'release'))).toEqual(['SHA256SUMS', ...Object.keys(built)])
  for (const [file, dir] of Object.entries(built)) {
    const withoutMaps = Object.entries(readTree(join(cwd, dir))).filter(([path]) => !path.endsWith('.map'))
    expect(await zipTree(join(cwd, 'release', file))).toEqual(Object.fromEntries(withoutMaps))
    const verified = await succeed('npx', ['waybill', 'verify', `release/${file}`], { cwd })
    expect(verified).toContain('matches release/SHA256SUMS')
  }
})
