import { renameSync } from 'node:fs'
import { dirname, join } from 'node:path'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { compareVersions } from '#core/commands/easyextension-install/versions'
import { withoutVersion } from '#core/formats/easyextension/names'
import { inspect, pack, verify } from '#core/index'
import { codes, failure } from '#support/diagnostics'
import { byHand, edit, HEADER, manifest, packMod } from '#support/easyextension'
import { ENCODERS } from '#support/encodings'
import { project } from '#support/pack'
import { zipTree } from '#support/zip'

const UNIT = { 'scout/scout.xml': '<unit/>\n' }

describe('packing', () => {
  test('writes the manifest under the name of the package, with defaults from package.json', async () => {
    const root = project({
      'package.json': JSON.stringify({
        name: 'scouts',
        version: '2.4.0',
        description: 'Fast & {light}',
        author: 'Example Team <team@example.invalid>',
      }),
      'dist/scout/scout.xml': '<unit/>',
    })
    const pkg = {
      format: 'easyextension',
      file: 'A.b-{version}.zip',
      require: [{ file: 'techs/t.xml' }, { file: './techs/old/', need: false }],
      copy: [{ from: 'scout', to: 'techs/{name}/' }],
      ...edit('techs/t.xml', ['after', '<a>', '\t<b path="{TECHTREEPATH}"/>']),
    }
    const { artifacts, diagnostics } = await pack({ root, config: { packages: [pkg] } })
    expect(diagnostics).toEqual([])
    expect(await zipTree(artifacts[0].path)).toEqual({
      'scout/scout.xml': '<unit/>',
      'A.b-2.4.0.xml': `${HEADER}<extension type="easyExtension" version="1.0" name="A.b" extversion="2.4.0" author="Example Team">
  <description>Fast &amp; {light}</description>
  <require file="techs/t.xml" need="true"/>
  <require file="techs/old" need="false"/>
  <copy to="techs/scouts">scout</copy>
  <file name="techs/t.xml">
    <search add="after">
      <target>&lt;a&gt;</target>
      <bullet>\t&lt;b path="{TECHTREEPATH}"/&gt;</bullet>
    </search>
  </file>
</extension>
`,
    })
  })

  test.each(['zip', 'tar.gz', 'tar.bz2'])(
    'a .%s verifies, and by default copies everything',
    async (extension) => {
      const path = await packMod(`Mod.${extension}`, { 'maps/a.gbm': 'map', 'techs/t/t.xml': 'tree' })
      expect(await verify(path, { strict: true })).toMatchObject({
        format: 'easyextension',
        container: extension,
      })
      expect((await inspect(path)).manifest.steps).toEqual([
        { step: 'copy', from: 'maps', to: '.' },
        { step: 'copy', from: 'techs', to: '.' },
      ])
    },
  )

  test('a mod that only edits needs no build output', async () => {
    const pkg = { format: 'easyextension', author: 'A', copy: [], ...edit('a', ['after', 'b', 'c']) }
    const { artifacts } = await pack({ root: project({}), config: { packages: [pkg] } })
    expect(artifacts[0].entries).toEqual(['atlas-2.4.0.xml'])
  })

  test('a prerelease version points to the extversion option', async () => {
    const config = { version: '2.0.0-beta.1', packages: [{ format: 'easyextension', author: 'A' }] }
    expect(await failure(pack({ root: project(), config }))).toMatchObject([
      { code: 'easyextension/version', place: 'packages[0].extversion', remedy: /`extversion`.*"2\.0\.0"/ },
    ])
  })

  test.each([
    ['config/missing-value', '.author', { author: undefined }],
    ['config/unknown-container', '.file', { file: 'Mod.tar' }],
    ['config/invalid', '.edits[0].search[0].add', edit('a', ['befor', 'x', 'y'])],
    ['easyextension/blank', '.edits[0].search[0]', edit('a', ['before', ' \n', 'y'])],
    ['xml/bad-character', '.edits[0].search[0]', edit('a', ['before', 'x', '\x07'])],
    ['easyextension/bad-path', '.edits[0]', edit('../a', ['before', 'x', 'y'])],
    ['easyextension/bad-path', '.edits[0]', edit('.Waybill-Extensions/a', ['before', 'x', 'y'])],
    ['easyextension/bad-path', '.copy[0]', { copy: [{ from: 'scout', to: '/techs' }] }],
    ['easyextension/bad-path', '.copy[0]', { copy: [{ from: 'scout', to: 'techs\\a' }] }],
    ['easyextension/bad-path', '.copy[0]', { copy: [{ from: '.', to: 'techs' }] }],
    ['easyextension/bad-path', '.require[0]', { require: [{ file: 'C:/glest' }] }],
    ['easyextension/missing-source', '.copy[0]', { copy: [{ from: 'scot', to: '.' }] }],
    [
      'easyextension/contradiction',
      '.require[1]',
      { require: [{ file: 'a/b' }, { file: 'a', need: false }] },
    ],
  ])('refuses with %s at %s', async (code, place, options) => {
    const [first] = await failure(packMod('Mod.zip', UNIT, options))
    expect(first).toMatchObject({ code, place: `packages[0]${place}` })
  })

  test('any text that XML can carry reads back exactly', async () => {
    const unit = fc.constantFrom(...'a &<>"\'\t\r\n;é😀', ']]>', '&amp;', '{name}')
    const text = fc.string({ unit }).map((rest) => `${rest}x${rest}`)
    await fc.assert(
      fc.asyncProperty(text, text, async (one, other) => {
        const options = { title: () => one, description: () => other, ...edit('a', ['after', one, other]) }
        expect((await inspect(await packMod('Mod.zip', {}, options))).manifest).toMatchObject({
          title: one,
          description: other,
          steps: [{ search: [{ target: one, bullet: other }] }],
        })
      }),
      { numRuns: 20 },
    )
  })
})

