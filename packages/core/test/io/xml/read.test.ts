import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { readXml } from '#core/io/xml/read'
import { scanXml } from '#core/io/xml/scan'
import { writeXml } from '#core/io/xml/write'
import { failure } from '#support/diagnostics'
import { ENCODERS } from '#support/encodings'
import { tempTree } from '#support/tree'

/** The document as a stream that is cut every `step` bytes. */
function cut(document, step = Number.POSITIVE_INFINITY) {
  const bytes = Buffer.from(document)
  async function* open() {
    for (let at = 0; at < bytes.length; at += step) yield bytes.subarray(at, at + step)
  }
  return { type: 'stream', open }
}

const read = (document, step, maxDepth) => readXml(cut(document, step), 'a.xml', maxDepth)
const firstError = async (document, step, maxDepth) => (await failure(read(document, step, maxDepth)))[0]

/** The first 256 bytes arrive together, so this puts what follows where blocks can split it. */
const PADDING = `<!--${' '.repeat(256)}-->`

describe('a document as people save it', () => {
  const TEXT = 'Crème brûlée “5 €”'
  const document = (label) =>
    `${label ? `<?xml version="1.0" encoding="${label}"?>` : ''}${PADDING}\r\n<a b="${TEXT}">${TEXT}\r\n</a>`

  test.each([
    ['UTF-8', undefined],
    ['UTF-8 with a byte-order mark', 'UTF-8'],
    ['UTF-8 with a byte-order mark', 'ISO-8859-1'],
    ['UTF-8', 'UTF-16'],
    ['UTF-16LE', 'UTF-16'],
    ['UTF-16LE', 'UTF-8'],
    ['UTF-16BE', undefined],
    ['UTF-16LE without a mark', 'UTF-16'],
    ['Windows-1252', 'windows-1252'],
    ['Windows-1252', 'Cp1252'],
    ['Windows-1252', 'ISO-8859-1'],
    ['Windows-1252', 'latin-1'],
    ['Windows-1252', 'ISO8859_1'],
  ])('in %s, declared as %s', async (encoding, label) => {
    for (const step of [1, 3, 4096]) {
      expect(await read(ENCODERS[encoding](document(label)), step)).toEqual({
        name: 'a',
        attributes: { b: TEXT },
        children: [],
        text: `${TEXT}\n`,
        place: 'a.xml:2:1',
      })
    }
  })

  test('with comments, instructions, CDATA and a DOCTYPE', async () => {
    const document = `${PADDING}<!DOCTYPE a SYSTEM "a.dtd" [<!ELEMENT a ANY><!-- ]> -->]><?style x?>
      <a>one<!-- no --> &amp; &#x1F600;<![CDATA[ <two>]] &amp;]]]></a><!-- end -->`
    for (const step of [1, 4096]) expect((await read(document, step)).text).toBe('one & 😀 <two>]] &amp;]')
  })

  test('whatever is written reads back, wherever the blocks are cut', async () => {
    const unit = fc.oneof(
      fc.constantFrom(...'&<>"\' \t\r\n]', ']]>', '&amp;', '\uFEFF', '\uFFFD', '\u0085', '\u2028'),
      fc.string({ unit: 'grapheme', maxLength: 1 }),
    )
    await fc.assert(
      fc.asyncProperty(fc.string({ unit }), fc.integer({ min: 1, max: 9 }), async (text, step) => {
        const written = await writeXml(
          { name: 'a', attributes: { b: text }, content: text },
          'a.xml',
          PADDING,
        )
        expect(await read(written, step)).toMatchObject({ text, attributes: { b: text } })
      }),
    )
  })

  test('each element has the line and column of its "<"', async () => {
    for (const step of [1, 4096]) {
      const { children } = await read(`${PADDING}<a>\r\n  <b\n x="1"/>😀<c/>\r\t<d\r\n/></a>`, step)
      expect(children.map(({ place }) => place)).toEqual(['a.xml:2:3', 'a.xml:3:10', 'a.xml:4:2'])
    }
  })
})

