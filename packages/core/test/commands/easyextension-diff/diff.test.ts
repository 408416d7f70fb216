import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { findSearches } from '#core/commands/easyextension-diff/searches'
import { validatePackage } from '#core/commands/easyextension-diff/validate'
import { parseText, textOf } from '#core/commands/easyextension-install/text/lines'
import { applySearches } from '#core/commands/easyextension-install/text/search'
import {
  diffEasyExtension,
  inspect,
  installEasyExtension as install,
  uninstallEasyExtension as uninstall,
  verify,
} from '#core/index'
import { noise } from '#support/data'
import { codes, failure } from '#support/diagnostics'
import { manifest, packMod, readGame } from '#support/easyextension'
import { ENCODERS } from '#support/encodings'
import { gamePairs } from '#support/modded-games'
import { readTree, tempTree } from '#support/tree'

async function diff(base, modded, options = {}) {
  const [game, target] = [tempTree(base), tempTree(modded)]
  const file = join(tempTree(), options.name ?? 'Mod.zip')
  const result = await diffEasyExtension(game, target, { file, author: 'Example Team', ...options })
  return { ...result, game, target, file, manifest: (await inspect(file)).manifest }
}

const searches = (old, now, multiLine = false) =>
  findSearches(parseText(Buffer.from(old)), parseText(Buffer.from(now)), multiLine)

const command = (unit) => `<command>\n<type value="produce"/>\n<unit name="${unit}"/>\n<skill/>\n</command>\n`
const barn = (...units) => `<commands>\n${units.map(command).join('')}</commands>\n`

