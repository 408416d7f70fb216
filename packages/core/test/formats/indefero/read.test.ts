import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { pack } from '#core/commands/pack/pack'
import { inspect, verify } from '#core/commands/read/api'
import { noise } from '#support/data'
import { codes, failure } from '#support/diagnostics'
import { ENCODERS } from '#support/encodings'
import { project } from '#support/pack'
import { rawZip } from '#support/raw-zip'
import { waybill } from '#support/run'
import { tempTree } from '#support/tree'

const FIELDS = '<name>a.zip</name><summary>Atlas</summary>'
const manifest = (fields = FIELDS) => `<manifest>\n  <file>${fields}</file>\n</manifest>\n`
const zipped = (tree) => join(tempTree({ 'upload.zip': rawZip(tree) }), 'upload.zip')
const withManifest = (text) => zipped({ 'manifest.xml': text, 'a.zip': 'a' })

/** All that `verify` has to say, whether it passes or not. */
const remarks = (path, options) =>
  verify(path, options)
    .catch((thrown) => thrown)
    .then(({ diagnostics }) => diagnostics)

test('what was packed verifies, and its manifest reads back', async () => {
  const fields = {
    summary: ' R&D; <b> ',
    replaces: 'old.zip',
    description: 'One\r\n\n  two',
    labels: ['Type:Archive', 'OpSys:All'],
  }
  const packages = [{ format: 'indefero', files: ['dist'], rules: [{ match: '*', ...fields }] }]
  const [{ path }] = (await pack({ root: project({ 'dist/é.zip': 'a' }), config: { packages } })).artifacts
  expect(await verify(path, { strict: true })).toMatchObject({ format: 'indefero', diagnostics: [] })
  const { manifest, description } = await inspect(path)
  expect(manifest).toEqual({ files: [{ name: 'é.zip', ...fields }] })
  expect(description).toEqual([
    'The manifest lists 1 download:',
    '  é.zip',
    '    Summary      R&D; <b>',
    '    Labels       Type:Archive, OpSys:All',
    '    Replaces     old.zip',
    '    Description  One',
    '',
    '                   two',
  ])
})

test.each([
  ['UTF-8 with a byte-order mark', 'UTF-8'],
  ['UTF-16LE', 'UTF-16'],
  ['UTF-16BE', 'UTF-8'],
  ['Windows-1252', 'ISO-8859-1'],
])('a manifest saved as %s and declared as %s is read', async (encoding, label) => {
  const fields = '<summary><![CDATA[Café]]></summary><!-- <tags/> --><name>a.zip</name>'
  const prolog = `<?xml version="1.0" encoding="${label}" ?>\n<!DOCTYPE manifest [\n<!ELEMENT manifest (file+)>\n]>\n`
  const path = withManifest(ENCODERS[encoding]((prolog + manifest(fields)).replaceAll('\n', '\r\n')))
  expect(await remarks(path)).toEqual([])
  expect((await inspect(path)).manifest.files).toEqual([{ name: 'a.zip', summary: 'Café', labels: [] }])
})

