import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { inspect, verify } from '#core/commands/read/api'
import { convertXip } from '#core/commands/xip-convert/api'
import { codes } from '#support/diagnostics'
import { project } from '#support/pack'
import { tempTree } from '#support/tree'
import { FORMS, findings, POOL, packXip, summary } from '#support/xip'

const tag = (name, anchor, more = '', body = '') =>
  `<${name} anchor="${anchor}" name="N" parent="p" ${more}>${body}</${name}>`
const article = (body) => tag('article', 'a', '', body)
const medium = (anchor, filename, data = 'YWJj') =>
  tag('media', anchor, '', `<binary filename="${filename}">${data}</binary>`)
const holder = (attributes, body = '') =>
  `<permissions pool="p"><holder ${attributes}>${body}</holder></permissions>`
const fileOf = (xml, more) => join(tempTree({ 'a.xml': `<xip>${xml}</xip>`, ...more }), 'a.xml')

test.each([
  ['error misplaced-element', article(tag('article', 'b'))],
  ['error misplaced-element', article(`<list name="l"><item>${medium('a', 'a.png')}</item></list>`)],
  ['error misplaced-element', article(`<text name="t">${tag('article', 'b')}</text>`)],
  ['error misplaced-element', tag('articlepool', 'q', '', `<resource>${tag('article', 'b')}</resource>`)],
  ['error misplaced-element', tag('articlepool', 'q', '', `<xip>${tag('article', 'b')}</xip>`)],
  ['error misplaced-element', `<xip>${article('')}</xip>`],
  ['error misplaced-element', holder('anchor="u"', tag('user', 'u'))],
  ['warning misplaced-element,warning unknown-element', `<group>${article('')}</group>`],
  ['warning misplaced-element', article('<linktree name="x"><article anchor="a" name="b"/></linktree>')],
  ['warning misplaced-element', article(`<calendar name="x"><day>${medium('m', 'a.png')}</day></calendar>`)],
  ['', article('<linktree name="x"><node anchor="b"><link anchor="c"/><resource/></node></linktree>')],
  ['', article('<text name="t"><article>HTML</article></text>')],
  ['', tag('template', 't', 'type="6001"', '<resource><text name="t"/></resource>')],

  ['warning duplicate-filename', tag('article', 'a', 'filename="f"') + tag('article', 'b', 'filename="f"')],
  ['warning duplicate-filename', medium('a', 'ü.png') + medium('b', 'u\u0308.png')],
  [
    'warning duplicate-filename',
    tag('articlepool', 'a', 'directory="/d"') + tag('articlepool', 'b', 'directory="d/"'),
  ],
  [
    'warning duplicate-filename',
    tag('template', 't', 'suffix="html"') +
      tag('article', 'a', 'filename="f" template="t"') +
      medium('m', 'f.html'),
  ],
  ['', tag('article', 'a', 'filename="d" template="t"') + tag('articlepool', 'b', 'directory="/d"')],
  ...[
    ['name="M"', 'filename="a.png"', 'warning duplicate-filename'],
    ['name="M" filename="a.png"', '', 'warning duplicate-filename'],
    ['name="a.png"', '', 'warning duplicate-filename'],
    ['name="Logo"', '', ''],
  ].map(([own, binary, expected]) => {
    const media = (more) => `<media ${more} ${own}><binary ${binary}>YWJj</binary></media>`
    return [expected, tag('articlepool', 'q', '', media('anchor="a"')) + media('anchor="b" parent="q"')]
  }),
  ['', medium('a', 'f.png') + medium('b', 'f.png').replace('"p"', '"q"')],

  ['warning no-name', '<article anchor="a" parent="p"/>'],
  ['warning no-name', '<articlepool anchor="a" name=" " parent="p"/>'],
  ['warning no-name', article('<text>x</text>')],
  ['warning no-anchor', article('<publication-state status="1"/>')],
  ['warning no-anchor', holder('')],
  ['warning no-anchor', holder('anchor="u"', '<role/>')],
  ['warning no-anchor', tag('role', 'r', '', '<publisher/>')],

  ['warning empty-binary', tag('media', 'm', '', '<binary/>')],
  ['warning empty-binary', medium('m', 'a.png', ' ')],
  ['warning empty-binary', tag('media', 'm', '', '<binary url="file://./empty.gif"/>')],
  ...['setup.exe', 'a.MSI', 'a.jar', 'a.tar.xz', 'a.7z', 'a.dmg', 'a.epub', 'a.flac', 'a.heic'].map(
    (name) => ['warning empty-binary', medium('m', name, '')],
  ),
  ...['.nojekyll', 'a.js', 'py.typed', 'LOCK'].map((name) => ['', medium('m', name, '')]),

  ['warning wrong-target', medium('m', 'a.png') + tag('article', 'a', 'template="m"')],
  ['warning wrong-target', article('') + holder('anchor="a"')],
  ['warning wrong-target', tag('user', 'u') + holder('anchor="u"', '<role anchor="u"/>')],
  ['warning wrong-target', tag('user', 'u') + article('<publication-state anchor="u" status="1"/>')],

  ['warning bad-value', article('<number name="n">many</number>')],
  ['warning bad-value', article('<publication-state anchor="w" status="yes"/>')],
  ['warning bad-value', article('<publication-state anchor="w"/>')],
  ['warning bad-value', tag('template', 't', 'type="tag"')],
  ['warning bad-value', tag('user', 'u', 'disabled="perhaps"')],
  ['warning bad-value', tag('user', 'u', 'type="admin"')],
  ['warning bad-value', tag('role', 'r', 'read="maybe"')],
  ['warning bad-value', tag('role', 'r', 'editor-level="high"')],
  ['', tag('role', 'r', 'read="true" modify="0" new-element="false" editor-level="2" other="any"')],
  ['warning bad-date', tag('user', 'u', 'valid-to="2026-01-31"')],
  ['warning bad-date', article(`<date name="d">${'9'.repeat(20)}</date>`)],
  [
    '',
    article('<number name="n"> -1.5 </number><number name="m"/><publication-state anchor="w" status="0"/>'),
  ],
])('verify gives [%s] for %s', async (expected, xml) => {
  expect(summary(await findings(fileOf(xml, { 'empty.gif': '' }))).join()).toBe(expected)
})

