import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { packFile } from '#core/commands/pack/pack-file'
import { inspect, verify } from '#core/commands/read/api'
import { formatDate, parseDate } from '#core/formats/evolution/date'
import { codes, failure } from '#support/diagnostics'
import { documentXml as doc, foreignExport, revisionXml as rev } from '#support/history'
import { tempTree } from '#support/tree'

const one = (fields) => doc('a', rev(1, 'A', fields))
const folder = (name, body = '') => `<Folder name="${name}">${body}</Folder>`

test.each([
  ['bad-version', 'a gap', doc('a', rev(1, 'A'), rev(3, 'B'), rev(4, 'C'))],
  ['bad-version', 'a start at 0', doc('a', rev(0, 'A'))],
  ['bad-version', 'a decimal', doc('a', rev('1.0', 'A'))],
  ['bad-version', 'a repeat', doc('a', rev(1, 'A'), rev(1, 'B'))],
  ['no-revisions', 'an empty document', doc('a')],
  ['bad-date', 'no date', one({ RevisionDate: null })],
  ['bad-date', 'no fraction', one({ RevisionDate: '2021-05-04T10:00:00+02:00' })],
  ['bad-date', 'Z for an offset', one({ RevisionDate: '2021-05-04T10:00:00.0000000Z' })],
  ['bad-date', 'February 30', one({ RevisionDate: '2021-02-30T10:00:00.0000000+02:00' })],
  ['bad-date', 'hour 24', one({ RevisionDate: '2021-02-03T24:00:00.0000000+02:00' })],
  ['bad-date', 'an offset of 15 hours', one({ RevisionDate: '2021-02-03T10:00:00.0000000+15:00' })],
  ['content-missing', 'a lost file', doc('a', rev(1, 'G'))],
  ['content-missing', 'no Contents', one({ Contents: null })],
  ['content-missing', 'a folder for a file', one({ Contents: 'CSExportFiles' })],
  ['content-missing', 'a path below a file', one({ Contents: 'CSExportFiles\\A.csx\\B.csx' })],
  ['content-shared', 'one file twice', one() + doc('b', rev(1, 'a'))],
  ['content-outside', '..', one({ Contents: 'CSExportFiles\\..\\..\\A.csx' })],
  ['content-outside', 'an absolute path', one({ Contents: '/A.csx' })],
  ['content-outside', 'a drive', one({ Contents: 'C:\\A.csx' })],
  ['content-outside', 'a share', one({ Contents: '\\\\server\\A.csx' })],
  ['duplicate-name', 'two documents', one() + doc('a', rev(1, 'B'))],
  ['duplicate-name', 'a document and a folder', one() + folder('a')],
  ['bad-name', 'a folder called ..', folder('..', one())],
  ['bad-name', 'a slash', doc('x/y', rev(1, 'A'))],
  ['bad-name', 'no name', `<Document>${rev(1, 'A')}</Document>`],
  ['unknown-element', 'a revision in a folder', one() + folder('f', rev(1, 'B'))],
  [
    'unknown-element',
    'documents in an unknown element',
    `${one()}<Foldr name="f">${doc('b', rev(1, 'B'))}</Foldr>`,
  ],
  ['repeated-element', 'two dates', one({ Date: '2021-05-04T10:00:00.0000000+02:00' })],
])('evolution/%s is an error, for %s, on disk and in a zip', async (code, _, body) => {
  const xml = foreignExport(body)
  const zip = join(tempTree(), 'export.zip')
  await packFile(zip, {}, { dir: dirname(xml), config: { time: new Date(2e12) } })
  for (const path of [xml, zip]) {
    const errors = (await failure(verify(path))).filter(({ severity }) => severity === 'error')
    expect(errors).toMatchObject([{ code: `evolution/${code}`, place: /old\.xml:\d+:\d+$/ }])
  }
})

test.each([
  ['case-collision', one() + doc('A', rev(1, 'B'))],
  ['windows-name', doc('end.', rev(1, 'A'))],
  ['no-user', one({ User: '' })],
  ['no-action', one().replace(' action="edit"', '')],
  ['no-documents', ''],
  ['unknown-element', one({ Coment: 'typo' })],
  ['content-ending', one({ Contents: 'old.xml' })],
])('evolution/%s is a warning', async (code, body) => {
  expect((await verify(foreignExport(body))).diagnostics).toMatchObject([
    { code: `evolution/${code}`, severity: 'warning' },
  ])
})

