import * as fs from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import {
  installEasyExtension as install,
  listEasyExtensions as list,
  uninstallEasyExtension as uninstall,
} from '#core/index'
import { noise } from '#support/data'
import { codes, failure } from '#support/diagnostics'
import { byHand, edit, manifest, packMod, readGame } from '#support/easyextension'
import { readTree, tempTree, writeTree } from '#support/tree'

const BASE = {
  'units/barn/barn.xml': '<commands>\r\n</commands>\n<end/>',
  'units/barn/barn.bmp': 'old picture',
  'units/shed/shed.xml': { link: '../barn/barn.xml' },
}
const BARN = 'units/barn/barn.xml'
const barnWith = (...lines) => `<commands>\r\n${lines.map((line) => `${line}\n`).join('')}</commands>\n<end/>`

/** A mod that adds a unit and its command. */
function unitMod(unit, options = {}, file = `${unit}.zip`) {
  const command = edit(BARN, ['before', '</commands>', `<${unit}/>`])
  return packMod(file, { [`units/new/${unit}/unit.xml`]: unit }, { ...command, ...options })
}

async function gameWith(...mods) {
  const game = tempTree(BASE)
  for (const mod of mods) await install(await mod, { game })
  return game
}

/** The diagnostics of work that must fail and leave the game exactly as it was. */
async function refusal(game, work) {
  const before = readTree(game)
  const diagnostics = await failure(work())
  expect(readTree(game)).toEqual(before)
  return diagnostics
}

const names = async (game) => (await list({ game })).extensions.map(({ name }) => name)