describe('an error is named, with its line and column', () => {
  test.each([
    ['<a>R & D\n\n</a>', '2:6', /this "&" starts no entity/],
    ['<a b="?x=1&y=2">\n;</a>', '2:11', /this "&" starts no entity/],
    ['<a\u00A0b="c"/>', '2:3', /no-break space/],
    ['<a>\n &nbsp;</a>', '3:2', /no entity "&nbsp;"/],
    ['<a>&#0;</a>', '2:4', /malformed character entity/],
    ['<a>1 < 2</a>', '2:6', /this "<" starts no tag/],
    ['<a b="<"/>', '2:7', /a value holds "<"/],
    ['<a>\v</a>', '2:4', /U\+000B/],
    ['<a><b>\n</a>', '3:1', /does not match <b> at a.xml:2:4/],
    ['<a>\n<b>text', '3:7', /ends inside <b> from a.xml:3:1/],
    ['<a b="1" b="2"/>', '2:16', /duplicate attribute: b/],
    ['<a b=1/>', '2:6', /unquoted attribute/],
    ['<a/><b/>', '2:7', /only one root/],
    ['<?xml version="1.0"?><a/>', '2:1', /at the start of the document/],
    ['', '2:1', /must contain a root element/],
  ])('%j', async (document, position, message) => {
    for (const step of [1, 4096]) {
      const found = await firstError(`${PADDING}\n${document}`, step)
      expect(found).toMatchObject({ code: 'xml/malformed', place: `a.xml:${position}`, message })
    }
  })

  test('bytes that are not of the encoding, also after a real replacement character', async () => {
    const start = Buffer.from(`${PADDING}<a>\né\uFFFD€`)
    for (const bad of [
      [0xe9, 0x20],
      [0xef, 0xbf, 0x20],
      [0xe2, 0x82],
    ]) {
      for (const step of [1, 2, 5, 4096]) {
        const found = await firstError(Buffer.concat([start, Buffer.from(bad)]), step)
        expect(found).toMatchObject({ code: 'xml/encoding', place: 'a.xml:2:4', remedy: /windows-1252/ })
      }
    }
    const halfPair = ENCODERS['UTF-16LE'](`${PADDING}<a>\nab\uD800c</a>`)
    expect(await firstError(halfPair, 7)).toMatchObject({ place: 'a.xml:2:3', message: /UTF-16LE/ })
  })

  test('an encoding that is not supported', async () => {
    expect((await firstError('<?xml version="1.0" encoding="ANSI"?><a/>')).message).toContain('"ANSI"')
    expect((await firstError(Buffer.from('fffe00003c000000', 'hex'))).message).toContain('"UTF-32"')
  })

  test('the events before it are still given', async () => {
    const seen = []
    const scan = async () => {
      for await (const events of scanXml(cut('<a><b></a>').open(), 'a.xml')) seen.push(...events)
    }
    await failure(scan())
    expect(seen.map(({ type, name }) => `${type} ${name}`)).toEqual(['open a', 'open b'])
  })

  test('any damage to a document gives a diagnostic or a tree, never another error', async () => {
    const sound = Buffer.from(
      `<?xml version="1.0"?><!DOCTYPE a [<!ENTITY e "x&#65;&lt;">]><a b='é&e;'><![CDATA[c]]><?p q?><!-- r -->&e;<b/></a>`,
    )
    const edit = fc.tuple(
      fc.nat(sound.length - 1),
      fc.constantFrom(...Buffer.from('<>&;"\'[]!?-#x \r\0'), 0xc3, 0xff),
    )
    await fc.assert(
      fc.asyncProperty(fc.array(edit, { minLength: 1, maxLength: 3 }), async (edits) => {
        const bytes = Buffer.from(sound)
        for (const [at, byte] of edits) bytes[at] = byte
        const outcome = await read(bytes).then(
          ({ place }) => ({ place }),
          (thrown) => thrown.diagnostics?.[0] ?? thrown,
        )
        expect(outcome.place).toMatch(/^a\.xml:\d+:\d+$/)
      }),
      { numRuns: 2000 },
    )
  })
})

