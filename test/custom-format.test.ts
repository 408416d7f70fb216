import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { project } from '#support/pack'
import { ROOT, waybill } from '#support/run'

test("the manual's custom format packs, and is read when its config is named", async () => {
  const [, config] = /```ts\n(.*?)```/s.exec(readFileSync(join(ROOT, 'docs/formats/custom.md'), 'utf8'))
  const cwd = project({
    'node_modules/waybill': { link: ROOT },
    'waybill.config.ts': config,
    'dist/a': '',
    'cut/index.json': '{ "channel": "stable", "files": ["a"] }',
  })
  const read = (...args) => waybill([...args, '-c', 'waybill.config.ts'], { cwd })
  const zip = 'release/atlas-2.4.0.zip'
  await waybill(['pack'], { cwd })
  expect(await read('inspect', zip)).toMatchObject({ status: 0, stdout: /indexed \(zip\).*Channel: beta/s })
  expect(await read('verify', 'cut')).toMatchObject({ status: 1, stderr: /indexed\/missing/ })
  expect(await read('diff', 'cut', zip)).toMatchObject({ stdout: /channel +"stable" → "beta"/ })
})