describe('a hand-written package', () => {
  const body = `  <description>Späher</description>
  <!-- Sources may stand on a line of their own. -->
  <require file='techs/t.xml' need='true' />
  <file name='techs/t.xml'>
    <search add='before'><target><![CDATA[</units>]]></target><bullet><![CDATA[<scout/>]]></bullet></search>
  </file>
  <copy to='techs/units/'>
    scout/
  </copy>`
  const unicode = Object.entries(ENCODERS).filter(([name]) => name.startsWith('UTF'))

  test.each(unicode)('reads the same in %s, with CRLF', async (_, encode) => {
    const xml = encode(manifest(body).replaceAll('\n', '\r\n'))
    const path = await byHand({ ...UNIT, 'Mod.xml': xml, 'README.txt': 'Hello' })
    expect(await verify(path)).toMatchObject({ format: 'easyextension', diagnostics: [] })
    expect((await inspect(path)).manifest).toEqual({
      title: 'Mod',
      extversion: '1.0',
      author: 'Example Team',
      description: 'Späher',
      require: [{ file: 'techs/t.xml', need: true }],
      steps: [
        {
          step: 'edit',
          file: 'techs/t.xml',
          search: [{ add: 'before', target: '</units>', bullet: '<scout/>' }],
        },
        { step: 'copy', from: 'scout', to: 'techs/units' },
      ],
    })
  })

  test('one in a code page is not told to declare it, which its header rules out', async () => {
    const path = await byHand({ 'Mod.xml': ENCODERS['Windows-1252'](manifest(body)), 'scout/a': '' })
    expect(await failure(verify(path))).toMatchObject([{ remedy: 'Save it as UTF-8.' }])
  })

  const copy = "<copy to='.'>scout</copy>"
  test.each([
    ['xml/encoding', /^Mod.xml:4:/, /UTF-8/, ENCODERS['Windows-1252'](manifest(body))],
    ['xml/malformed', /^Mod.xml:5:/, /well-formed/, manifest('<copy>')],
    ['easyextension/header', 'Mod.xml:1:1', /exactly/, manifest(copy).replace("'1.0'", '"1.0"')],
    ['easyextension/header', 'Mod.xml:2:1', /DOCTYPE/, manifest(copy).replace(/<!DOCTYPE.*\n/, '')],
    ['easyextension/version', 'Mod.xml:3:1', /"v1"/, manifest(copy, "name='M' extversion='v1' author='A'")],
    ['easyextension/structure', 'Mod.xml:3:1', /"author"/, manifest(copy, "name='M' extversion='1'")],
    [
      'easyextension/structure',
      'Mod.xml:3:1',
      /then any/,
      manifest(`${copy}<require file='a' need='true'/>`),
    ],
    ['easyextension/structure', 'Mod.xml:4:1', /"yes"/, manifest(`<require file='a' need='yes'/>${copy}`)],
    ['easyextension/structure', 'Mod.xml:4:1', /<cpy>/, manifest("<cpy to='.'>scout</cpy>")],
    ['easyextension/missing-source', 'Mod.xml:4:1', /"scot"/, manifest("<copy to='.'>scot</copy>")],
    ['easyextension/bad-path', 'Mod.xml:4:1', /"\.\."/, manifest("<copy to='../up'>scout</copy>")],
  ])('is refused with %s at %s', async (code, place, message, xml) => {
    const [first] = await failure(verify(await byHand({ ...UNIT, 'Mod.xml': xml })))
    expect(first).toMatchObject({ code, place, message })
  })

  test('with markup in a bullet is told about CDATA', async () => {
    const search = "<search add='after'><target>a</target><bullet><b/><c/></bullet></search>"
    const path = await byHand({ 'Mod.xml': manifest(`<file name='a'>${search}</file>`) })
    expect(await failure(verify(path))).toMatchObject([{ remedy: /CDATA/ }])
  })

  test('that was renamed, or zipped with its folder, is told so', async () => {
    const path = await byHand({ ...UNIT, 'Mod.xml': manifest(copy) })
    const renamed = join(dirname(path), 'Mod (1).zip')
    renameSync(path, renamed)
    expect(await failure(verify(renamed))).toMatchObject([
      { code: 'easyextension/manifest-name', remedy: 'Rename the package to "Mod.zip".' },
    ])
    expect(await failure(verify(await byHand({ 'Mod/Mod.xml': manifest(copy) })))).toMatchObject([
      { code: 'easyextension/manifest-name', message: /in the folder "Mod"/ },
    ])
  })

  test('whose manifest ends in .XML is told to rename that, and not the package', async () => {
    expect(await failure(verify(await byHand({ ...UNIT, 'Mod.XML': manifest(copy) })))).toMatchObject([
      { code: 'easyextension/manifest-name', remedy: /^Rename "Mod.XML" in the package to "Mod.xml"/ },
    ])
  })

  test('in a plain tar is refused', async () => {
    const path = await byHand({ ...UNIT, 'Mod.xml': manifest(copy) }, 'Mod.tar')
    expect(codes(await failure(verify(path)))).toEqual(['easyextension/container'])
  })

  test('that does nothing with its files says so', async () => {
    const { diagnostics } = await verify(await byHand({ ...UNIT, 'Mod.xml': manifest('') }))
    expect(codes(diagnostics)).toEqual(['easyextension/no-steps', 'easyextension/unused-file'])
  })
})

