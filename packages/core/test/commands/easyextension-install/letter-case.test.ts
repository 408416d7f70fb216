import { expect, test } from 'vitest'
import { installEasyExtension as install, uninstallEasyExtension as uninstall } from '#core/index'
import { codes, failure } from '#support/diagnostics'
import { byHand, manifest, packMod, readGame } from '#support/easyextension'
import { readTree, tempTree } from '#support/tree'

const BASE = { 'techs/tech/unit.xml': 'a\n', linked: { link: 'techs' } }
const change = (name) =>
  `<file name='${name}'><search add='after'><target>a</target><bullet>b</bullet></search></file>`
const mod = (body, files = {}) => byHand({ 'Mod.xml': manifest(body), ...files })

test.each([
  [
    'a destination',
    "<copy to='Techs'>new</copy>",
    { 'new/x': 'x', 'new/y': 'y' },
    { 'techs/new/x': 'x', 'techs/new/y': 'y' },
  ],
  [
    'a copied file',
    "<copy to='techs/tech'>Unit.xml</copy>",
    { 'Unit.xml': 'x' },
    { 'techs/tech/unit.xml': 'x' },
  ],
  [
    'a file in a copied folder',
    "<copy to='techs'>tech</copy>",
    { 'tech/UNIT.XML': 'x' },
    { 'techs/tech/unit.xml': 'x' },
  ],
  ['a source', "<copy to='techs'>NEW/X</copy>", { 'new/x': 'x' }, { 'techs/x': 'x' }],
  ['an edited file', change('TECHS/Tech/Unit.xml'), {}, { 'techs/tech/unit.xml': 'a\nb\n' }],
  ['a path through a link', change('Linked/TECH/unit.xml'), {}, { 'techs/tech/unit.xml': 'a\nb\n' }],
  [
    'a file that the mod copied',
    `<copy to='.'>new</copy>${change('New')}`,
    { new: 'a\n' },
    { new: 'a\nb\n' },
  ],
  ['a requirement', "<require file='Techs/tech' need='true'/><copy to='.'>x</copy>", { x: 'x' }, { x: 'x' }],
])('%s in another letter case is the one that is there', async (_, body, files, expected) => {
  const game = tempTree(BASE)
  const { diagnostics } = await install(await mod(body, files), { game })
  expect(diagnostics).toMatchObject([{ code: 'easyextension/letter-case', severity: 'notice' }])
  expect(readGame(game)).toEqual({ ...BASE, ...expected })
  await uninstall('Mod', { game })
  expect(readTree(game)).toEqual(BASE)
})

test('a file that must not exist is found in any letter case, also when it comes later', async () => {
  const game = tempTree(BASE)
  const refusing = (file) => mod(`<require file='${file}' need='false'/><copy to='.'>x</copy>`, { x: 'x' })
  expect(codes(await failure(install(await refusing('Techs/tech/UNIT.xml'), { game })))).toContain(
    'easyextension/incompatible',
  )
  await install(await refusing('Rival'), { game })
  const { diagnostics } = await install(await packMod('Other.zip', { rival: 'r' }), { game })
  expect(codes(diagnostics)).toEqual(['easyextension/clash'])
})

test('of several spellings in the game, only an exact one is taken', async () => {
  const game = tempTree({ 'unit.xml': 'a\n', 'Unit.xml': 'a\n' })
  expect(await failure(install(await mod(change('UNIT.xml')), { game }))).toMatchObject([
    { code: 'easyextension/ambiguous-case', message: /"Unit.xml" and "unit.xml"/ },
  ])
  expect((await install(await mod(change('Unit.xml')), { game })).diagnostics).toEqual([])
  expect(readGame(game)).toEqual({ 'unit.xml': 'a\n', 'Unit.xml': 'a\nb\n' })
})

test('two files of a package that differ only in letter case both arrive', async () => {
  const game = tempTree(BASE)
  await install(await mod("<copy to='Techs'>new</copy>", { 'new/a': '1', 'new/A': '2' }), { game })
  expect(readGame(game)).toEqual({ ...BASE, 'techs/new/a': '1', 'techs/new/A': '2' })
})

test('backslashes are read as slashes in every element, with a warning', async () => {
  const game = tempTree(BASE)
  const body = `<require file='techs\\tech' need='true'/><copy to='.\\techs\\tech\\'>new\\x</copy>${change('techs\\tech\\unit.xml')}`
  const { diagnostics } = await install(await mod(body, { 'new/x': 'x' }), { game })
  expect(codes(diagnostics)).toEqual(Array(4).fill('easyextension/backslash'))
  expect(readGame(game)).toEqual({ ...BASE, 'techs/tech/x': 'x', 'techs/tech/unit.xml': 'a\nb\n' })
})

test.each(['..\\up', '\\techs', 'C:\\glest', '.waybill-extensions\\a'])('%s is still refused', async (to) => {
  const file = await mod(`<copy to='${to}'>x</copy>`, { x: 'x' })
  expect(codes(await failure(install(file, { game: tempTree(BASE) })))).toContain('easyextension/bad-path')
})
