import { join } from 'node:path'
import { expect, test } from 'vitest'
import { copyExample } from '#support/copy-example'
import { succeed } from '#support/run'
import { writeTree } from '#support/tree'
import { inspect } from '../packages/core/src/index.ts'

test('the XIP example verifies, and keeps its anchors when its hashes change', async () => {
  const cwd = copyExample('xip-site')
  async function build() {
    expect(await succeed('npm', ['run', 'demo'], { cwd })).toMatch(/─ article {2}page\.ferry\.fares/)
    const { elements } = (await inspect(join(cwd, 'release/ferry.xip'))).manifest
    return elements.map(({ anchor, name }) => [anchor, name])
  }

  const before = new Map(await build())
  writeTree(cwd, { 'src/style.css': 'body { color: navy }' })
  const after = new Map(await build())
  expect([...after.keys()].sort()).toEqual([...before.keys()].sort())
  const style = 'pool.ferry.assets.index_css'
  expect(after.get(style)).toMatch(/^index-.{8}\.css$/)
  expect(after.get(style)).not.toBe(before.get(style))
})