describe('reading is safe', () => {
  test('declared entities that are plain text are expanded', async () => {
    const doctype = `<!DOCTYPE a [<!-- <!ENTITY v "0"> --><!ENTITY v '2.4'><!ENTITY v "9"><!ENTITY n "R&amp;D\n&v;&#33;&#38;#60;">]>`
    expect(await read(`${doctype}<a b="&n;&#10;&amp;">&n;</a>`)).toMatchObject({
      text: 'R&D\n2.4!<',
      attributes: { b: 'R&D 2.4!<\n&' },
    })
  })

  test('no external entity or DTD is read', async () => {
    const dir = tempTree({ secret: 'secret', 'a.dtd': '<!ENTITY e "secret">' })
    const url = (name) => pathToFileURL(join(dir, name))
    const external = await firstError(`<!DOCTYPE a [<!ENTITY e SYSTEM "${url('secret')}">]><a>&e;</a>`)
    expect(external).toMatchObject({ code: 'xml/entity', message: /external/ })
    for (const doctype of [`SYSTEM "${url('a.dtd')}"`, `[<!ENTITY % p SYSTEM "${url('a.dtd')}">%p;]`]) {
      expect((await firstError(`<!DOCTYPE a ${doctype}><a>&e;</a>`)).message).toMatch(/no entity "&e;"/)
    }
  })

  test('no entity expands without bound', async () => {
    const tower = (base) =>
      `<!DOCTYPE a [<!ENTITY e0 "${base}">${Array.from({ length: 30 }, (_, n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(10)}">`).join('')}]><a>&e30;</a>`
    expect((await firstError(tower('ha'))).code).toBe('limit/entities')
    expect((await read(tower(''))).text).toBe('')
    const wide = `<!DOCTYPE a [<!ENTITY e "${'x'.repeat(1000)}">]><a>${'&e;'.repeat(1000)}</a>`
    expect((await firstError(wide)).code).toBe('limit/entities')
    for (const value of ['&e;', '<b/>', '&other;', '&#0;', '&#x110000;']) {
      expect((await firstError(`<!DOCTYPE a [<!ENTITY e "${value}">]><a>&e;</a>`)).code).toBe('xml/entity')
    }
  })

  test('elements nest 256 deep, or as deep as is asked', async () => {
    const nested = (depth) => '<a>'.repeat(depth) + '</a>'.repeat(depth)
    expect((await read(nested(256))).name).toBe('a')
    expect(await firstError(nested(257))).toMatchObject({ code: 'limit/depth', place: 'a.xml:1:769' })
    expect((await read(nested(257), undefined, 257)).name).toBe('a')
  })

  /** `start`, and then `unit` without end. */
  async function* endless(start, unit) {
    yield Buffer.from(start)
    for (const block = Buffer.from(unit.repeat(2 ** 18 / unit.length)); ; ) yield block
  }

  test.each([
    ['<a>', 'x'],
    ['<a>&', 'amp;&'],
    ['<a><![CDATA[', ']'],
  ])('text after %s is handed on as it arrives', async (start, unit) => {
    let blocks = 0
    for await (const events of scanXml(endless(start, unit), 'a.xml')) {
      expect(events.some(({ type }) => type === 'text')).toBe(true)
      if (++blocks === 3) break
    }
  })

  test.each(['<a><!--', '<a b="'])('markup without end after %s is refused', async (start) => {
    const contents = { type: 'stream', open: () => endless(start, 'x') }
    expect((await failure(readXml(contents, 'a.xml')))[0].code).toBe('limit/markup')
  })

  test('a long text does not count as markup, even if a block ends with the "<" after it', async () => {
    const text = 'x'.repeat(2 ** 24 - 4)
    expect((await read(`<a>${text}</a>`, 2 ** 18)).text).toHaveLength(text.length)
  })
})