describe('installing', () => {
  test.each(['zip', 'tar.gz', 'tar.bz2'])('a .%s and uninstalling it leaves no trace', async (extension) => {
    const game = tempTree(BASE)
    fs.chmodSync(join(game, 'units/barn/barn.bmp'), 0o600)
    const tree = {
      'barn/barn.bmp': 'new picture',
      'barn/empty/': '',
      'barn/same.bmp': { link: 'barn.bmp' },
      'run.sh': { content: 'run', mode: 0o755 },
    }
    const copy = [
      { from: 'barn', to: 'units' },
      { from: 'run.sh', to: 'tools/bin' },
    ]
    const mod = await packMod(`Mod.${extension}`, tree, {
      copy,
      ...edit(BARN, ['before', '</commands>', 'x']),
    })

    expect((await install(mod, { game })).changes).toEqual([
      { action: 'copy', path: 'tools/bin/run.sh' },
      { action: 'overwrite', path: 'units/barn/barn.bmp' },
      { action: 'edit', path: BARN },
      { action: 'copy', path: 'units/barn/same.bmp' },
    ])
    expect(readGame(game)).toEqual({
      ...BASE,
      [BARN]: barnWith('x'),
      'units/barn/barn.bmp': 'new picture',
      'units/barn/empty/': '',
      'units/barn/same.bmp': { link: 'barn.bmp' },
      'tools/bin/run.sh': { content: 'run', mode: 0o755 },
    })
    expect((await uninstall('Mod', { game })).diagnostics).toEqual([])
    expect(readTree(game)).toEqual(BASE)
    expect(fs.statSync(join(game, 'units/barn/barn.bmp')).mode & 0o777).toBe(0o600)
  })

  test('reports every requirement and target that does not fit, and changes nothing', async () => {
    const game = tempTree({ ...BASE, 'model.g3d': Buffer.from([1, 2, 0, 0]) })
    const search = [{ add: 'after', target: 'absent', bullet: '' }]
    const mod = await packMod(
      'Mod.zip',
      { 'fine.txt': 'fine', 'units/barn': 'a file', 'model.g3d/a': 'a' },
      {
        require: [{ file: 'unit/barn' }, { file: BARN, need: false }],
        edits: [BARN, 'gone.xml', 'model.g3d'].map((file) => ({ file, search })),
      },
    )
    expect(await refusal(game, () => install(mod, { game }))).toMatchObject([
      { code: 'easyextension/required', place: 'Mod.xml:4:3', remedy: /does have "units"/ },
      { code: 'easyextension/incompatible' },
      { code: 'easyextension/in-the-way', message: /"model.g3d" is a file/ },
      { code: 'easyextension/in-the-way', message: /"units\/barn" is a folder/ },
      { code: 'easyextension/no-match' },
      { code: 'easyextension/missing-file' },
      { code: 'easyextension/not-text' },
    ])
  })

  test('refuses a damaged package, a plain archive and a missing game', async () => {
    const game = tempTree(BASE)
    const mod = await packMod('Mod.zip', { 'a.bin': noise(5000) })
    const whole = fs.readFileSync(mod)
    expect(codes(await failure(install(mod, { game: join(game, 'no') })))).toEqual(['easyextension/no-game'])
    fs.writeFileSync(mod, whole.fill(0, 2000, 2100))
    expect(await refusal(game, () => install(mod, { game }))).toMatchObject([{ code: 'container/crc' }])
    const plain = await byHand({ 'a.txt': 'a' })
    expect(codes(await refusal(game, () => install(plain, { game })))).toEqual(['easyextension/no-manifest'])
  })

  test('takes the steps in their order, so a copied file can be edited', async () => {
    const change = (bullet) =>
      `<file name='a.txt'><search add='after'><target>a</target><bullet>${bullet}</bullet></search></file>`
    const body = `${change('lost')}<copy to=''>a.txt</copy>${change('1')}${change('2')}`
    const game = tempTree({ 'a.txt': 'old\na\n' })
    await install(await byHand({ 'Mod.xml': manifest(body), 'a.txt': 'a\n' }), { game })
    expect(readGame(game)).toEqual({ 'a.txt': 'a\n2\n1\n' })
    await uninstall('Mod', { game })
    expect(readTree(game)).toEqual({ 'a.txt': 'old\na\n' })
  })

  test('a dry run gives the changes and a diff, and writes nothing', async () => {
    const game = tempTree(BASE)
    const { mtimeMs } = fs.statSync(game)
    const { changes } = await install(await unitMod('scout'), { game, dryRun: true })
    expect(changes).toEqual([
      {
        action: 'edit',
        path: BARN,
        diff: expect.stringContaining('@@\n <commands>\r\n+<scout/>\n </commands>\n'),
      },
      { action: 'copy', path: 'units/new/scout/unit.xml' },
    ])
    expect(readTree(game)).toEqual(BASE)
    expect(fs.statSync(game).mtimeMs).toBe(mtimeMs)
  })

  test('several at once wait for each other', async () => {
    const game = tempTree(BASE)
    const mods = await Promise.all(['a', 'b', 'c'].map((unit) => unitMod(unit)))
    await Promise.all(mods.map((mod) => install(mod, { game })))
    expect(readGame(game)[BARN]).toBe(barnWith(...(await names(game)).map((name) => `<${name}/>`)))
    expect(await names(game)).toHaveLength(3)
  })

  test('a cancelled install changes nothing', async () => {
    const game = tempTree(BASE)
    const controller = new AbortController()
    const options = { game, signal: controller.signal, onProgress: () => controller.abort('stop') }
    await expect(install(await unitMod('scout'), options)).rejects.toBe('stop')
    expect(readTree(game)).toEqual(BASE)
  })
})

