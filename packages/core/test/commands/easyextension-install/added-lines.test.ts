import { join } from 'node:path'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import {
  diffEasyExtension,
  installEasyExtension as install,
  uninstallEasyExtension as uninstall,
} from '#core/index'
import { codes } from '#support/diagnostics'
import { edit, packMod, readGame } from '#support/easyextension'
import { readTree, tempTree, writeTree } from '#support/tree'

const speed = (value) => `<speed value="${value}"/>`
const skill = (name, value) => `<skill>\n<type/>\n${speed(value)}\n<name value="${name}"/>\n</skill>`
const unit = (...skills) => `<skills>\n${skills.join('\n')}\n</skills>\n`
const BASE = { 'unit.xml': unit(skill('move', 100)) }

async function diffMod(name, text, base = tempTree(BASE)) {
  const file = join(tempTree(), name)
  await diffEasyExtension(base, tempTree({ 'unit.xml': text }), { file, author: 'Example Team' })
  return file
}

const faster = () => diffMod('Faster.zip', unit(skill('move', 150)))
const adding = (add, target, text, options = {}) =>
  packMod('Run.zip', {}, { ...edit('unit.xml', [add, target, text]), ...options })

async function stack(mods, base = BASE) {
  const game = tempTree(base)
  let diagnostics = []
  for (const mod of mods) ({ diagnostics } = await install(await mod, { game }))
  return { game, diagnostics, text: readGame(game)['unit.xml'] }
}

const [RUN, MOVE, FAST] = [skill('run', 100), skill('move', 100), skill('move', 150)]

test.each([
  ['added after it', () => adding('before', '</skills>', RUN), unit(FAST, RUN)],
  ['added before it', () => adding('after', '<skills>', RUN), unit(RUN, FAST)],
  ['added after it by a diff', () => diffMod('Run.zip', unit(MOVE, RUN)), unit(FAST, RUN)],
  ['added before it by a diff', () => diffMod('Run.zip', unit(RUN, MOVE)), unit(RUN, FAST)],
  [
    'copied in with the whole file',
    () => packMod('Run.zip', { 'unit.xml': unit(RUN, MOVE) }),
    unit(RUN, FAST),
  ],
])("a replace changes the game's line, and not its twin in a skill that was %s", async (_, run, expected) => {
  const { game, text, diagnostics } = await stack([run(), faster()])
  expect(text).toBe(expected)
  expect(diagnostics).toMatchObject([{ code: 'easyextension/line-skipped', message: /came with Run\./ }])
  await uninstall('Run', { game })
  expect(readGame(game)).toEqual({ 'unit.xml': unit(FAST) })
  await uninstall('Faster', { game })
  expect(readTree(game)).toEqual(BASE)
})

test("an insertion goes to the game's line, though another mod's twin comes first", async () => {
  const mark = packMod('Mark.zip', {}, edit('unit.xml', ['after', speed(100), '<mark/>']))
  const { text, diagnostics } = await stack([adding('after', '<skills>', RUN), mark])
  expect(text).toBe(unit(RUN, MOVE.replace(speed(100), '$&\n<mark/>')))
  expect(codes(diagnostics)).toEqual(['easyextension/line-skipped'])
})

test("a mod's lines are told apart in a file that was a link, and in a second edit of one file", async () => {
  const { edits } = edit('unit.xml', ['after', '<skills>', '<own/>'])
  const twice = packMod(
    'Twice.zip',
    {},
    {
      edits: [
        ...edits,
        ...edit('unit.xml', ['replace', speed(100), speed(150)], ['replace', '<own/>', '']).edits,
      ],
    },
  )
  const base = { 'shared.xml': BASE['unit.xml'], 'unit.xml': { link: 'shared.xml' } }
  const { text, diagnostics } = await stack([adding('before', '</skills>', RUN), twice], base)
  expect(text).toBe(unit(FAST, RUN))
  expect(codes(diagnostics)).toEqual(['easyextension/line-skipped'])
})

test('a line that the player added is left alone too, and not put down to the mod alone', async () => {
  const { game } = await stack([adding('after', '<skills>', '<a/>')])
  writeTree(game, { 'unit.xml': unit('<a/>', MOVE, RUN) })
  expect((await install(await faster(), { game })).diagnostics).toMatchObject([
    { message: /Run or a change by hand/ },
  ])
  expect(readGame(game)['unit.xml']).toBe(unit('<a/>', FAST, RUN))
})

test("a mod may build on another's line", async () => {
  const mod = packMod('On.zip', {}, edit('unit.xml', ['replace', speed(7), speed(8)]))
  expect(await stack([adding('before', '</skills>', skill('run', 7)), mod])).toMatchObject({
    text: unit(MOVE, skill('run', 8)),
    diagnostics: [],
  })
})

test.each([unit(skill('move', 120), RUN), unit(RUN, skill('move', 120))])(
  "if the game's line is gone and another mod's matches, that is a warning, case %#",
  async (text) => {
    const { diagnostics } = await stack([diffMod('Run.zip', text), faster()])
    expect(codes(diagnostics)).toEqual(['easyextension/other-mods-line'])
  },
)

test('the lines that an upgrade brings are safe from the mods above it', async () => {
  const next = adding('before', '</skills>', RUN, { extversion: '2' })
  expect((await stack([adding('after', '<skills>', '<a/>'), faster(), next])).text).toBe(unit(FAST, RUN))
})