test('a link cannot lead to content outside the export', async () => {
  const outside = tempTree({ 'G.csx': 'private' })
  const links = { 'CSExportFiles/G.csx': { link: join(outside, 'G.csx') }, more: { link: outside } }
  const xml = foreignExport(doc('a', rev(1, 'G'), rev(2, '', { Contents: 'more\\G.csx' })), links)
  expect(codes(await failure(verify(xml)))).toEqual([
    'evolution/content-outside',
    'evolution/content-outside',
  ])
})

test('an error in every revision is reported ten times, with the count of the rest', async () => {
  const revisions = Array.from({ length: 25 }, (_, index) => rev(index + 1, `lost-${index}`))
  const diagnostics = await failure(verify(foreignExport(doc('a', ...revisions))))
  expect(diagnostics).toHaveLength(10)
  expect(diagnostics.at(-1).message).toMatch(/15 more\.$/)
})

test.each(['Revision_Date', 'Revision-Date', 'Revision_x0020_Date', 'revisiondate', 'Date'])(
  'the date may be in <%s>',
  async (name) => {
    const xml = foreignExport(one({ RevisionDate: null, [name]: '\n 0100-01-02T03:04:05.1234567-00:00 ' }))
    expect((await verify(xml)).diagnostics).toEqual([])
  },
)

test('an export as Windows saves it reads the same', async () => {
  const clean = foreignExport(doc('größe', rev(1, 'A', { Comment: 'Two\nlines for 5 €' })))
  const text = readFileSync(clean, 'utf8').replaceAll('\n', '\r\n')
  const legacy = text.replace('?>', ' encoding="windows-1252"?>').replace('€', '\x80')
  const { manifest } = await inspect(clean)
  for (const bytes of [
    `\uFEFF${text}`,
    Buffer.from(`\uFEFF${text}`, 'utf16le'),
    Buffer.from(legacy, 'latin1'),
  ]) {
    expect(await inspect(foreignExport('', { 'old.xml': bytes }))).toMatchObject({
      manifest,
      diagnostics: [],
    })
  }
})

test('a zipped folder is an export, and an archive that only holds one is not', async () => {
  const dir = dirname(foreignExport(one()))
  async function formatOf(files) {
    const zip = join(tempTree(), 'a.zip')
    await packFile(zip, { files })
    return (await verify(zip)).format
  }
  expect(await formatOf({ dir, prefix: 'top' })).toBe('evolution')
  expect(
    await formatOf([
      { dir, prefix: 'history' },
      { name: 'README', content: 'x' },
    ]),
  ).toBe('archive')
  expect(await formatOf({ name: 'list.xml', content: '<Documents/>' })).toBe('archive')
})

test('a folder with two exports, a cut file and a file over a limit are refused by name', async () => {
  const xml = foreignExport(doc('a', rev(1, 'A'), rev(2, 'B'), rev(3, 'G')), {
    'cut.xml': '<!-- <x> --><Documents><Folder',
    'CSExportFiles/G.csx': 'x'.repeat(5000),
  })
  expect(codes(await failure(verify(dirname(xml))))).toEqual(['evolution/several-exports'])
  expect(codes(await failure(verify(join(dirname(xml), 'cut.xml'))))).toEqual(['xml/malformed'])
  expect(codes(await failure(verify(xml, { limits: { maxEntries: 2 } })))).toEqual(['limit/entries'])
  expect(codes(await failure(verify(xml, { limits: { maxSize: 5000 } })))).toEqual(['limit/size'])
})

test('inspect sums the history up, and shows each last revision', async () => {
  const later = { User: 'docs', RevisionDate: '2022-01-02T00:00:00.0000000+00:00', Comment: 'Subject\nBody' }
  const { description } = await inspect(
    foreignExport(folder('src', doc('a', rev(1, 'A'), rev(2, 'B', later))) + doc('b', rev(1, 'C'))),
  )
  expect(description).toEqual([
    '3 revisions of 2 documents in 1 folder, from 2021-05-04 to 2022-01-02',
    'Users: core (2), docs (1)',
    'src/a  v2  2022-01-02  docs  Subject',
    'b  v1  2021-05-04  core  Work',
  ])
})

test('any moment from the year 2 to 9998 reads back, and means what JavaScript takes it for', () => {
  const offsets = fc.stringMatching(/^[+-](0\d|1[0-3]):[0-5]\d$/)
  fc.assert(
    fc.property(fc.integer({ min: -62_104_060_800, max: 253_370_764_799 }), offsets, (seconds, offset) => {
      const text = formatDate({ seconds, offset })
      expect(parseDate(text)).toEqual({ seconds, offset })
      expect(Date.parse(text)).toBe(seconds * 1000)
    }),
  )
})