describe('links in the game', () => {
  test('an edit replaces a link with a file, and uninstalling brings the link back', async () => {
    const game = await gameWith(
      packMod('Mod.zip', {}, edit('units/shed/shed.xml', ['before', '</commands>', 'x'])),
    )
    expect(readGame(game)).toEqual({ ...BASE, 'units/shed/shed.xml': barnWith('x') })
    await uninstall('Mod', { game })
    expect(readTree(game)).toEqual(BASE)
  })

  test('nothing is written through a link or a hard link to a file', async () => {
    const dir = tempTree({ 'outside.txt': 'mine\n', 'game/soft.txt': { link: '../outside.txt' } })
    const game = join(dir, 'game')
    fs.linkSync(join(dir, 'outside.txt'), join(game, 'hard.txt'))
    const before = readTree(dir)
    await install(await packMod('Mod.zip', { 'soft.txt': 'new' }, edit('hard.txt', ['after', 'mine', 'x'])), {
      game,
    })
    expect(readGame(game)).toEqual({ 'soft.txt': 'new', 'hard.txt': 'mine\nx\n' })
    expect(readTree(dir)['outside.txt']).toBe('mine\n')
    await uninstall('Mod', { game })
    expect(readTree(dir)).toEqual(before)
  })

  test('a link to a folder in the game is followed', async () => {
    const dir = tempTree({ 'game/real/a.txt': 'a' })
    const game = writeTree(join(dir, 'game'), {
      up: { link: '../game/real' },
      full: { link: `${dir}/game/real` },
    })
    await install(await packMod('Mod.zip', { 'up/b.txt': 'b', 'full/c.txt': 'c' }), { game })
    expect(readTree(join(game, 'real'))).toEqual({ 'a.txt': 'a', 'b.txt': 'b', 'c.txt': 'c' })
  })

  test.each([
    ['a copy into a linked folder', { 'out/new.txt': 'new' }, {}],
    ['an edit of a linked file', {}, edit('file.txt', ['after', 'a', 'x'])],
    ['a requirement', {}, { ...edit('own.txt', ['after', 'a', 'x']), require: [{ file: 'out/a.txt' }] }],
    ['a loop', { 'loop/a': 'a' }, {}],
    ['a link to the record', { 'record/a': 'a' }, {}],
    [
      'a link that leaves from where it lands',
      { 'a/up': { link: '../b' }, b: 'b' },
      { copy: [{ from: 'a/up', to: '.' }] },
    ],
  ])('%s may not lead out of it', async (_, tree, options) => {
    const dir = tempTree({
      'other/a.txt': 'a\n',
      'game/own.txt': 'a\n',
      'game/out': { link: '../other' },
      'game/file.txt': { link: 'out/a.txt' },
      'game/loop': { link: 'loop' },
      'game/record': { link: '.waybill-extensions' },
    })
    const mod = await packMod('Mod.zip', tree, options)
    const diagnostics = await refusal(dir, () => install(mod, { game: join(dir, 'game') }))
    expect(codes(diagnostics).filter((code) => code !== 'easyextension/unused-file')).toEqual([
      'easyextension/outside',
    ])
  })

  test("the record's folder may not be a link", async () => {
    const dir = tempTree({ 'other/': '', 'game/.waybill-extensions': { link: '../other' } })
    const mod = await packMod('Mod.zip', { a: 'a' })
    const diagnostics = await refusal(dir, () => install(mod, { game: join(dir, 'game') }))
    expect(codes(diagnostics)).toEqual(['easyextension/damaged-record'])
  })
})

