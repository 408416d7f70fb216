import { join } from 'node:path'
import fc from 'fast-check'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { packFile } from '#core/commands/pack/pack-file'
import { inspect, verify } from '#core/commands/read/api'
import { decodeBase64 } from '#core/formats/xip/read/base64'
import { codes, failure } from '#support/diagnostics'
import { tempTree } from '#support/tree'
import { findings as allFindings, modelOf, namesAside, summary } from '#support/xip'

const findings = async (path) => namesAside(await allFindings(path))

async function zipped(dir, name = 'a.xip') {
  const file = join(tempTree(), name)
  await packFile(file, {}, { dir, root: dir })
  return file
}

const inArticle = (fields) => `<article anchor="a" parent="p">${fields}</article>`
const binary = (url) => inArticle(`<binary url="${url}"/>`)

describe('in every form, verify finds', () => {
  test.each([
    [[], inArticle('<link anchor="is5:far.away"/><link anchor="a"/><date>-5</date>')],
    [[], '<articlepool anchor="a" parent="p"><resource/><resource anchor="b"/></articlepool>'],
    [[], inArticle('<binary>\n  YW\n  Jj<![CDATA[ZA]]>=\n=</binary>')],
    [[], binary('file://./b c.gif') + binary('file:b%20c.gif').replace('"a"', '"b"')],
    [['error duplicate-anchor'], `${inArticle('')}<user anchor="a" parent="p"/>`],
    [['error no-anchor'], '<article parent="p"/>'],
    [['error bad-anchor'], '<article anchor="123" parent="p"/>'],
    [['error bad-anchor'], '<article anchor="is5:a" parent="p"/>'],
    [['error bad-anchor'], '<article anchor="" parent="p"/>'],
    [['error bad-anchor'], inArticle('<list><item><link anchor="a/b"/></item></list>')],
    [['warning wide-anchor'], '<article anchor="größe" parent="p"/>'],
    [['warning no-parent'], '<article anchor="a"/>'],
    [['error no-pool'], '<permissions/>'],
    [['error parent-cycle'], '<userpool anchor="a" parent="a"/>'],
    [['error parent-cycle'], '<userpool anchor="a" parent="b"><userpool anchor="b"/></userpool>'],
    [
      ['warning parent-conflict'],
      '<userpool anchor="a" parent="p"><userpool anchor="b" parent="b"/></userpool>',
    ],
    [['error not-a-pool'], `${inArticle('')}<article anchor="b" parent="a"/>`],
    [['warning wrong-pool'], '<userpool anchor="a" parent="p"><article anchor="b"/></userpool>'],
    [['warning needed-earlier'], `${inArticle('')}<articlepool anchor="p" parent="q"/>`],
    [
      ['warning needed-earlier'],
      '<article anchor="a" parent="p" template="t"/><template anchor="t" parent="q"/>',
    ],
    [['warning dropped-link'], `${inArticle('<navlink anchor="b"/>')}<article anchor="b" parent="p"/>`],
    [['warning dropped-link'], inArticle('<link name="x"/>')],
    [['warning bad-date'], inArticle('<date>2026-01-31</date>')],
    [['warning clear-password'], '<user anchor="a" parent="p" clear-password="x"/>'],
    [['warning no-binary'], '<media anchor="a" parent="p"/>'],
    [
      ['warning unknown-element'],
      inArticle('<txet/><txet><image>a caption</image><image url="http:x"/></txet>'),
    ],
    [['error missing-binary'], binary('file://./none.gif')],
    [['error missing-binary'], binary('file://./')],
    [['error binary-outside'], binary('file://../outside.gif')],
    [['error binary-outside'], binary('file://./x/%2e%2e/%2e%2e/outside.gif')],
    [['error binary-outside'], binary('file:///outside.gif')],
    [['error binary-outside'], binary('file://C:/outside.gif')],
    [['error binary-outside'], binary('https://example.invalid/a.gif')],
    [['error bad-url'], binary('b c.gif')],
    [['error binary-twice'], inArticle('<binary url="file://./b c.gif">YWJj</binary>')],
    [['error bad-base64'], inArticle('<binary>YW*j</binary>')],
    [['error bad-base64'], inArticle('<image>YWJjZ</image>')],
    [['error bad-base64'], inArticle('<binary>YQ==YQ==</binary>')],
    [['error empty'], ''],
  ])('%j in %s', async (expected, xml) => {
    const root = tempTree({ 'outside.gif': 'x', 'in/a.xml': `<xip>${xml}</xip>`, 'in/b c.gif': 'GIF' })
    for (const path of [join(root, 'in/a.xml'), join(root, 'in'), await zipped(join(root, 'in'))]) {
      expect(summary(await findings(path))).toEqual(expected)
    }
  })
})