test('a pool.xml may hold a pool in its pool, but not two side by side', async () => {
  const found = async (xml) => summary(await findings(tempTree({ 'a/XIP-INF/pool.xml': xml })))
  expect(await found(`<xip>${tag('userpool', 'a')}${tag('userpool', 'b')}</xip>`)).toEqual([
    'error several-pools',
  ])
  expect(await found(tag('userpool', 'a', '', '<userpool anchor="b" name="B"/>'))).toEqual([])
})

test.each(FORMS)(
  'packing %s warns of two articles or pools that are published in one place',
  async (file) => {
    const root = project({ 'dist/a.html': 'a', 'dist/a.htm': 'a', 'dist/x/f': 'f', 'dist/y/f': 'f' })
    const rules = [{ match: 'a.*', as: 'article', template: 't' }]
    const { diagnostics } = await packXip(root, file, {
      pool: POOL,
      rules,
      folders: { y: { directory: '/x' } },
    })
    expect(summary(diagnostics)).toEqual(Array(2).fill('warning duplicate-filename'))
  },
)

describe('limits on a single file', () => {
  const beside = (anchor, name) =>
    tag('media', anchor, '', `<binary filename="${anchor}" url="file://./${name}"/>`)

  test.each([
    ['as base64', `<xip>${medium('a', 'a')}${medium('b', 'b')}</xip>`],
    ['beside it', `<xip>${beside('a', 'big')}${beside('b', 'big')}</xip>`],
    ['unused', `<xip>${article('')}</xip><?waybill-file path=a YWJj?><?waybill-file path=b YWJj?>`],
  ])('count the files that are %s', async (_, xml) => {
    const file = fileOf('', { 'a.xml': xml, big: 'x' })
    expect(codes(await findings(file, { limits: { maxEntries: 2 } }))).toEqual(['limit/entries'])
    expect(await findings(file, { limits: { maxEntries: 3 } })).toEqual([])
  })

  test('count the size of a file beside it, for each reference', async () => {
    const file = fileOf(beside('a', 'big') + beside('b', 'big'), { big: 'x'.repeat(5000) })
    expect(codes(await findings(file, { limits: { maxSize: 10_000 } }))).toEqual(['limit/size'])
    expect(await findings(file, { limits: { maxSize: 11_000 } })).toEqual([])
  })

  const levels = Array.from({ length: 5000 }, (_, level) => level)
  const pools = levels.map((level) => `<userpool anchor="p${level}" name="P"${level ? '' : ' parent="p"'}>`)
  test.each([
    ['pools', pools.join('') + '</userpool>'.repeat(5000), 5000],
    ['lists', article('<list name="l"><item>'.repeat(5000) + '</item></list>'.repeat(5000)), 1],
  ])('let 5,000 nested %s through once maxDepth is raised', async (_, xml, elements) => {
    const [file, options] = [fileOf(xml), { limits: { maxDepth: 20_000 } }]
    expect(codes(await findings(file))).toEqual(['limit/depth'])
    const { artifact } = await convertXip(file, join(tempTree(), 'b.xip'), options)
    await verify(artifact.path, options)
    expect(JSON.parse(JSON.stringify(await inspect(file, options))).manifest.elements).toHaveLength(elements)
  })
})