describe('installing again', () => {
  test('the same package, in any container, changes nothing', async () => {
    const options = { require: [{ file: 'units/new', need: false }] }
    const game = await gameWith(unitMod('scout', options))
    const before = readTree(game)
    const again = await install(await unitMod('scout', options, 'scout.tar.gz'), { game })
    expect(again).toMatchObject({ outcome: 'unchanged', changes: [] })
    expect(readTree(game)).toEqual(before)
  })

  test('other contents under the same version take its place', async () => {
    const game = await gameWith(unitMod('scout', {}, 'Mod.zip'))
    expect((await install(await unitMod('spy', {}, 'Mod.zip'), { game })).outcome).toBe('reinstalled')
    expect(readGame(game)).toEqual({ ...BASE, [BARN]: barnWith('<spy/>'), 'units/new/spy/unit.xml': 'spy' })
  })

  test.each([
    [{ title: 'Spies', author: 'Other Team' }, ['easyextension/other-mod']],
    [{ title: 'Spies' }, []],
    [{ author: 'Other Team' }, []],
  ])('a package of the same name with %j warns of %j', async (identity, expected) => {
    const game = await gameWith(unitMod('scout', {}, 'Mod.zip'))
    const { diagnostics } = await install(await unitMod('spy', identity, 'Mod.zip'), { game })
    expect(codes(diagnostics)).toEqual(expected)
  })

  test('a newer version upgrades in place, under the mods that came after it', async () => {
    const needsNew = { require: [{ file: 'units/new' }] }
    const game = await gameWith(
      unitMod('scout', { extversion: '1.9' }, 'Mod-1.9.zip'),
      unitMod('b', needsNew),
    )
    const result = await install(await unitMod('spy', { extversion: '1.10' }, 'Mod-1.10.zip'), { game })
    expect(result).toMatchObject({ outcome: 'upgraded', previousVersion: '1.9' })
    expect(await names(game)).toEqual(['Mod-1.10', 'b'])
    expect(readGame(game)).toEqual({
      ...BASE,
      [BARN]: barnWith('<spy/>', '<b/>'),
      'units/new/spy/unit.xml': 'spy',
      'units/new/b/unit.xml': 'b',
    })
    await uninstall('b', { game })
    await uninstall('Mod', { game })
    expect(readTree(game)).toEqual(BASE)
  })

  test('an upgrade that does not fit leaves the old version', async () => {
    const game = await gameWith(unitMod('scout'))
    const mod = await unitMod('scout', { extversion: '2', ...edit(BARN, ['after', '<scout/>', 'x']) })
    expect(codes(await refusal(game, () => install(mod, { game })))).toEqual(['easyextension/no-match'])
  })

  test('an older version needs force', async () => {
    const game = await gameWith(unitMod('scout', { extversion: '2.0' }))
    const old = await unitMod('scout')
    expect(codes(await refusal(game, () => install(old, { game })))).toEqual(['easyextension/older'])
    expect((await install(old, { game, force: true })).outcome).toBe('downgraded')
  })
})

describe("the player's own changes", () => {
  test('stop an uninstall, and force saves them', async () => {
    const game = await gameWith(unitMod('scout'))
    const mine = { [BARN]: 'my barn', 'units/new/scout/unit.xml': 'my scout' }
    writeTree(game, { ...mine, [`waybill-saved/${BARN}`]: 'saved before' })
    const diagnostics = await refusal(game, () => uninstall('scout', { game }))
    expect(codes(diagnostics)).toEqual(['easyextension/changed', 'easyextension/changed'])

    const forced = await uninstall('scout', { game, force: true })
    expect(codes(forced.diagnostics)).toEqual(['easyextension/saved', 'easyextension/saved'])
    expect(readTree(game)).toEqual({
      ...BASE,
      [`waybill-saved/${BARN}`]: 'saved before',
      [`waybill-saved-2/${BARN}`]: 'my barn',
      'waybill-saved/units/new/scout/unit.xml': 'my scout',
    })
  })

  test('stop an upgrade', async () => {
    const game = writeTree(await gameWith(unitMod('scout')), { [BARN]: barnWith('mine') })
    const mod = await unitMod('scout', { extversion: '2' })
    expect(codes(await refusal(game, () => install(mod, { game })))).toEqual(['easyextension/changed'])
  })

  test('are noticed under a later mod, and come back when that one goes', async () => {
    const game = writeTree(await gameWith(unitMod('a')), { [BARN]: barnWith('<a/>', 'mine') })
    await install(await unitMod('b'), { game })
    expect(codes(await refusal(game, () => uninstall('a', { game })))).toEqual(['easyextension/changed'])
    await uninstall('b', { game })
    expect(readGame(game)[BARN]).toBe(barnWith('<a/>', 'mine'))
  })

  test("to another mod's files are no obstacle", async () => {
    const game = writeTree(await gameWith(unitMod('a'), unitMod('b')), { 'units/new/b/unit.xml': 'mine' })
    await uninstall('a', { game })
    expect(readGame(game)).toEqual({ ...BASE, [BARN]: barnWith('<b/>'), 'units/new/b/unit.xml': 'mine' })
    await uninstall('b', { game, force: true })
    expect(readTree(game)).toEqual({ ...BASE, 'waybill-saved/units/new/b/unit.xml': 'mine' })
  })

  test('that undo the mod by hand are no obstacle', async () => {
    const game = writeTree(await gameWith(unitMod('scout')), { [BARN]: BASE[BARN] })
    fs.rmSync(join(game, 'units/new'), { recursive: true })
    await uninstall('scout', { game })
    expect(readTree(game)).toEqual(BASE)
  })

  test("keep a mod's folder that they are in", async () => {
    const game = writeTree(await gameWith(unitMod('scout')), { 'units/new/scout/notes.txt': 'mine' })
    expect((await uninstall('scout', { game })).diagnostics).toMatchObject([
      { code: 'easyextension/folder-kept', place: /scout$/, message: /notes\.txt/ },
    ])
    expect(readTree(game)).toEqual({ ...BASE, 'units/new/scout/notes.txt': 'mine' })
  })
})