describe('a folder', () => {
  const tree = {
    'site/XIP-INF/pool.xml': '<articlepool anchor="site" name="Site" parent="gui.informations"/>',
    'site/XIP-INF/permissions.xml':
      '<permissions><holder anchor="u"><role anchor="r"/></holder></permissions>',
    'site/z.xml': '<article anchor="z" name="Last" template="t"/>',
    'site/a/XIP-INF/pool.xml': '<articlepool anchor="pics" name="Pictures"/>',
    'site/a/m.xml':
      '<media anchor="m" name="M"><image url="file://../bin/m.gif"/><link name="l" anchor="z"/></media>',
    'site/bin/m.gif': 'GIF',
    'user.xml': '<user anchor="u" login="ed" parent="users" password="c2VjcmV0"/>',
  }

  test('gives its elements their parent, and says what the server must have', async () => {
    expect((await verify(tempTree(tree), { strict: true })).diagnostics).toMatchObject([
      {
        code: 'xip/required-anchors',
        message: 'The server must already have: gui.informations, r, t, users.',
      },
    ])
  })

  test('is drawn as a tree by inspect, which shows no password', async () => {
    const result = await inspect(tempTree(tree))
    expect(result.description.join('\n')).toBe(`2 pools and 4 other elements:
users
└─ user  u  "ed"
gui.informations
└─ articlepool  site  "Site"
   ├─ permissions
   ├─ article  z  "Last"
   └─ articlepool  pics  "Pictures"
      └─ media  m  "M"  3 B

The server must already have:
  gui.informations  (parent)
  r  (role)
  t  (template)
  users  (parent)`)
    expect(result.manifest.elements.at(-1)).toEqual({
      kind: 'media',
      anchor: 'm',
      name: 'M',
      attributes: { anchor: 'm', name: 'M' },
      content: [
        { tag: 'image', depth: 1, attributes: { filename: 'm.gif' } },
        { tag: 'link', depth: 1, attributes: { name: 'l', anchor: 'z' } },
      ],
      parent: 'pics',
      binaries: [{ filename: 'm.gif', size: 3 }],
      place: 'site/a/m.xml:1:1',
    })
    expect(JSON.stringify(result)).not.toContain('c2VjcmV0')
  })

  test.each([
    [['warning dropped-link'], { 'site/z.xml': '<article anchor="z"><link anchor="m"/></article>' }],
    [['warning no-parent'], { 'site/bin/plain.xml': '<article anchor="plain"/>' }],
    [['error not-a-pool'], { 'x/XIP-INF/pool.xml': inArticle('') }],
    [['error xml/malformed'], { 'site/a/XIP-INF/pool.xml': '<articlepool anchor="pics">' }],
    [['warning unknown-element'], { 'site/sitemap.xml': '<urlset/>' }],
    [['warning xml-binary'], { 'b.xml': binary('file://./data.xml'), 'data.xml': 'not even XML' }],
    [['error symbolic-link'], { 'site/bin/n.gif': { link: 'm.gif' } }],
    [['warning long-path'], { [`${'x'.repeat(192)}.xml`]: inArticle('') }],
    [[], { [`${'x'.repeat(191)}.xml`]: inArticle(''), '__MACOSX/._a.xml': '\0' }],
  ])('gives %j with %j', async (expected, change) => {
    expect(summary(await findings(tempTree({ ...tree, ...change })))).toEqual(expected)
  })

  test('is held to the base length that the environment gives', async () => {
    onTestFinished(() => vi.unstubAllEnvs())
    vi.stubEnv('WAYBILL_XIP_BASE_LENGTH', '240')
    expect(await findings(tempTree(tree))).toMatchObject([{ code: 'xip/long-path', message: /3 paths/ }])
  })

  test('names the file that differs only in case', async () => {
    const found = await findings(tempTree({ 'a.xml': binary('file://./Logo.gif'), 'logo.gif': 'x' }))
    expect(found).toMatchObject([{ place: 'a.xml:1:32', remedy: /"logo.gif"/ }])
  })

  test('is no XIP just because it holds an <article>', async () => {
    const dir = tempTree({ 'book.xml': '<article><title>DocBook</title></article>' })
    expect((await verify(dir)).format).toBe('archive')
    expect((await verify(await zipped(tempTree(tree), 'a.zip'))).format).toBe('xip')
  })
})

