import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { pack } from '#core/commands/pack/pack'
import { verify } from '#core/commands/read/api'
import { anchorError, anchorPart } from '#core/formats/xip/anchors'
import { looksHashed, stripHash } from '#core/formats/xip/plan/content-hash'
import { noise } from '#support/data'
import { codes, failure } from '#support/diagnostics'
import { project } from '#support/pack'
import { readTree } from '#support/tree'
import { FORMS, modelOf, POOL, packXip } from '#support/xip'
import { zipTree } from '#support/zip'

const HEAD = '<?xml version="1.0" encoding="UTF-8"?>\n'

async function elementsOf(tree, options, file = 'out.xip') {
  const { path } = await packXip(project(tree), file, options)
  return (await modelOf(path)).model.elements
}

/** The single file's text, without its indentation. */
async function xmlOf(options, tree) {
  const { path } = await packXip(project(tree), 'out.xml', options)
  return readFileSync(path, 'utf8').replace(/^ +/gm, '')
}

const article = (anchor, ...targets) => ({
  kind: 'article',
  anchor,
  name: anchor,
  fields: { see: targets.map((target) => ({ type: 'link', anchor: target })) },
})
const articlePool = (anchor, elements, more) => ({
  kind: 'articlepool',
  anchor,
  name: anchor,
  elements,
  ...more,
})

describe("the build's output", () => {
  test('becomes a folder for each pool, with each binary beside its element', async () => {
    const root = project({ 'dist/index.html': 'home', 'dist/img/logo.png': 'logo', 'dist/empty/': '' })
    const { path, diagnostics } = await packXip(root, 'out/')
    expect(diagnostics).toEqual([])
    const media = (anchor, name) =>
      `${HEAD}<media anchor="${anchor}" name="${name}">\n  <binary filename="${name}" url="file://./${name}"/>\n</media>\n`
    expect(readTree(path)).toEqual({
      'Atlas/XIP-INF/pool.xml': `${HEAD}<articlepool anchor="pool.atlas" name="Atlas" parent="gui.informations" directory="/atlas"/>\n`,
      'Atlas/empty/XIP-INF/pool.xml': `${HEAD}<articlepool anchor="pool.atlas.empty" name="empty" directory="/empty"/>\n`,
      'Atlas/img/XIP-INF/pool.xml': `${HEAD}<articlepool anchor="pool.atlas.img" name="img" directory="/img"/>\n`,
      'Atlas/img/logo.png': 'logo',
      'Atlas/img/logo.png.xml': media('pool.atlas.img.logo_png', 'logo.png'),
      'Atlas/index.html': 'home',
      'Atlas/index.html.xml': media('pool.atlas.index_html', 'index.html'),
    })
    expect(await zipTree((await packXip(root, 'out.xip')).path)).toEqual(readTree(path))
  })

  test('keeps every name and byte in every form, and stores nothing that could pass for an element', async () => {
    const names = [
      'sitemap.xml',
      'SHOUT.XML',
      'a b.png',
      'a_b.png',
      'a%20b.png',
      'R&D "x".txt',
      '{name}/é.txt',
    ]
    names.push(
      '.htaccess',
      'con.txt',
      'XIP-INF/notes.xml',
      'sitemap',
      'sitemap.xml.bin',
      '日本/語',
      'x.unnamed',
    )
    const bytes = (name) => noise(name.length * 7, name)
    const root = project({
      ...Object.fromEntries(names.map((name) => [`dist/${name}`, bytes(name)])),
      'dist/0': '',
    })
    const models = []
    for (const file of FORMS) {
      const { path, diagnostics } = await packXip(root, file)
      expect(diagnostics).toEqual([])
      await verify(path, { strict: true })
      models.push((await modelOf(path)).model)
    }
    expect(models[1]).toEqual(models[0])
    expect(models[2]).toEqual(models[0])
    expect(models[0].elements['pool.atlas.0'].children).toMatchObject([{ base64: '' }])
    for (const name of names) {
      expect(models[0].elements[`pool.atlas.${anchorPart(name)}`].children).toMatchObject([
        { attributes: { filename: name.split('/').at(-1) }, base64: bytes(name).toString('base64') },
      ])
    }
    for (const [path, content] of Object.entries(readTree(join(root, 'release/out')))) {
      expect(path).toMatch(/^[\w./-]+$/)
      if (/\.xml$/i.test(path)) expect(content).toMatch(/^<\?xml.*\n<(media|articlepool) /)
    }
  })

  test('needs no options, but then has no parent', async () => {
    const { artifacts, diagnostics } = await pack({
      root: project(),
      config: { packages: [{ format: 'xip' }] },
    })
    expect(artifacts[0].file).toBe('atlas-2.4.0.xip')
    expect(diagnostics).toMatchObject([{ code: 'xip/no-parent', place: 'packages[0].pool' }])
    expect((await modelOf(artifacts[0].path)).order).toEqual(['pool.atlas', 'pool.atlas.index_html'])
  })

  test('is refused with a symbolic link, and warned of with hand-written XIP', async () => {
    const root = project({ 'dist/a': 'a', 'dist/b': { link: 'a' }, 'dist/c/XIP-INF/pool.xml': '<userpool/>' })
    expect(codes(await failure(packXip(root, 'out.xip')))).toEqual(['xip/symbolic-link', 'xip/xip-as-media'])
  })

  test('gets a warning for paths too long for Windows, by an allowance that can be set', async () => {
    const root = project({ [`dist/${'d'.repeat(70)}/${'e'.repeat(70)}/${'f'.repeat(60)}.txt`]: 'x' })
    expect(codes((await packXip(root, 'out.xip')).diagnostics)).toEqual(['xip/long-path'])
    expect((await packXip(root, 'out.xip', { pool: POOL, baseLength: 39 })).diagnostics).toEqual([])
    expect((await packXip(root, 'out.xip', { pool: POOL, baseLength: 40 })).diagnostics).toHaveLength(1)
    expect((await packXip(root, 'out.xml')).diagnostics).toEqual([])
  })
})