test("another program's extension is a plain archive", async () => {
  const path = await byHand({ 'Mod.xml': '<?xml version="1.0"?><extension type="module"/>' })
  expect((await verify(path)).format).toBe('archive')
})

test.each([
  ['Pikemen-1.0', '1.0', 'Pikemen'],
  ['Pikemen_v2.0.0-beta.1', '1.9', 'Pikemen'],
  ['Pikemen-2', '2', 'Pikemen'],
  ['Pikemen-v2', '1.0', 'Pikemen'],
  ['Pikemen (v2.1 beta)', '1.0', 'Pikemen'],
  ['Mod2-1.0b', '1.0', 'Mod2'],
  ['Mod-2-1.0', '1.0', 'Mod-2'],
  ['maps-1-2', '2', 'maps-1'],
  ['Quick-Build-1.0', '1.0', 'Quick-Build'],
  ['War-1.0-final-battle', '1.0', 'War-final-battle'],
  ['Tower2', '1.0', 'Tower2'],
  ['1944', '1944', '1944'],
  ['The-Final-Battle', '1.0', 'The-Final-Battle'],
  ['maps-2', '1.0', 'maps-2'],
  ['mod2', '2', 'mod2'],
  ['tiles-1.0-snow', '1.0', 'tiles-snow'],
])('%s at version %s is a version of %s', (name, version, expected) => {
  expect(withoutVersion(name, version)).toBe(expected)
})

test('versions compare part by part, as numbers', () => {
  expect(compareVersions('1.10', '1.9')).toBe(1)
  expect(compareVersions('1.0', '1.0.0')).toBe(0)
  expect(compareVersions('1.0.0.0', '1.0.0.0.1')).toBe(-1)
})