describe('a single file', () => {
  test('may not reach a binary through a link that leaves its folder', async () => {
    const root = tempTree({ secret: 's', 'in/a.xml': binary('file://./b'), 'in/b': { link: '../secret' } })
    expect(codes(await findings(join(root, 'in/a.xml')))).toEqual(['xip/binary-outside'])
  })

  test('is known for a XIP even if it is broken', async () => {
    const root = tempTree({ 'a.xml': '<xip><article></xip>' })
    expect(await failure(verify(join(root, 'a.xml')))).toMatchObject([
      { code: 'xml/malformed', place: 'a.xml:1:15' },
    ])
  })

  test('reads the same however it was saved', async () => {
    const text = (encoding) =>
      `<?xml version="1.0" encoding="${encoding}"?>\n${inArticle('\n<text>Grüße\nzwei</text>\n')}`
    const root = tempTree({
      clean: text('UTF-8'),
      bom: `\uFEFF${text('UTF-8').replaceAll('\n', '\r\n')}`,
      utf16: Buffer.from(`\uFEFF${text('UTF-16')}`, 'utf16le'),
      latin1: Buffer.from(text('ISO-8859-1'), 'latin1'),
    })
    for (const name of ['clean', 'bom', 'utf16', 'latin1']) {
      expect((await modelOf(join(root, name))).model.elements.a.children).toMatchObject([
        { children: ['Grüße\nzwei'] },
      ])
    }
  })
})

test('base64 decodes to the same bytes wherever it is cut or wrapped', () => {
  fc.assert(
    fc.property(fc.uint8Array({ maxLength: 40 }), fc.integer({ min: 1, max: 9 }), (bytes, step) => {
      const blocks = []
      const decoder = decodeBase64((block) => blocks.push(block))
      const text = Buffer.from(bytes).toString('base64')
      for (let at = 0; at < text.length; at += step) decoder.push(`${text.slice(at, at + step)}\r\n`)
      expect(decoder.end()).toEqual({ size: bytes.length })
      expect([...Buffer.concat(blocks)]).toEqual([...bytes])
    }),
  )
})

test('a no-break space in the declaration, as a wiki puts there, is only a warning', async () => {
  const dir = tempTree({ 'a.xml': `<?xml version="1.0" encoding="UTF-8"\u00A0?>\n${inArticle('')}` })
  for (const path of [join(dir, 'a.xml'), dir, await zipped(dir)]) {
    expect(await findings(path)).toMatchObject([
      { code: 'xml/no-break-space', severity: 'warning', place: /a\.xml:1:37$/ },
    ])
  }
})

test('a problem before the first element is named, though no format can be told', async () => {
  const dir = tempTree({ 'a.xml': `\n<?xml version="1.0"?>${inArticle('')}` })
  expect(await findings(join(dir, 'a.xml'))).toMatchObject([{ code: 'xml/malformed', place: /a\.xml:2:1$/ }])
})