test("a diff against a game with a mod can change that mod's lines too", async () => {
  const { game } = await stack([adding('before', '</skills>', RUN)])
  const wanted = unit(FAST, skill('run', 150))
  await install(await diffMod('All.zip', wanted, game), { game })
  expect(readGame(game)['unit.xml']).toBe(wanted)
})

describe('in a script with repeated lines', () => {
  const script = (...lines) => `${lines.join('\n')}\n`
  const SCRIPT = { 'unit.xml': script('-- start', 'wait(10)', 'worker()') }
  const slower = () => diffMod('Slower.zip', script('-- start', 'wait(99)', 'worker()'), tempTree(SCRIPT))
  const BOTH = script('-- start', 'wait(10)', 'dragon()', 'wait(10)', 'worker()')

  test.each([
    ['after', '-- start', 'wait(10)\ndragon()', BOTH.replace('10)\nworker', '99)\nworker')],
    ['before', 'worker()', 'dragon()\nwait(10)', BOTH.replace('10', '99')],
    ['replace', '-- start', '-- start\nwait(10)\ndragon()', BOTH.replace('10)\nworker', '99)\nworker')],
  ])("a mod's edit (%s) tells which twin is the game's", async (add, target, bullet, expected) => {
    const { text, diagnostics } = await stack([adding(add, target, bullet), slower()], SCRIPT)
    expect([text, codes(diagnostics)]).toEqual([expected, ['easyextension/line-skipped']])
  })

  test("a line that a replace puts back stays the game's", async () => {
    const mods = [adding('replace', 'wait(10)', 'dragon()\nwait(10)'), slower()]
    expect(await stack(mods, SCRIPT)).toMatchObject({
      text: script('-- start', 'dragon()', 'wait(99)', 'worker()'),
      diagnostics: [],
    })
  })

  test.each([
    ['a copy', () => packMod('Run.zip', { 'unit.xml': BOTH })],
    ['a replace', () => adding('replace', 'wait(10)', 'a()\nwait(10)\nb()\nwait(10)\nc()')],
  ])('%s that leaves it open which twin is new gets a warning', async (_, mod) => {
    const { diagnostics } = await stack([mod(), slower()], SCRIPT)
    expect(codes(diagnostics)).toEqual(['easyextension/other-mods-line'])
  })

  test("an edit that changed another mod's line, as those of 0.1.0 did, is followed too", async () => {
    const [first, second] = [
      await adding('after', '-- start', 'hp(1)'),
      await packMod(
        'Old.zip',
        {},
        edit('unit.xml', ['replace', 'hp(1)', 'hp(2)'], ['after', '-- top', 'wait(10)\ndragon()']),
      ),
    ]
    const base = { 'unit.xml': script('-- start', 'hp(1)', '-- top', 'wait(10)') }
    // The second mod is installed with the first hidden from it, and the two records are then joined.
    const RECORD = '.waybill-extensions/installed.json'
    const { game } = await stack([first], base)
    const hidden = JSON.parse(readTree(game)[RECORD])
    const upper = readTree((await stack([second], readGame(game))).game)
    const extensions = [...hidden.extensions, ...JSON.parse(upper[RECORD]).extensions]
    writeTree(game, { ...upper, [RECORD]: JSON.stringify({ version: 1, extensions }) })

    await install(await slower(), { game })
    expect(readGame(game)['unit.xml']).toBe(
      script('-- start', 'hp(2)', 'hp(2)', '-- top', 'wait(10)', 'dragon()', 'wait(99)'),
    )
  })

  test("whatever mods insert, a replace changes the game's lines and no others", async () => {
    const block = fc.array(fc.constantFrom('a()', 'b()'), { minLength: 1, maxLength: 3 })
    const insertion = fc.tuple(fc.constantFrom('before', 'after'), fc.constantFrom('-- 1', '-- 2'), block)
    const mod = fc.array(insertion, { minLength: 1, maxLength: 2 })
    const mods = fc.array(mod, { minLength: 1, maxLength: 2 })
    await fc.assert(
      fc.asyncProperty(fc.tuple(block, block, block), mods, async ([top, middle, end], inserting) => {
        const own = [...top, '-- 1', ...middle, '-- 2', ...end]
        const [target] = middle
        const expected = own.map((line) => (line === target ? 'new()' : line))
        for (const [add, mark, lines] of inserting.flat()) {
          expected.splice(expected.indexOf(mark) + (add === 'after' ? 1 : 0), 0, ...lines)
        }
        const editsOf = (searches) => ({ edits: searches.flatMap((one) => edit('unit.xml', one).edits) })
        const packed = [
          ...inserting.map((one) => one.map(([add, mark, lines]) => [add, mark, lines.join('\n')])),
          // In two edits, the first of which leaves a comparison in doubt.
          [
            ['after', '-- 1', `${target}\n-- own`],
            ['replace', target, 'new()'],
          ],
        ].map((searches, index) =>
          packMod(`${'ABC'[index]}.zip`, {}, { title: `${index}`, ...editsOf(searches) }),
        )
        expected.splice(expected.indexOf('-- 1') + 1, 0, 'new()', '-- own')
        expect((await stack(packed, { 'unit.xml': script(...own) })).text).toBe(script(...expected))
      }),
      { numRuns: 25 },
    )
  })
})