describe('several mods', () => {
  test("uninstalling the first keeps the second's edit, and says so", async () => {
    const game = await gameWith(unitMod('a'), unitMod('b'))
    expect((await uninstall('a', { game })).diagnostics).toMatchObject([
      { code: 'easyextension/shared', message: /^b changed this file after a/ },
    ])
    expect(readGame(game)).toEqual({ ...BASE, [BARN]: barnWith('<b/>'), 'units/new/b/unit.xml': 'b' })
  })

  test.each([
    ['a requirement', { require: [{ file: 'units/new/a/unit.xml' }] }],
    ['a target', edit(BARN, ['after', '<a/>', 'x'])],
    ['an edited file', edit('units/new/a/unit.xml', ['after', 'a', 'x'])],
  ])('one that another has %s in cannot go first', async (_, options) => {
    const game = await gameWith(unitMod('a'), unitMod('b', options))
    const diagnostics = await refusal(game, () => uninstall('a', { game, force: true }))
    expect(diagnostics.at(-1)).toMatchObject({ code: 'easyextension/needed', remedy: 'Uninstall b first.' })
  })

  test("overwriting another's work, or adding what it refuses, is a warning", async () => {
    const game = await gameWith(unitMod('a', { require: [{ file: 'rival', need: false }] }))
    const { diagnostics } = await install(await packMod('b.zip', { [BARN]: 'whole', rival: 'r' }), { game })
    expect(codes(diagnostics)).toEqual(['easyextension/clash', 'easyextension/overwrites'])
  })

  test('after any installs and uninstalls, the game is as if only the rest had been installed', async () => {
    const mods = {
      a: await unitMod('a'),
      b: await unitMod('b'),
      link: await packMod('link.zip', {}, edit('units/shed/shed.xml', ['after', '<commands>', 'x'])),
      whole: await packMod('whole.zip', { [BARN]: barnWith('whole'), 'units/new/a/unit.xml': 'a' }),
      skin: await packMod('skin.zip', { 'units/barn/barn.bmp': 'skin', 'units/new/empty/': '' }),
    }
    const all = Object.keys(mods)
    const order = fc.shuffledSubarray(all, { minLength: all.length })
    await fc.assert(
      fc.asyncProperty(order, order, async (coming, going) => {
        const game = await gameWith(...coming.map((name) => mods[name]))
        for (const [index, name] of going.entries()) {
          await uninstall(name, { game })
          const rest = coming.filter((one) => going.indexOf(one) > index)
          expect(readGame(game)).toEqual(readGame(await gameWith(...rest.map((one) => mods[one]))))
        }
        expect(readTree(game)).toEqual(BASE)
      }),
      { numRuns: 10 },
    )
  })

  test('an unknown name suggests the near one', async () => {
    const game = await gameWith(unitMod('scout'))
    expect(await refusal(game, () => uninstall('Scout', { game }))).toMatchObject([
      { code: 'easyextension/not-installed', remedy: 'Did you mean "scout"?' },
    ])
  })
})
