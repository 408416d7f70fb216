import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import {
  installEasyExtension as install,
  listEasyExtensions as list,
  uninstallEasyExtension as uninstall,
} from '#core/index'
import { codes, failure } from '#support/diagnostics'
import { edit, packMod, readGame } from '#support/easyextension'
import { readTree, tempTree } from '#support/tree'

/*
 * Waybill 0.1.0 wrote these games: never change them to suit the code. `installed` has Pikemen-v1 (in a stray
 * `Techs`), Pikemen-v2, Run-2.0-beta and Faster (which changed Run's line too). `killed` is that game in the
 * middle of uninstalling Run.
 */
const GAMES = JSON.parse(readFileSync(new URL('fixtures/games-of-0.1.0.json', import.meta.url), 'utf8'))

const UNIT = 'techs/unit.xml'
const NAMES = ['Pikemen-v1', 'Pikemen-v2', 'Run-2.0-beta', 'Faster']
const BASE = { [UNIT]: '<unit>\n<speed value="100"/>\n</unit>\n' }

test.each([[NAMES], [NAMES.toReversed()], [['Run', 'Pikemen-v2', 'Faster', 'Pikemen']]])(
  'its mods uninstall in the order %j',
  async (names) => {
    const game = tempTree(GAMES.installed)
    for (const name of names) await uninstall(name, { game })
    expect(readTree(game)).toEqual(BASE)
  },
)

test('its packages are recognised', async () => {
  const faster = await packMod(
    'Faster.zip',
    {},
    edit(UNIT, ['replace', '<speed value="100"/>', '<speed value="150"/>']),
  )
  expect((await install(faster, { game: tempTree(GAMES.installed) })).outcome).toBe('unchanged')
})

test('its beta upgrades to the final version, whose line the next mod then leaves alone', async () => {
  const game = tempTree(GAMES.installed)
  const run = '<run>\n<speed value="100"/>\n</run>'
  const final = await packMod(
    'Run-2.0.zip',
    {},
    { extversion: '2.0', ...edit(UNIT, ['before', '</unit>', run]) },
  )
  expect((await install(final, { game })).outcome).toBe('upgraded')
  expect(readGame(game)[UNIT]).toBe(`<unit>\n<speed value="150"/>\n<pike/>\n<pike/>\n${run}\n</unit>\n`)
})

test('of two versions that it installed side by side, the newer is upgraded and the other is named', async () => {
  const game = tempTree(GAMES.installed)
  expect(await failure(uninstall('Pikemen', { game }))).toMatchObject([
    { code: 'easyextension/ambiguous-name', message: /Pikemen-v1, Pikemen-v2/ },
  ])
  const next = await packMod('Pikemen-v3.zip', {}, edit(UNIT, ['before', '</unit>', '<pike3/>']))
  expect(await install(next, { game })).toMatchObject({
    outcome: 'upgraded',
    previousName: 'Pikemen-v2',
    diagnostics: expect.arrayContaining([
      expect.objectContaining({
        code: 'easyextension/similar-mod',
        remedy: expect.stringContaining('Pikemen-v1'),
      }),
    ]),
  })
})

test("an upgrade moves the files of its stray folder into the game's own", async () => {
  const game = tempTree(GAMES.installed)
  await uninstall('Pikemen-v2', { game })
  const copy = [{ from: 'pike', to: 'Techs' }]
  await install(await packMod('Pikemen-v3.zip', { 'pike/pike.xml': 'pike' }, { copy }), { game })
  expect(Object.keys(readGame(game)).sort()).toEqual(['techs/pike/pike.xml', UNIT])
})

test('its journal is rolled back', async () => {
  const game = tempTree(GAMES.killed)
  expect(codes((await list({ game })).diagnostics)).toEqual(['easyextension/rolled-back'])
  expect(readTree(game)).toEqual(GAMES.installed)
})
