import { join } from 'node:path'
import { expect, test } from 'vitest'
import { edit, packMod, readGame } from '#support/easyextension'
import { waybill } from '#support/run'
import { readTree, tempTree } from '#support/tree'

const BASE = { 'barn.xml': '<a>\r\n</a>\r\n' }
const mod = (options) =>
  packMod(
    'Mod.zip',
    { 'scout/scout.xml': 'scout' },
    { ...edit('barn.xml', ['before', '</a>', 'x']), ...options },
  )
const inGame = (game, args, options) => waybill(['easyextension', ...args, '--game', game], options)

test('a dry run prints the files, and a diff with their own line endings', async () => {
  const game = tempTree(BASE)
  expect(await inGame(game, ['install', await mod(), '--dry-run'])).toMatchObject({
    status: 0,
    stdout: `Mod 1.0 would be installed: 1 file copied, 1 edited  (dry run)
  edit  barn.xml
  copy  scout/scout.xml

--- a/barn.xml
+++ b/barn.xml
@@ -1,2 +1,3 @@
 <a>\r
+x\r
 </a>\r
`,
  })
  expect(readTree(game)).toEqual(BASE)
})

test('installing twice, upgrading and listing as JSON', async () => {
  const [game, first] = [tempTree(BASE), await mod()]
  await inGame(game, ['install', first])
  expect((await inGame(game, ['install', first])).stdout).toBe('Mod 1.0 is already installed\n')
  const second = await mod({ extversion: '1.1', ...edit('barn.xml', ['before', '</a>', 'y']) })
  expect((await inGame(game, ['install', second])).stdout).toBe('Mod 1.1 upgraded from 1.0: 1 file edited\n')
  expect(JSON.parse((await inGame(game, ['list', '--json'])).stdout)).toMatchObject({
    extensions: [{ name: 'Mod', extversion: '1.1', files: ['barn.xml', 'scout/scout.xml'] }],
  })
})

test('a package that does not fit is status 1 with no stack, and a missing flag is status 2', async () => {
  const { status, stderr } = await inGame(tempTree({ 'barn.xml': 'other' }), ['install', await mod()])
  expect(status).toBe(1)
  expect(stderr).toMatch(/^error: Mod\.xml:6:5: No line of "barn\.xml" matches "<\/a>"/)
  expect(stderr).not.toMatch(/^\s+at /m)
  expect((await waybill(['easyextension', 'install', 'Mod.zip'])).status).toBe(2)
})

test('an install that was killed halfway is done properly by the next', async () => {
  const dir = tempTree({
    'kill.cjs': `const fs = require('node:fs')
      const rename = fs.renameSync
      fs.renameSync = (from, to) => (to.endsWith('scout.xml') ? process.kill(process.pid, 'SIGKILL') : rename(from, to))
      require('node:module').syncBuiltinESMExports()`,
  })
  const [game, file] = [tempTree(BASE), await mod()]
  const env = { NODE_OPTIONS: `--require "${join(dir, 'kill.cjs')}"` }
  expect((await inGame(game, ['install', file], { env })).signal).toBe('SIGKILL')
  expect(readGame(game)).toEqual({ 'barn.xml': '<a>\r\nx\r\n</a>\r\n', 'scout/': '' })

  expect(await inGame(game, ['install', file])).toMatchObject({
    status: 0,
    stderr: /easyextension\/rolled-back/,
  })
  expect(readGame(game)).toEqual({ 'barn.xml': '<a>\r\nx\r\n</a>\r\n', 'scout/scout.xml': 'scout' })
  await inGame(game, ['uninstall', file])
  expect(readTree(game)).toEqual(BASE)
})