describe('anchors', () => {
  test('stay what they are: changing one would orphan elements on every server', () => {
    expect(['img/a-b.png', 'img/a b.png', 'Größe.PDF'].map(anchorPart)).toEqual([
      'img.a-b_png',
      'img.a-b_png--d31408b34f',
      'grosse_pdf--d5abf2d5b0',
    ])
  })

  describe.each(['NFC', 'NFD'])('of names that are stored as %s', (form) => {
    test('are those that the first release gave the composed names', async () => {
      const names = ['müller.png', 'Übersicht/café.html', '한글/ガイド.pdf']
      const elements = await elementsOf(
        Object.fromEntries(names.map((name) => [`dist/${name}`.normalize(form), 'x'])),
        {
          pool: POOL,
          folders: { 한글: { name: 'Korean' } },
          rules: [
            {
              match: 'Übersicht/*',
              as: 'article',
              anchor: 'page.{stem}',
              fields: { to: { type: 'link', path: 'müller.png' } },
            },
          ],
        },
      )
      expect(Object.keys(elements).sort()).toEqual([
        'page.cafe--850f7dc439',
        'pool.atlas',
        'pool.atlas.---bd87f9bb68',
        'pool.atlas.-.-_pdf--4f375654b7',
        'pool.atlas.muller_png--f9a6168390',
        'pool.atlas.ubersicht--4d2bb368f9',
      ])
      expect(Object.values(elements).map(({ attributes }) => attributes.name)).toContain('Korean')
    })
  })

  test('of a character that Unicode would replace, such as the ohm sign, stay as released', () => {
    expect(['10\u2126-ü.png', '10\u2126-u\u0308.png'].map(anchorPart)).toEqual(
      Array(2).fill('10-u_png--778ad15a49'),
    )
  })

  test('do not change when a similar file goes', async () => {
    const anchors = async (...names) => {
      const tree = Object.fromEntries(names.map((name) => [`dist/${name}`, name]))
      const elements = Object.values(await elementsOf(tree, { pool: POOL }))
      return Object.fromEntries(elements.map(({ attributes }) => [attributes.name, attributes.anchor]))
    }
    const both = await anchors('a b.png', 'a-b.png')
    expect(both['a b.png']).not.toBe(both['a-b.png'])
    expect({ ...(await anchors('a b.png')), ...(await anchors('a-b.png')) }).toEqual(both)
  })

  test('are valid ASCII, and differ for any two paths even where case does not count', () => {
    const path = fc.string({ unit: fc.constantFrom(...'aA1-_./ é😀'), minLength: 1, maxLength: 4 })
    fc.assert(
      fc.property(fc.uniqueArray(path, { minLength: 200, maxLength: 300 }), (paths) => {
        const anchors = paths.map((one) => `p.${anchorPart(one)}`.toLowerCase())
        expect(anchors.filter((anchor) => anchorError(anchor) || /[^\w.-]/.test(anchor))).toEqual([])
        expect(new Set(anchors).size).toBe(paths.length)
      }),
      { numRuns: 20 },
    )
  })

  test.each([
    ['index-CJo4tY9K.js', 'index.js'],
    ['my-page-B_x-9aQZ.js.map', 'my-page.js.map'],
    ['chunk-5FQGJX7Z.js', 'chunk.js'],
    ['app.settings.3f2a9c0d1e4b5a6c7d8e.css', 'app.settings.css'],
  ])('%s is %s without its hash', (name, stable) => {
    expect([looksHashed(name), stripHash(name, true, '')]).toEqual([true, stable])
  })

  test('of hashed files get a notice, and with stripHash outlast a change', async () => {
    const [before, after] = [{ 'dist/assets/app-CJo4tY9K.js': '1' }, { 'dist/assets/app-DLUSGO2A.js': '2' }]
    expect((await packXip(project(before), 'out.xip')).diagnostics).toMatchObject([
      { code: 'xip/hashed-names', remedy: /match: 'assets\/\*\*', stripHash: true/ },
    ])
    expect(['my-portrait.png', 'icon-1024x768.png', 'report-20260131.pdf'].filter(looksHashed)).toEqual([])

    for (const pattern of [true, /-\w+(?=\.)/, '-\\w{8}']) {
      const options = { pool: POOL, rules: [{ match: 'assets/**', stripHash: pattern }] }
      const name = async (tree) =>
        (await elementsOf(tree, options))['pool.atlas.assets.app_js'].attributes.name
      expect([await name(before), await name(after)]).toEqual(['app-CJo4tY9K.js', 'app-DLUSGO2A.js'])
      const clash = await failure(packXip(project({ ...before, ...after }), 'out.xip', options))
      expect(codes(clash)).toEqual(['xip/hash-collision'])
    }
  })

  test('get a notice where stripHash takes what reads like part of the name', async () => {
    const plain = ['team-portrait.jpg', 'Roboto-SemiBold.woff2', 'photo-20240101.jpg', 'logo-dark-800.png']
    const names = [...plain, 'app-CJo4tY9K.js', 'main.3f2a9c0d.css', 'kept-building.jpg']
    const rules = [
      { match: '**', stripHash: true },
      { match: 'kept-*', stripHash: false },
    ]
    const root = project(Object.fromEntries(names.map((name) => [`dist/${name}`, 'x'])))
    const { diagnostics } = await packXip(root, 'out.xip', { pool: POOL, rules })
    expect(diagnostics).toMatchObject(
      plain.toSorted().map((name) => ({ code: 'xip/doubtful-hash', message: new RegExp(name) })),
    )
  })
})