describe('searches', () => {
  test.each([
    [
      'an appended block',
      barn('a', 'b'),
      barn('a', 'b', 'c'),
      [['before', '</commands>', command('c').trim()]],
    ],
    ['a changed line', 'x\n a\nx\n', 'x\n  b\nx\n', [['replace', 'a', '  b']]],
    ['a removed line', 'x\na\nx\n', 'x\nx\n', [['replace', 'a', '']]],
    ['a line at the end', 'x\nx\na', 'x\nx\na\nb', [['after', 'a', 'b']]],
    [
      'lines on both sides',
      'x\na\nx\n',
      'x\n1\na\n2\nx\n',
      [
        ['before', 'a', '1'],
        ['after', 'a', '2'],
      ],
    ],
    ['copies of the only target', 'x\na\nx\n', 'x\n a\na\n\ta\nx\n', [['replace', 'a', ' a\na\n\ta']]],
    [
      'lines with the endings of their neighbours',
      'a\r\nb\n',
      'a\r\n1\r\n2\nb\n',
      [
        ['after', 'a', '1'],
        ['before', 'b', '2'],
      ],
    ],
    [
      'a bullet that repeats a later target',
      'a\nx\nx\nb\n',
      'b\nx\nx\nc\n',
      [
        ['replace', 'b', 'c'],
        ['replace', 'a', 'b'],
      ],
    ],
    [
      'a line that became blank',
      'x\na\nx\n',
      'x\n\nx\n',
      [
        ['before', 'a', ''],
        ['replace', 'a', ''],
      ],
    ],
    ['a final newline', 'x\nx\na', 'x\nx\na\n', [['after', 'a', '']]],
    ['a repeated line that changes alike', 'x\na\nx\r\n', 'y\na\ny\r\n', [['replace', 'x', 'y']]],
    ['a repeated line that goes', 'x\na\nx\n', 'a\n', [['replace', 'x', '']]],
    [
      'a repeated line that gains a neighbour',
      'x\nz\nx\nz\n',
      'x\ny\nz\nx\ny\nz\n',
      [['replace', 'x', 'x\ny']],
    ],
    [
      'repeated lines that become each other, beside a unique one that becomes one of them',
      '<s 1/>\na\n<s 2/>\nb\n<s 1/>\nc\n<s 2/>\nd\n-\n-\n<s 0/>\n',
      '<s 2/>\na\n<s 3/>\nb\n<s 2/>\nc\n<s 3/>\nd\n-\n-\n<s 0/>\n<s 1/>\n',
      [
        ['replace', '<s 2/>', '<s 3/>'],
        ['replace', '<s 1/>', '<s 2/>'],
        ['after', '<s 0/>', '<s 1/>'],
      ],
    ],
  ])('are found for %s', (_, old, now, expected) => {
    expect(searches(old, now)).toEqual(expected.map(([add, target, bullet]) => ({ add, target, bullet })))
  })

  test.each([
    ['one of several like lines', 'a\nx\nb\nx\n', 'a\ny\nb\nx\n', ['replace', 'x\nb', 'y\nb']],
    ['lines between repeated ones', 'x\ny\nx\nz\ny\nz\n', 'x\nn\ny\nx\nz\ny\nz\n', ['before', 'y\nx', 'n']],
    ['a blank line that goes', 'a\n\nb\n', 'a\nb\n', ['replace', 'a\n\nb', 'a\nb']],
    ['a line beside another line ending', 'a\nx\nb\r\nx\n', 'a\ny\nb\r\nx\n', ['replace', 'a\nx', 'a\ny']],
  ])(
    'with a target of several lines are found for %s, but only on request',
    (_, old, now, [add, target, bullet]) => {
      expect(searches(old, now)).toMatch(/no unique target of one line/)
      expect(searches(old, now, true)).toEqual([{ add, target, bullet }])
    },
  )

  test('with targets of several lines are found for any change between two unique lines', () => {
    const lines = fc.array(fc.constantFrom('<a>', '</a>', ' <b/>', '<b/>', ''), {
      maxLength: 25,
      size: 'max',
    })
    const text = lines.map((some) => ['first', ...some, 'last', ''].join('\n'))
    fc.assert(
      fc.property(text, text, (old, now) => {
        const found = searches(old, now, true)
        expect(found).toBeInstanceOf(Array)
        expect(textOf(applySearches(parseText(Buffer.from(old)), found, 'f', expect.unreachable))).toBe(now)
      }),
      { numRuns: 300 },
    )
  })

  test('are found for blocks among blocks that are much alike', () => {
    expect(searches(barn('a', 'b', 'c'), barn('z', 'a', 'y', 'b', 'c', 'x'))).toHaveLength(3)
  })

  test('are found for two changes far apart in a long file', () => {
    const lines = Array.from({ length: 5000 }, (_, index) => `line ${index}\n\n`)
    expect(searches(lines.join(''), lines.with(3, 'x\n\n').with(4990, 'y\n\n').join(''))).toHaveLength(2)
  })

  test.each([
    ['a\nx\nx\nx\nb\n', 'a\nx\ny\nx\nb\n', /unique/],
    ['a\nb\n', 'a\r\nb\r\n', /line endings/],
    ['x\n-\n-\nx\n', 'y\n-\n-\nz\n', /line 1 has no unique target/],
    ['', 'a\n', /no line to use/],
    ['a\nb\n', 'a\nb', /final newline/],
    ['a\n', '\uFEFFa\n', /byte-order mark/],
    ['a\n', 'a\n\f.\n', /XML cannot carry/],
  ])('are not found from %j to %j', (old, now, reason) => {
    expect(searches(old, now)).toMatch(reason)
  })
})

