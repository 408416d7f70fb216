import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import {
  installEasyExtension as install,
  listEasyExtensions as list,
  uninstallEasyExtension as uninstall,
} from '#core/index'
import { codes, failure } from '#support/diagnostics'
import { edit, packMod } from '#support/easyextension'
import { ENCODERS } from '#support/encodings'
import { readTree, tempTree } from '#support/tree'

// Players have records like this one. It must keep working as it is: never change it to suit the code.
const VERSION_1 = readFileSync(new URL('fixtures/easyextension-record-1.json', import.meta.url), 'utf8')

const RECORD = '.waybill-extensions/installed.json'
const original = (text) => `.waybill-extensions/originals/${createHash('sha256').update(text).digest('hex')}`

const BASE = { 'barn.xml': '<a>\n</a>\n', 'shed.xml': { link: 'barn.xml' } }
const INSTALLED = {
  'barn.xml': '<a>\n<scout/>\n<spy/>\n</a>\n',
  'shed.xml': 'own shed',
  'scout/scout.xml': 'scout',
  [RECORD]: VERSION_1,
  [original('<a>\n</a>\n')]: '<a>\n</a>\n',
  [original('<a>\n<scout/>\n</a>\n')]: '<a>\n<scout/>\n</a>\n',
}

const scouts = () =>
  packMod(
    'Scouts-1.0.zip',
    { 'scout/scout.xml': 'scout', 'shed.xml': 'own shed' },
    {
      description: 'Späher',
      require: [{ file: 'barn.xml' }],
      ...edit('barn.xml', ['before', '</a>', '<scout/>']),
    },
  )

test('a record of version 1 is listed, recognises its package, and uninstalls', async () => {
  const game = tempTree(INSTALLED)
  const about = { extversion: '1.0', author: 'Example Team' }
  expect((await list({ game })).extensions).toEqual([
    {
      ...about,
      name: 'Scouts-1.0',
      title: 'Scouts',
      description: 'Späher',
      files: ['barn.xml', 'scout/scout.xml', 'shed.xml'],
    },
    { ...about, name: 'Spies', title: 'Spies', files: ['barn.xml'] },
  ])
  expect((await install(await scouts(), { game })).outcome).toBe('unchanged')
  await uninstall('Scouts-1.0', { game })
  expect(readTree(game)['barn.xml']).toBe('<a>\n<spy/>\n</a>\n')
  await uninstall('Spies', { game })
  expect(readTree(game)).toEqual(BASE)
})

test('installing writes just that record', async () => {
  const game = tempTree({ ...BASE, 'barn.xml': { content: BASE['barn.xml'], mode: 0o644 } })
  await install(await scouts(), { game })
  await install(await packMod('Spies.zip', {}, edit('barn.xml', ['before', '</a>', '<spy/>'])), { game })
  const tree = readTree(game)
  expect(JSON.parse(tree[RECORD])).toEqual(JSON.parse(VERSION_1))
  expect({ ...tree, [RECORD]: VERSION_1 }).toEqual(INSTALLED)
})

test.each(Object.entries(ENCODERS))('a record that an editor saved in %s still opens', async (_, encode) => {
  const game = tempTree({ ...INSTALLED, [RECORD]: encode(VERSION_1) })
  expect((await list({ game })).extensions[0].description).toBe('Späher')
})

test.each([
  [
    'easyextension/newer-record',
    /version 2/,
    { [RECORD]: '{ "version": 2 }', '.waybill-extensions/pending/0': '' },
  ],
  [
    'easyextension/newer-record',
    /version 2/,
    { '.waybill-extensions/pending/journal.json': '{ "version": 2 }' },
  ],
  ['easyextension/damaged-record', /JSON/, { [RECORD]: VERSION_1.slice(0, 200) }],
  ['easyextension/damaged-record', /no version/, { [RECORD]: '[]' }],
  [
    'easyextension/damaged-record',
    /changes\.\d\.path/,
    { [RECORD]: VERSION_1.replace('"shed.xml"', '"../x"') },
  ],
])('every command stops with %s: %s', async (code, message, files) => {
  const game = tempTree({ ...INSTALLED, ...files })
  const mod = await packMod('Other.zip', { a: 'a' })
  for (const work of [
    () => list({ game }),
    () => uninstall('Spies', { game }),
    () => install(mod, { game }),
  ]) {
    expect(await failure(work())).toMatchObject([{ code, message }])
  }
  expect(readTree(game)).toEqual({ ...INSTALLED, ...files })
})

test('a damaged original is not put into the game', async () => {
  const tree = { ...INSTALLED, [original('<a>\n<scout/>\n</a>\n')]: 'rot' }
  const game = tempTree(tree)
  expect(codes(await failure(uninstall('Spies', { game })))).toEqual(['easyextension/damaged-record'])
  expect(readTree(game)).toEqual(tree)
})