describe('rules', () => {
  test('make articles, resources and templates, and a later one wins', async () => {
    const tree = {
      'dist/docs/Our team.html': '<b>{x}</b>\r\n',
      'dist/spml/page.spml': 'a < b',
      'dist/r.txt': 'r',
    }
    const elements = await elementsOf(tree, {
      pool: POOL,
      folders: { 'docs/': { anchor: 'pool.docs', name: 'Manual', fields: { note: 'v{version}' } } },
      rules: [
        {
          match: '**/*.html',
          as: 'article',
          name: 'x',
          template: 'tpl.page',
          fields: { a: 'first', b: '{path}' },
        },
        { match: 'docs/*', name: '{stem}', anchor: 'page.{stem}', textField: 'body', fields: { a: 2 } },
        {
          match: 'spml/*',
          as: 'template',
          anchor: 'tpl.{stem}',
          parent: 'tpls',
          attributes: { suffix: 'html' },
        },
        {
          match: 'r.txt',
          as: 'resource',
          publicationState: { www: 1 },
          fields: { to: { type: 'navlink', path: 'docs' } },
        },
      ],
    })
    const page = `page.${anchorPart('Our team')}`
    expect(Object.keys(elements).sort()).toEqual([
      page,
      'pool.atlas',
      'pool.atlas.r_txt',
      'pool.docs',
      'tpl.page',
    ])
    expect(elements).toMatchObject({
      [page]: {
        name: 'article',
        parent: 'pool.docs',
        attributes: { name: 'Our team', template: 'tpl.page', filename: 'Our team' },
        children: [
          { name: 'text', attributes: { name: 'body' }, children: ['<b>{x}</b>\r\n'] },
          { name: 'text', attributes: { name: 'b' }, children: ['docs/Our team.html'] },
          { name: 'number', attributes: { name: 'a' }, children: ['2'] },
        ],
      },
      'pool.docs': { attributes: { name: 'Manual' }, children: [{ children: [{ children: ['v2.4.0'] }] }] },
      'tpl.page': {
        parent: 'tpls',
        attributes: { suffix: 'html' },
        children: [{ name: 'source', children: ['a < b'] }],
      },
      'pool.atlas.r_txt': {
        name: 'resource',
        children: [
          { children: ['r'] },
          { attributes: { anchor: 'www', status: '1' } },
          { attributes: { anchor: 'pool.docs' } },
        ],
      },
    })
  })

  test('read text however it was saved, and refuse what is not text', async () => {
    const options = { pool: POOL, rules: [{ match: '*', as: 'article' }] }
    const root = project({
      'dist/bom': '\uFEFFGrüße €',
      'dist/utf16': Buffer.from('\uFEFFGrüße €', 'utf16le'),
      'dist/ansi': Buffer.from('Grüße \x80', 'latin1'),
    })
    const { path, diagnostics } = await packXip(root, 'out.xml', options)
    expect(readFileSync(path, 'utf8').match(/>Grüße €</g)).toHaveLength(3)
    expect(diagnostics).toMatchObject([{ code: 'xip/guessed-encoding', place: 'packages[0] (ansi)' }])
    const refused = await failure(packXip(project({ 'dist/a.png': 'PNG\x1a' }), 'out.xml', options))
    expect(refused).toMatchObject([{ code: 'xip/not-text', message: /"a.png".*U\+001A/ }])
  })

  test('can be attached to a file by an earlier step', async () => {
    const contents = { type: 'memory', bytes: Buffer.from('x') }
    const attached = { anchor: 'own', name: 'Own', labels: ['for another format'] }
    const build = { entries: [{ kind: 'file', path: 'a.txt', mode: 0o644, contents, attached }] }
    const { artifacts } = await pack({
      root: project(),
      build,
      config: { packages: [{ format: 'xip', pool: POOL }] },
    })
    expect((await modelOf(artifacts[0].path)).model.elements.own.attributes.name).toBe('Own')
  })
})