describe('a mistake is explained, and brings no other complaint with it', () => {
  test.each([
    [
      { 'atlas/': '', 'atlas/manifest.xml': manifest(), 'atlas/a.zip': 'a' },
      'top-folder',
      /inside the folder "atlas"/,
    ],
    [{ 'v\\manifest.xml': manifest(), 'v\\a.zip': 'a' }, 'top-folder', /inside the folder "v"/],
    [{ './manifest.xml': manifest(), './a.zip': 'a' }, 'top-folder', /stored as "\.\/manifest\.xml"/],
    [{ 'Manifest.xml': manifest(), 'a.zip': 'a' }, 'manifest-name', /called "Manifest\.xml"/],
    [{ 'manifest.xml.txt': manifest(), 'a.zip': 'a' }, 'manifest-name', /called "manifest\.xml\.txt"/],
    [{ 'manifest.xml': manifest(), 'A.zip': 'a' }, 'missing-file', /Did you mean "A\.zip"/],
    [{ 'manifest.xml': manifest(), 'files/a.zip': 'a' }, 'missing-file', /there as "files\/a\.zip"/],
    [{ 'manifest.xml': manifest(), './a.zip': 'a' }, 'missing-file', /there as "\.\/a\.zip"/],
    [{ 'manifest.xml': manifest(), 'a.zip': { link: 'b.zip' } }, 'link', /symbolic link/],
    [{ 'manifest.xml': manifest(), 'a.zip': 'a', 'b.zip': 'b' }, 'unlisted', /does not list "b\.zip"/],
  ])('in the zip: %#', async (tree, code, words) => {
    const found = (await remarks(zipped(tree))).filter(({ code }) => code !== 'verify/backslash')
    expect(codes(found)).toEqual([`indefero/${code}`])
    expect(`${found[0].message} ${found[0].remedy}`).toMatch(words)
  })

  test.each([
    [`${FIELDS}<tags><label>Featured</label></tags>`, 'error indefero/tags 2:51', /Write <labels>/],
    [
      '<name>\n a.zip </name><summary>A</summary>',
      'error indefero/missing-file 2:3',
      /Remove the white space/,
    ],
    ['<name>a.zip</name>', 'error indefero/no-summary 2:3', /Give the file a summary/],
    [`${FIELDS}<label>Featured</label>`, 'warning indefero/ignored 2:51', /inside <labels>/],
    [`${FIELDS}<labels>Featured</labels>`, 'warning indefero/ignored 2:51', /in a <label>/],
    [`${FIELDS}<Description/>`, 'warning indefero/ignored 2:51', /Did you mean <description>/],
    [`${FIELDS}<description>a <b>b</b></description>`, 'warning indefero/ignored 2:66', /CDATA/],
    [`${FIELDS}<summary>Again</summary>`, 'warning indefero/ignored 2:51', /Merge them/],
    [`${FIELDS}<replaces> b.zip</replaces>`, 'warning indefero/padded-replaces 2:3', /white space/],
    [`${FIELDS}<description>R & D</description>`, 'error xml/malformed 2:66', /&amp;/],
  ])('in the manifest: %j', async (fields, expected, remedy) => {
    const found = await remarks(withManifest(manifest(fields)))
    const brief = ({ severity, code, place }) =>
      `${severity} ${code} ${place.split('upload.zip/manifest.xml:')[1]}`
    expect(found.map(brief)).toEqual([expected])
    expect(found[0].remedy).toMatch(remedy)
  })

  test.each([
    ['', 'xml/malformed'],
    ['<manifest/>', 'indefero/no-files'],
    [`<release><file>${FIELDS}</file></release>`, 'indefero/root'],
    [`\n<?xml version="1.0"?>${manifest()}`, 'xml/malformed'],
    [`<?xml version="1.0" encoding="utf-16"?>${manifest()}`, 'indefero/encoding'],
    [`\uFEFF<?xml version="1.0" encoding="ISO-8859-1"?>${manifest()}`, 'indefero/encoding'],
    [ENCODERS['Windows-1252'](manifest(`${FIELDS}<description>é</description>`)), 'xml/encoding'],
  ])('in the document: %#', async (text, code) => {
    expect(codes(await remarks(withManifest(text)))).toEqual([code])
  })

  test("the Finder's zip of a folder has all its mistakes named in one run", async () => {
    const text = manifest('<name> a.zip </name><summary>A</summary><tags/>')
    const path = zipped({
      'v/Manifest.xml': text,
      'v/a.zip': 'a',
      'v/.DS_Store': 'x',
      '__MACOSX/v/._a.zip': 'x',
    })
    expect(codes(await failure(verify(path)))).toEqual([
      'container/litter',
      'indefero/top-folder',
      'indefero/manifest-name',
      'indefero/tags',
      'indefero/missing-file',
    ])
  })

  test('a folder can be checked before it is zipped, but a manifest by itself cannot', async () => {
    const dir = tempTree({ 'manifest.xml': manifest(), 'a.zip': 'a' })
    expect((await verify(dir)).diagnostics).toMatchObject([
      { code: 'indefero/not-a-zip', severity: 'notice' },
    ])
    expect(codes(await failure(verify(join(dir, 'manifest.xml'))))).toEqual(['indefero/not-a-zip'])
  })

  test('an archive that is too large for a server with default settings', async () => {
    const path = zipped({ 'manifest.xml': manifest(), 'a.zip': { content: noise(21e6), stored: true } })
    expect(codes(await remarks(path))).toEqual(['indefero/too-large'])
  })
})

test.each([
  { 'manifest.xml': '<OfficeApp><Id>1</Id></OfficeApp>' },
  { 'manifest.xml': '<manifest><remote name="origin"/></manifest>' },
  { 'docs/manifest.xml': manifest(), 'index.html': 'home' },
])("another's manifest.xml leaves a zip a plain archive: %j", async (tree) => {
  expect(await verify(zipped(tree))).toMatchObject({ format: 'archive', diagnostics: [] })
})

test('asked for by name, the format says that the manifest is missing', async () => {
  expect(codes(await remarks(zipped({ 'a.zip': 'a' }), { format: 'indefero' }))).toEqual([
    'indefero/no-manifest',
  ])
})

test.each([
  ['elements', '<file/>', 3e6],
  ['attributes', `<file${'abcdefghijklmnopqrstuvwxyz'.replace(/./g, ' $&="" _$&=""')}/>`, 2e4],
])('a manifest with more %s than fit in memory is refused before it fills it', async (_, tag, times) => {
  const path = withManifest(`<manifest>${tag.repeat(times)}</manifest>`)
  const result = await waybill(['verify', path], { env: { NODE_OPTIONS: '--max-old-space-size=100' } })
  expect(result).toMatchObject({ status: 1, stderr: /\[limit\/memory\]/ })
})
