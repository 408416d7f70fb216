import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { convertXip } from '#core/commands/xip-convert/api'
import { noise } from '#support/data'
import { codes, failure } from '#support/diagnostics'
import { readTree, tempTree } from '#support/tree'
import { modelOf, namesAside } from '#support/xip'
import { zipTree } from '#support/zip'

// Or each of the many conversions would ask git for the time.
process.env.SOURCE_DATE_EPOCH = '1700000000'

/** Converts along the names, within one folder, and returns the codes of the warnings. */
async function chain(root, ...names) {
  const found = []
  for (const [index, name] of names.slice(1).entries()) {
    found.push(
      ...codes(namesAside((await convertXip(join(root, names[index]), join(root, name))).diagnostics)),
    )
  }
  return found
}

// Written here, and not with Waybill's writer, so that the first reading is put to the test too.
const escaped = (text) => text.replace(/[&<>"\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`)
function toXml(child) {
  if (typeof child === 'string') return escaped(child)
  if (child.markup) return child.markup
  const { name, attributes, children, base64 = '', notes = [], members = [] } = child
  const pairs = Object.entries(attributes).map(([key, value]) => ` ${key}="${escaped(value)}"`)
  const body = base64.replace(/.{20}/g, '$&\n') + [...children, ...members].map(toXml).join('')
  return `${notes.map(toXml).join('')}<${name}${pairs.join('')}>${body}</${name}>`
}

const text = fc.oneof(
  fc.string({
    unit: fc.constantFrom(...'aB ./\\<&"\'%\t\r\né😀', ']]>', '&amp;'),
    minLength: 1,
    maxLength: 6,
  }),
  fc.constantFrom('XIP-INF', 'pool', 'a.xml', 'a', 'A', '..', 'CVS', 'nul', 'x'.repeat(300)),
)
const node = (name, attributes, children = fc.constant([]), more = {}) =>
  fc.record({ name, attributes, children, ...more }, { noNullPrototype: true })
const some = (item, maxLength = 3) => fc.array(item, { maxLength })
const note = fc.constantFrom({ markup: '<!-- a & b -->' }, { markup: '<?edit here?>' })
const named = fc.record({ name: text }, { noNullPrototype: true })
const base64 = fc
  .uint8Array({ minLength: 1, maxLength: 50 })
  .map((bytes) => Buffer.from(bytes).toString('base64'))
const link = fc
  .nat(12)
  .map((number) => ({ name: 'link', attributes: { anchor: `e${number}` }, children: [] }))

const { elements: packages } = fc.letrec((tie) => ({
  foreign: node(fc.constant('odd'), named, fc.tuple(text, node(fc.constant('b'), named), text, note)),
  field: fc.oneof(
    { maxDepth: 2 },
    node(fc.constantFrom('text', 'query', 'calendar'), named, fc.tuple(text)),
    node(fc.constantFrom('binary', 'image'), fc.oneof(named, fc.record({ filename: text })), undefined, {
      base64,
    }),
    link,
    tie('foreign'),
    node(fc.constant('list'), named, some(node(fc.constant('item'), named, some(tie('field'), 2)), 2)),
  ),
  leaf: node(
    fc.constantFrom('article', 'media', 'resource', 'user'),
    named,
    some(fc.oneof(tie('field'), note)),
    {
      notes: some(note, 1),
    },
  ),
  pool: node(
    fc.constantFrom('articlepool', 'userpool'),
    named,
    some(fc.oneof(node(fc.constant('resource'), fc.constant({}), some(tie('field'))), tie('foreign')), 2),
    { notes: some(note, 1), members: tie('elements') },
  ),
  elements: fc.array(fc.oneof({ maxDepth: 2 }, tie('leaf'), tie('pool')), { minLength: 1, maxLength: 4 }),
}))

/** Gives each element its anchor, and returns the package's XML with the model that it must have. */
function numbered(trees) {
  const expected = {}
  function visit({ members, ...generated }, parent, nested) {
    const anchor = `e${Object.keys(expected).length}`
    const attributes = { ...generated.attributes, anchor }
    expected[anchor] = { ...generated, attributes, parent }
    const inner = members?.map((member) => visit(member, anchor, true))
    return { ...generated, attributes: nested ? attributes : { ...attributes, parent }, members: inner }
  }
  const xml = trees.map((generated) => toXml(visit(generated, 'server', false))).join('\n')
  return { xml: `<xip>${xml}</xip>`, expected }
}

test('a random package keeps its model and its bytes through all three forms', async () => {
  await fc.assert(
    fc.asyncProperty(packages, async (trees) => {
      const { xml, expected } = numbered(trees)
      const root = tempTree({ '0.xml': xml })
      const names = ['0.xml', '1/', '2.xip', '3.xml', '4.xip', '5/', '6.xml']
      await chain(root, ...names)
      for (const name of names) expect((await modelOf(join(root, name))).model.elements).toEqual(expected)
      expect(await zipTree(join(root, '2.xip'))).toEqual(readTree(join(root, '1')))
      expect(readTree(join(root, '5'))).toEqual(readTree(join(root, '1')))
      expect(readFileSync(join(root, '6.xml'), 'utf8')).toBe(readFileSync(join(root, '3.xml'), 'utf8'))
    }),
    { numRuns: Number(process.env.RUNS ?? 25) },
  )
})

test('pools that link into each other come out the same from a second conversion', async () => {
  const root = tempTree({
    '0.xml': `<xip>
      <articlepool anchor="z" parent="p"><resource><link anchor="two"/></resource><article anchor="in-z"/></articlepool>
      <articlepool anchor="a" parent="p"><article anchor="one"><link anchor="z"/></article><article anchor="two"/></articlepool>
    </xip>`,
  })
  await chain(root, '0.xml', '1/')
  expect(await chain(root, '1/', '2.xml', '3/')).toEqual([])
  expect(readTree(join(root, '3'))).toEqual(readTree(join(root, '1')))
})

test('links that form no cycle all work in the result, however they were ordered', async () => {
  const element = fc.record({ isPool: fc.boolean(), home: fc.nat(), targets: some(fc.nat()), rank: fc.nat() })
  await fc.assert(
    fc.asyncProperty(fc.array(element, { minLength: 8, maxLength: 16 }), async (trees) => {
      // Each refers only to those before it, and then they are shuffled.
      const written = trees.map(({ isPool, home, targets, rank }, index) => {
        const parent =
          home % (index + 1) < index && trees[home % (index + 1)].isPool ? `e${home % (index + 1)}` : 'p'
        const links =
          index === 0 ? '' : targets.map((target) => `<link anchor="e${target % index}"/>`).join('')
        const [name, body] = isPool ? ['articlepool', `<resource>${links}</resource>`] : ['article', links]
        return { rank, xml: `<${name} anchor="e${index}" parent="${parent}">${body}</${name}>` }
      })
      const shuffled = written.sort((a, b) => a.rank - b.rank).map(({ xml }) => xml)
      const root = tempTree({ 'a.xml': `<xip>${shuffled.join('')}</xip>` })
      await chain(root, 'a.xml', 'b/')
      expect(await chain(root, 'b/', 'c.xml', 'd.xip')).toEqual([])
    }),
    { numRuns: Number(process.env.RUNS ?? 20) },
  )
})

const HAND_WRITTEN = {
  'site/XIP-INF/pool.xml':
    '<articlepool anchor="site" parent="p" xmlns:x="urn:x"><x:own/><article anchor="n" x:a="1"/><!-- end --></articlepool>',
  'site/XIP-INF/permissions.xml': '<permissions><holder anchor="u"/></permissions>',
  'site/more.xml':
    '<!-- licence --><xip version="2"><media anchor="m"><binary url="file://../bin/a%20b.gif"/></media><form anchor="f"> <binary url="file://./f.dat"/> </form></xip>',
  'site/f.dat': 'form',
  'bin/a b.gif': noise(300_001),
  'sitemap.xml': '<urlset> <image>kept as text</image> </urlset>',
  'site/Read me?>.txt': noise(200_000),
  'empty.txt': '',
}
const inSource = (tree) =>
  Object.fromEntries(Object.entries(tree).map(([path, value]) => [`from/${path}`, value]))

test('between a folder and a zip every file stays as it is', async () => {
  const root = tempTree(inSource(HAND_WRITTEN))
  await chain(root, 'from', 'a.xip', 'back')
  expect(readTree(join(root, 'back'))).toEqual(readTree(join(root, 'from')))
})

test('the single file keeps unknown tags, comments, namespaces, file names and unused files', async () => {
  const root = tempTree(inSource(HAND_WRITTEN))
  await chain(root, 'from', 'a.xml', 'back/')
  const { model } = await modelOf(join(root, 'from'))
  expect(model).toMatchObject({
    envelope: { attributes: { version: '2' }, children: [{ markup: '<!-- licence -->' }] },
    elements: {
      site: { children: [{ name: 'x:own' }, { markup: '<!-- end -->' }] },
      n: { attributes: { 'x:a': '1', 'xmlns:x': 'urn:x' } },
      m: { children: [{ attributes: { filename: 'a b.gif' }, base64: noise(300_001).toString('base64') }] },
      urlset: { children: [' ', { children: ['kept as text'] }, ' '] },
    },
  })
  expect(Object.keys(model.loose)).toEqual(['empty.txt', 'site/Read me?>.txt'])

  // Below an unknown tag, a body is not taken for base64 again.
  const [, inUnknown] = model.elements.f.children
  delete inUnknown.base64
  inUnknown.children = [btoa('form')]
  expect((await modelOf(join(root, 'a.xml'))).model).toEqual(model)
  expect((await modelOf(join(root, 'back'))).model).toEqual(model)
  expect(readFileSync(join(root, 'a.xml'), 'utf8')).toContain('<permissions pool="site">')
})

test('siblings keep their order in a folder', async () => {
  const articles = ['z', 'a', 'm'].map((name) => `<article anchor="${name}" parent="p"/>`)
  const root = tempTree({ 'a.xml': `<xip>${articles.join('')}</xip>` })
  await chain(root, 'a.xml', 'b/')
  expect(readdirSync(join(root, 'b'))).toEqual(['1-z.xml', '2-a.xml', '3-m.xml'])
})

test('what cannot be kept gets a warning', async () => {
  const root = tempTree({
    'from/a.xml': '<!DOCTYPE xip><xip v="1"><article anchor="a" parent="p"/></xip>',
    'from/b.xml': '<xip v="2"/>',
  })
  expect(await chain(root, 'from', 'a.xip')).toEqual([])
  expect(await chain(root, 'from', 'a.xml')).toEqual(['xip/not-kept', 'xip/not-kept'])
})

test.each([
  ['from', 'from/', 'xip/overlap'],
  ['from', 'from/out.xml', 'xip/overlap'],
  ['from/a.xml', 'from/', 'xip/overlap'],
  ['from', 'mine/', 'output/in-the-way'],
  ['from', 'out.tar', 'config/unknown-container'],
  ['mine', 'out.xml', 'xip/not-xip'],
  ['broken.xml', 'new/out.xip', 'xip/missing-binary'],
  ['none.xml', 'out.xip', 'io/not-found'],
])('from %s to %s is refused with %s, and nothing changes', async (from, to, code) => {
  const tree = {
    'broken.xml': '<media anchor="m" parent="p"><binary url="file://./none"/></media>',
    'from/a.xml': '<article anchor="a" parent="p"/>',
    'mine/notes.txt': 'mine',
  }
  const root = tempTree(tree)
  expect(codes(namesAside(await failure(chain(root, from, to))))).toEqual([code])
  expect(readTree(root)).toEqual(tree)
  expect(existsSync(join(root, 'new'))).toBe(false)
})

test.each(['to.xip', 'to.xml', 'to/'])(
  "a folder's secrets stay out of %s, unless an element refers to them",
  async (to) => {
    const root = tempTree({
      'from/a.xml': '<media anchor="m" parent="p"><binary url="file://./shop.p12"/></media>',
      'from/shop.p12': 'meant',
      'from/.env': 'private',
      'from/keys/id_rsa': 'private',
    })
    const found = await chain(root, 'from', to, 'back/')
    expect(found.filter((code) => code === 'files/secret')).toHaveLength(2)
    const contents = Object.values(readTree(join(root, 'back')))
    expect(contents).toContain('meant')
    expect(contents).not.toContain('private')
  },
)