describe('declared elements', () => {
  test('of every kind are written with the names that the importer reads', async () => {
    const user = {
      kind: 'user',
      anchor: 'u',
      login: 'ed',
      sex: 'female',
      validFrom: 0,
      validTo: '1970-01-02',
    }
    const holders = [{ anchor: 'u', roles: ['r', { anchor: 'r2', hide: true, recursion: false }] }]
    const role = {
      kind: 'role',
      anchor: 'r',
      name: 'R',
      rights: { read: true, 'max-pool': -1 },
      publishers: ['www'],
    }
    const tag = {
      kind: 'template',
      anchor: 't',
      name: 'T',
      type: 'tag',
      spmlVersion: '2',
      source: '{x} & <y>',
    }
    const elements = [
      {
        kind: 'userpool',
        anchor: 'us',
        name: 'U',
        parent: 'p',
        elements: [{ ...user, ldapDn: 'cn=ed', fields: { tel: '1' } }],
      },
      { kind: 'rolepool', anchor: 'rs', name: 'R', parent: 'p', elements: [role] },
      { kind: 'templatepool', anchor: 'ts', name: 'T', parent: 'p', elements: [tag] },
      { kind: 'permissions', pool: 'is5:gui', holders },
      { kind: 'media', anchor: 'm', name: 'M', parent: 'p', file: 'a.txt', comment: 'From {name}' },
      { kind: 'resource', anchor: 's', name: 'S', parent: 'p', template: 'x' },
      { kind: 'article', anchor: 'a', name: 'A', parent: 'p', filename: 'f', originalFilename: 'o' },
    ]
    expect(await xmlOf({ elements }, { 'a.txt': 'abc' })).toBe(`${HEAD}<xip>
<article anchor="a" name="A" parent="p" filename="f" original-filename="o"/>
<media anchor="m" name="M" parent="p">
<binary filename="a.txt">YWJj</binary>
<comment>From atlas</comment>
</media>
<resource anchor="s" name="S" parent="p" template="x"/>
<rolepool anchor="rs" name="R" parent="p">
<role anchor="r" name="R" read="true" max-pool="-1">
<publisher anchor="www"/>
</role>
</rolepool>
<templatepool anchor="ts" name="T" parent="p">
<template anchor="t" name="T" type="6001" spml-version="2">
<source>{x} &amp; &lt;y&gt;</source>
</template>
</templatepool>
<userpool anchor="us" name="U" parent="p">
<user anchor="u" login="ed" sex="0" valid-from="0" valid-to="86400000" ldap-dn="cn=ed">
<resource>
<text name="tel">1</text>
</resource>
</user>
</userpool>
<permissions pool="is5:gui">
<holder anchor="u">
<role anchor="r"/>
<role anchor="r2" hide="true" recursion="false" recusion="false"/>
</holder>
</permissions>
</xip>
`)
  })

  test('take every type of field', async () => {
    const fields = {
      t: [
        { type: 'text', value: 'Hi', locale: 'en' },
        { type: 'text', file: 'a.txt', locale: 'de' },
      ],
      id: { type: 'text', anchor: 'is5:x' },
      d: new Date(5),
      n: [1e21, 1e-7],
      m: [
        { type: 'mail', value: 'm' },
        { type: 'email', value: 'e' },
        { type: 'url', value: 'u' },
      ],
      q: { type: 'query', value: 'parent = !{here}' },
      l: { type: 'list', items: [{ s: { type: 'systemlink', anchor: 'x' } }] },
      i: { type: 'image', file: 'a.txt', filename: 'b.png' },
      c: { type: 'calendar', children: [{ tag: 'day', attributes: { n: 1 }, children: ['<'] }] },
    }
    const elements = [{ kind: 'article', anchor: 'a', name: 'A', parent: 'p', fields }]
    expect(await xmlOf({ elements }, { 'a.txt': 'abc' })).toContain(`
<text name="t" locale="en">Hi</text>
<text name="t" locale="de">abc</text>
<text name="id" anchor="is5:x"/>
<date name="d">5</date>
<number name="n">1000000000000000000000</number>
<number name="n">0.0000001</number>
<mail name="m">m</mail>
<email name="m">e</email>
<url name="m">u</url>
<query name="q">parent = !{here}</query>
<list name="l">
<item>
<systemlink name="s" anchor="x"/>
</item>
</list>
<image name="i" filename="b.png">YWJj</image>
<calendar name="c"><day n="1">&lt;</day></calendar>
`)
  })

  test('can be stored under chosen names, with permissions in XIP-INF', async () => {
    const pages = ['1', '2'].map((n) => ({ ...article(`a${n}`), storedAs: `Seite ${n}` }))
    const inner = articlePool('inner', pages, {
      storedAs: 'Innen',
      permissions: [{ anchor: 'u', roles: ['r'] }],
    })
    const elements = [articlePool('outer', [inner], { parent: 'p', storedAs: 'Außen' })]
    const tree = readTree((await packXip(project({}), 'out/', { elements })).path)
    expect(Object.keys(tree)).toEqual([
      'Außen/Innen/Seite 1.xml',
      'Außen/Innen/Seite 2.xml',
      'Außen/Innen/XIP-INF/permissions.xml',
      'Außen/Innen/XIP-INF/pool.xml',
      'Außen/XIP-INF/pool.xml',
    ])
    expect(tree['Außen/Innen/XIP-INF/permissions.xml']).toContain('<permissions>')
  })

  const at = 'packages[0].elements[0]'
  test.each([
    [{ kind: 'artcle' }, 'config/invalid', `${at}.kind`, /"article"/],
    [{ tempalte: 'x' }, 'config/unknown-key', `${at}.tempalte`, /"template"/],
    [{ anchor: 'a b' }, 'xip/bad-anchor', at, /letters/],
    [{ name: 'a\0' }, 'xml/bad-character', at, /Remove/],
    [{ storedAs: '../x' }, 'config/invalid', `${at}.storedAs`, /without folders/],
    [{ attributes: { 'a="b': 1 } }, 'config/invalid', `${at}.attributes.a="b`, /XML allows/],
    [{ fields: { f: { type: 'link' } } }, 'config/invalid', `${at}.fields.f`, /anchor, path/],
    [
      { fields: { f: { type: 'date', value: '2026-02-30' } } },
      'config/invalid',
      `${at}.fields.f.value`,
      /ISO/,
    ],
    [{ fields: { f: { type: 'binary', file: 'no' } } }, 'xip/missing-file', `${at}.fields.f.file`, /root/],
    [
      { fields: { f: { type: 'link', path: 'index.htm' } } },
      'xip/unknown-path',
      `${at}.fields.f.path`,
      /"index.html"/,
    ],
  ])('are refused with %j', async (change, code, place, remedy) => {
    const options = { pool: POOL, elements: [{ ...article('a'), parent: 'p', ...change }] }
    expect(await failure(packXip(project(), 'out.xip', options))).toMatchObject([{ code, place, remedy }])
  })

  test.each(FORMS)('whose parents form a cycle are refused in %s', async (file) => {
    const elements = [articlePool('a', [], { parent: 'b' }), articlePool('b', [], { parent: 'a' })]
    expect(codes(await failure(packXip(project({}), file, { elements })))).toEqual(['xip/parent-cycle'])
  })
})