describe('a diff', () => {
  test('copies what is new, edits and requires changed text, and reports what was deleted', async () => {
    const base = { 'u/barn.xml': barn('a'), 'u/barn.bmp': noise(300_000), 'old/a': 'a', 'u/same': 'same' }
    const modded = {
      'u/barn.xml': barn('a', 'b'),
      'u/barn.bmp': noise(300_000).fill(0, 299_999),
      'u/same': 'same',
      'u/b/b.xml': 'b',
      'u/b/images/b.bmp': 'b',
      'u/b/.DS_Store': 'junk files',
      'Mod-1.2.xml': 'named like the manifest',
      'glest.log': 'excluded',
    }
    const result = await diff(base, modded, { name: 'Mod-1.2.tar.bz2', exclude: ['*.log'] })
    expect(result.manifest).toMatchObject({
      title: 'Mod',
      extversion: '1.2',
      require: [{ file: 'u/barn.xml', need: true }],
      steps: [
        { from: 'files/Mod-1.2.xml', to: '.' },
        { from: 'files/u/b', to: 'u' },
        { from: 'files/u/barn.bmp', to: 'u' },
        { file: 'u/barn.xml', search: [{ add: 'before', target: '</commands>' }] },
      ],
    })
    expect(result.deleted).toEqual(['old/'])
    expect(codes(result.diagnostics)).toEqual(['easyextension/deleted'])
    expect((await verify(result.file)).diagnostics).toEqual([])
    expect(readTree(result.game)).toEqual(readTree(tempTree(base)))
  })

  test('gives mods that stack', async () => {
    const base = { 'barn.xml': barn('a', 'b') }
    const one = await diff(base, { 'barn.xml': barn('a', 'b', 'c') }, { name: 'One.zip' })
    const two = await diff(base, { 'barn.xml': barn('a', 'd', 'b', 'e') }, { name: 'Two.zip' })
    await install(one.file, { game: one.game })
    await install(two.file, { game: one.game })
    expect(readGame(one.game)).toEqual({ 'barn.xml': barn('a', 'd', 'b', 'c', 'e') })
  })

  test.each(Object.entries(ENCODERS))('edits a file in %s', async (_, encode) => {
    const { manifest } = await diff({ a: encode('a\r\né\r\n') }, { a: encode('a\r\né\r\n“ü”\r\n') })
    expect(manifest.steps).toMatchObject([{ search: [{ add: 'after', target: 'é', bullet: '“ü”' }] }])
  })

  test('says why a text file is copied whole', async () => {
    expect((await diff({ a: 'a\n' }, { a: 'a\r\n' })).diagnostics).toMatchObject([
      { code: 'easyextension/whole-file', message: /line endings/ },
    ])
  })

  test('offers targets of several lines just where they would avoid a copy', async () => {
    const base = { a: 'a\nx\nb\nx\n', b: 'b\n', c: Buffer.from([1, 2, 0, 0]) }
    const modded = { a: 'a\ny\nb\nx\n', b: 'b\r\n', c: 'text\n' }
    const { diagnostics } = await diff(base, modded)
    expect(
      diagnostics.map(({ message, remedy }) => [message.split('because ')[1], /--multi-line/.test(remedy)]),
    ).toEqual([
      ['the change at line 2 has no unique target of one line.', true],
      ['its line endings changed, or are mixed at a change.', false],
      [expect.stringMatching(/^the game's own is not text/), false],
    ])
    const { changes } = await diff(base, modded, { multiLine: true })
    expect(changes.map(({ action }) => action)).toEqual(['edit', 'overwrite', 'overwrite'])
  })

  test('takes a path in another letter case for the same path, and says so', async () => {
    const { changes, deleted, diagnostics } = await diff(
      { 'techs/a': 'a\n', 'techs/same': 's' },
      { 'Techs/a': 'a\nb\n', 'Techs/same': 's', 'Techs/New': 'n' },
    )
    expect(changes).toEqual([
      { action: 'copy', path: 'techs/New' },
      { action: 'edit', path: 'techs/a' },
    ])
    expect([deleted, codes(diagnostics)]).toEqual([[], ['easyextension/renamed']])
  })

  test('edits a link that became a file, and packs a new link as its file', async () => {
    const base = { a: 'a\n', b: { link: 'a' }, c: { link: 'a' }, d: { link: 'a' } }
    const modded = { ...base, b: 'a\nb\n', c: 'a\n', 'new/e': { link: '../a' } }
    const { game, file, manifest, diagnostics } = await diff(base, modded)
    expect(manifest.require).toEqual([{ file: 'b', need: true }])
    expect(codes(diagnostics)).toEqual(['easyextension/link-followed', 'easyextension/same-bytes'])
    await install(file, { game })
    expect(readGame(game)).toEqual({ ...modded, 'new/e': 'a\n' })
  })

  test("leaves out secrets, Waybill's record and its own output", async () => {
    const [base, game] = [tempTree({ a: 'a' }), tempTree({ a: 'a', '.env': 'secret', 'Mod.zip': 'earlier' })]
    await install(await packMod('Other.zip', { b: 'b' }), { game })
    const { changes, diagnostics } = await diffEasyExtension(base, game, { file: join(game, 'Mod.zip') })
    expect(changes).toEqual([{ action: 'copy', path: 'b' }])
    expect(codes(diagnostics)).toEqual(['files/secret', 'easyextension/no-author'])
  })

  test.each([
    ['easyextension/no-changes', { a: 'a' }, {}],
    ['easyextension/inexpressible', { 'a/b': 'b' }, {}],
    ['easyextension/inexpressible', { a: 'a', A: 'b' }, {}],
    ['easyextension/inexpressible', { a: 'a', b: { link: 'nowhere' } }, {}],
    ['easyextension/outside', { a: 'a', b: { link: '../elsewhere' } }, {}],
    ['easyextension/bad-path', { a: 'a', 'b\\c': 'b' }, {}],
    ['easyextension/version', { a: 'b' }, { extversion: '1.0b' }],
  ])('stops with %s and writes nothing', async (code, modded, options) => {
    const out = tempTree()
    const work = diffEasyExtension(tempTree({ a: 'a' }), tempTree(modded), {
      file: join(out, 'Mod.zip'),
      ...options,
    })
    expect(codes(await failure(work))).toContain(code)
    expect(readdirSync(out)).toEqual([])
  })

  test.each([
    [
      'a wrong result',
      "<file name='a'><search add='after'><target>a</target><bullet>c</bullet></search></file>",
    ],
    [
      'a failed search',
      "<file name='a'><search add='after'><target>z</target><bullet>b</bullet></search></file>",
    ],
    ['a missing change', ''],
  ])('validates its package, and rejects %s', async (_, body) => {
    const contents = { type: 'memory', bytes: Buffer.from('a\nb\n') }
    const wanted = [{ kind: 'file', path: 'a', mode: 0o644, contents }]
    const validation = validatePackage(
      { path: 'Mod.xml', text: manifest(body) },
      [],
      tempTree({ a: 'a\n' }),
      { wanted },
    )
    expect(codes(await failure(validation))).toEqual(['easyextension/unproven'])
  })
})

test('for random games and edits, diff then install gives the modded game, and uninstall the base', async () => {
  const seen = { copy: 0, edit: 0, overwrite: 0 }
  await fc.assert(
    fc.asyncProperty(gamePairs, fc.boolean(), async ({ base, modded }, multiLine) => {
      const [game, target] = [tempTree(base), tempTree(modded)]
      const [before, after] = [readTree(game), readTree(target)]
      fc.pre(JSON.stringify(before) !== JSON.stringify(after))
      const file = join(tempTree(), 'Mod.zip')
      await diffEasyExtension(game, target, { file, author: 'Example Team', multiLine })

      const { changes, diagnostics } = await install(file, { game })
      expect(diagnostics).toEqual([])
      expect(readGame(game)).toEqual(after)
      await uninstall('Mod', { game })
      expect(readTree(game)).toEqual(before)
      for (const { action } of changes) seen[action]++
    }),
    { numRuns: Number(process.env.RUNS ?? 60) },
  )
  // Copying every file whole would pass too, and prove little.
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(20)
})