describe.each(FORMS)('the order in %s', (file) => {
  async function orderOf(options, tree = {}) {
    const { path, diagnostics } = await packXip(project(tree), file, options)
    const verified = (await verify(path)).diagnostics.filter(({ severity }) => severity !== 'notice')
    expect(codes(verified)).toEqual(codes(diagnostics))
    return { path, found: codes(diagnostics), ...(await modelOf(path)) }
  }

  test('puts the target of a link first, also when it lies further in', async () => {
    const members = [article('a', 'b'), article('b'), article('c', 'd'), articlePool('in', [article('d')])]
    const { order, found, model } = await orderOf({
      elements: [articlePool('out', members, { parent: 'p' })],
    })
    expect([order, found]).toEqual([['out', 'b', 'a', 'in', 'd', 'c'], []])
    expect(model.elements.c.parent).toBe('out')
  })

  test('loses one link of a cycle, with a warning, and no other', async () => {
    const members = [article('a', 'b'), article('b', 'c'), article('c', 'b')]
    const { order, found } = await orderOf({ elements: [articlePool('out', members, { parent: 'p' })] })
    expect([order, found]).toEqual([['out', 'b', 'c', 'a'], ['xip/dropped-link']])
  })

  test('copes with pools nested deeper than a file system would', async () => {
    const elements = Array.from({ length: 300 }, (_, n) => articlePool(`p${n}`, [], { parent: `p${n + 1}` }))
    const { order, found } = await orderOf({ elements })
    expect([order, found]).toEqual([elements.map(({ anchor }) => anchor).reverse(), []])
  })

  test('fits hand-written folders in, whichever needs the other', async () => {
    const tree = {
      'dist/index.html': 'home',
      'hand/t/XIP-INF/pool.xml': '<templatepool anchor="ts" name="T" parent="p"/>',
      'hand/t/page.xml': '<template anchor="t" name="T"/>',
    }
    const options = {
      pool: POOL,
      include: 'hand',
      rules: [{ match: '*', as: 'article', anchor: 'home', template: 't' }],
    }
    expect(await orderOf(options, tree)).toMatchObject({
      order: ['ts', 't', 'pool.atlas', 'home'],
      found: [],
    })
    const both = await orderOf(options, {
      ...tree,
      'hand/a.xml': '<article anchor="a" name="A" parent="pool.atlas"/>',
    })
    expect(both.found).toEqual([])
    expect(both.order.toSorted()).toEqual(['a', 'home', 'pool.atlas', 't', 'ts'])
  })
})

describe('a hand-written folder', () => {
  const written = {
    'XIP-INF/pool.xml': "<!-- ours -->\r\n<articlepool anchor='hand' name='Hand'   parent='p'/>",
    'logo.xml': '<media anchor="logo" name="Logo"><binary url="file://./bin/logo.gif"/></media>',
    'bin/logo.gif': 'GIF',
  }
  const inHand = (tree) =>
    Object.fromEntries(Object.entries(tree).map(([path, text]) => [`hand/${path}`, text]))

  test('goes in byte for byte, and does not become the parent of the rest', async () => {
    const root = project({ 'dist/a': 'a', ...inHand(written) })
    const { path, diagnostics } = await packXip(root, 'out.xip', { pool: POOL, include: 'hand' })
    expect(diagnostics).toEqual([])
    expect(await zipTree(path)).toMatchObject(inHand(written))
    const single = await packXip(root, 'out.xml', { pool: POOL, include: [{ dir: 'hand' }] })
    expect((await modelOf(single.path)).model).toEqual((await modelOf(path)).model)
  })

  test('is checked, and a problem is placed in the file on disk', async () => {
    const root = project(inHand({ ...written, 'again.xml': '\n <article anchor="logo" name="Again"/>' }))
    expect(await failure(packXip(root, 'out.xip', { include: 'hand' }))).toMatchObject([
      { code: 'xip/duplicate-anchor', place: /hand\/logo\.xml:1:1$/, message: /hand\/again\.xml:2:2/ },
    ])
  })
})
