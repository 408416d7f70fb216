import { join } from 'node:path'
import { crc32 } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import { withPackage } from '#core/archive/containers/open'
import { DEFAULT_LIMITS } from '#core/base/limits'
import { inspect, verify } from '#core/commands/read/api'
import { readContents } from '#core/io/files/contents'
import { noise, prose } from '#support/data'
import { codes, failure } from '#support/diagnostics'
import { rawZip } from '#support/raw-zip'
import { tempTree } from '#support/tree'
import { saved, unpacked } from '#support/unpack'

const CENTRAL = Buffer.from('PK\x01\x02', 'latin1')

/** Changes a 16-bit field, at its offset in the first local header and in the first central one. */
function withField(zip, offset, value) {
  zip.writeUInt16LE(value, offset)
  zip.writeUInt16LE(value, zip.indexOf(CENTRAL) + offset + 2)
  return zip
}
const withFlags = (zip, flags) => withField(zip, 6, flags)

describe('the container is detected from the contents', () => {
  test('whatever the name says', async () => {
    const zip = rawZip({ a: 'a' })
    expect(await verify(saved(zip, 'download'))).toMatchObject({ container: 'zip', diagnostics: [] })
    expect(codes((await verify(saved(zip, 'a.tar.gz'))).diagnostics)).toEqual(['verify/misnamed'])
  })

  test.each([
    ['', /is empty/],
    ['\n<!DOCTYPE html><title>Log in</title>', /a web page, not a zip/],
    ['version https://git-lfs.github.com/spec/v1\n', /Git LFS pointer/],
    ['Not found', /does not start as a zip/],
  ])('a .zip that holds %j', async (text, message) => {
    expect(await failure(verify(saved(text, 'a.zip')))).toMatchObject([
      { code: 'container/damaged', message },
    ])
  })

  test.each([
    ['377abcaf271c', /7z archive/],
    ['526172211a0700', /RAR archive/],
    ['04224d18', /with LZ4/],
    ['4c5a4950', /with lzip/],
    ['78617221', /xar archive/],
  ])('an unsupported kind is named: %s', async (magic, message) => {
    const path = saved(Buffer.from(magic, 'hex'), 'a.zip')
    expect(await failure(verify(path))).toMatchObject([{ code: 'container/unsupported', message }])
  })

  test('what is no package, or not there', async () => {
    expect(codes(await failure(verify(saved('Notes', 'notes.txt'))))).toEqual(['read/not-a-package'])
    expect(codes(await failure(verify(join(tempTree(), 'a.zip'))))).toEqual(['io/not-found'])
  })
})

describe('names', () => {
  test('backslashes, "./" and doubled slashes are normalized', async () => {
    const zip = rawZip({ './': '', './a': 'a', 'b\\c': 'c', 'd\\': '', 'e//./f': 'f' })
    expect(await unpacked(saved(zip))).toEqual({ a: 'a', 'b/c': 'c', 'd/': '', 'e/f': 'f' })
    expect(codes((await verify(saved(zip))).diagnostics)).toEqual(['verify/backslash'])
  })

  test('without the UTF-8 flag they are CP437, unless they are valid UTF-8', async () => {
    const named = (name) => unpacked(saved(withFlags(rawZip([[name, 'x']]), 0)))
    expect(await named(Buffer.from('Gr\x81\xe1e \x82', 'latin1'))).toEqual({ 'Grüße é': 'x' })
    expect(await named('Grüße 日本')).toEqual({ 'Grüße 日本': 'x' })
  })

  test("macOS's junk files are skipped with a notice, and what only looks like it is kept", async () => {
    const junk = { '__MACOSX/': '', '__MACOSX/d/._a': 'x', 'd/.DS_Store': 'x', 'd/._a': 'x', '._.': 'x' }
    const kept = { 'd/a': 'a', '._alone': 'b', 'my__MACOSX/c': 'c' }
    const path = saved(rawZip({ ...junk, ...kept }))
    expect(await unpacked(path)).toEqual(kept)
    expect((await verify(path, { strict: true })).diagnostics).toMatchObject([
      { code: 'container/litter', severity: 'notice', message: /5 entries/ },
    ])
  })

  test('those that differ only in case get a warning', async () => {
    const { diagnostics } = await verify(saved(rawZip({ README: 'a', Readme: 'b' })))
    expect(codes(diagnostics)).toEqual(['files/case-collision'])
  })
})

test('a time after 2038 is read as such', async () => {
  const { entries } = await inspect(saved(rawZip({ a: { time: Date.UTC(2050, 0, 1) / 1000 } })))
  expect(entries[0].time).toBe('2050-01-01T00:00:00.000Z')
})

test('an empty zip opens, with a warning', async () => {
  expect(codes((await verify(saved(rawZip({})))).diagnostics)).toEqual(['verify/empty'])
})

test('contents are read in any order, at once and again, and can be left unfinished', async () => {
  const tree = { small: prose(100), medium: prose(1e5), large: prose(3e6), stored: noise(1e6) }
  const path = saved(rawZip({ ...tree, stored: { content: tree.stored, stored: true } }))
  await withPackage(path, { limits: DEFAULT_LIMITS, report() {} }, async ({ entries }) => {
    for (const { contents } of entries) for await (const _ of contents.open()) break
    const twice = [...entries.toReversed(), ...entries]
    const read = await Promise.all(twice.map(({ contents }) => readContents(contents)))
    expect(read.map((bytes) => crc32(bytes))).toEqual(twice.map(({ path }) => crc32(tree[path])))
  })
})

describe('refused by name', () => {
  test.each([
    ['a password', (zip) => withFlags(zip, 1), 'container/encrypted', /"a" is encrypted/],
    ['strong encryption', (zip) => withFlags(zip, 0x41), 'container/encrypted', /is encrypted/],
    [
      'an encrypted list of entries',
      (zip) => withFlags(zip, 0x2041).fill(7, zip.indexOf(CENTRAL), zip.length - 22),
      'container/encrypted',
      /The zip is encrypted/,
    ],
    ['Deflate64', (zip) => withField(zip, 8, 9), 'container/unsupported', /"a" is compressed with Deflate64/],
    ['a method without a name', (zip) => withField(zip, 8, 77), 'container/unsupported', /method 77/],
  ])('%s', async (_, change, code, message) => {
    expect(await failure(inspect(saved(change(rawZip({ a: 'a' })))))).toMatchObject([{ code, message }])
  })
})

describe('other bytes around a zip', () => {
  const TREE = { a: 'a', 'd/b': prose(3000).toString() }
  const ZIP = rawZip(TREE)
  const ZIP64 = rawZip(TREE, { zip64: true })
  const SCRIPT = '#!/bin/sh\nexec java -jar "$0"\n'
  const joined = (...parts) => saved(Buffer.concat(parts.map((part) => Buffer.from(part))), 'a.zip')
  const withComment = (text) => {
    const zip = Buffer.concat([ZIP, Buffer.from(text)])
    zip.writeUInt16LE(text.length, ZIP.length - 2)
    return zip
  }

  test.each([
    ['a newline after it', [ZIP, '\n'], ['zip/trailing-data']],
    ['more after it than a comment could hold', [ZIP, noise(200_000)], ['zip/trailing-data']],
    ['a stray signature after it', [ZIP, 'PK\x05\x06', noise(99)], ['zip/trailing-data']],
    ['zeros after it', [ZIP, Buffer.alloc(100_000)], []],
    ['a script in front', [SCRIPT, ZIP], ['zip/leading-data']],
    ['a script in front of Zip64', [SCRIPT, ZIP64], ['zip/leading-data']],
    ['both', [noise(200_000), ZIP64, '\r\n'], ['zip/leading-data', 'zip/trailing-data']],
    ['a zip of the same layout in front', [rawZip({ ...TREE, a: 'x' }), ZIP], ['zip/leading-data']],
    ['an end record in its comment', [withComment(rawZip({}))], []],
    ['a zip in its comment', [withComment(rawZip({ other: 'x' }))], []],
  ])('%s', async (_, parts, warnings) => {
    const path = joined(...parts)
    expect(await unpacked(path)).toEqual(TREE)
    expect(codes((await verify(path)).diagnostics)).toEqual(warnings)
    if (warnings.length > 0) expect(codes(await failure(verify(path, { strict: true })))).toEqual(warnings)
  })

  test('the mark of a split zip that fitted in one part', async () => {
    expect(await unpacked(saved(rawZip(TREE, { prefix: 'PK\x07\x08' })))).toEqual(TREE)
  })

  test.each([
    ['stored', '', ZIP],
    ['deep in an entry', '', Buffer.concat([noise(700), ZIP])],
    ['behind a script', SCRIPT, ZIP],
  ])('a zip that is cut short is not taken for a zip inside it: %s', async (_, prefix, content) => {
    const outer = rawZip({ 'inner.jar': { content, stored: true }, z: noise(500) }, { prefix })
    const innerEnd = outer.indexOf(ZIP) + ZIP.length
    for (const length of [innerEnd, innerEnd + 100, outer.length - 1]) {
      expect(codes(await failure(verify(joined(outer.subarray(0, length)))))).toEqual(['container/damaged'])
    }
  })
})

describe('extra fields', () => {
  const field = (id, ...parts) => {
    const data = Buffer.concat(parts.map((part) => Buffer.from(part)))
    return Buffer.concat([Buffer.from(Uint16Array.of(id, data.length).buffer), data])
  }
  const words = (...values) => Uint32Array.from(values).buffer
  const ntfs = (ticks) => field(0x0a, words(0, 0x180001), BigUint64Array.of(ticks, 0n, 0n).buffer)
  const DOS_TIME = new Date(2001, 8, 9, 1, 46, 40).getTime()

  test.each([
    ["macOS's Archive Utility", [field(0x5855, words(5, 1.5e9))], 1.5e12],
    ["PKWARE's Unix field", [field(0x0d, words(5, 1.5e9, 0))], 1.5e12],
    [
      'the extended timestamp, which wins',
      [field(0x5855, words(5, 6)), field(0x5455, [1], words(1.5e9))],
      1.5e12,
    ],
    ["NTFS's", [ntfs(131_444_736_001_230_000n)], 1_500_000_000_123],
    ["the header, if NTFS's is not set", [ntfs(0n)], DOS_TIME],
    ['the header, if the rest is padding', [Buffer.from([0xff, 0xff, 0xff, 0xff, 0])], DOS_TIME],
  ])('the time comes from %s', async (_, fields, time) => {
    const { entries } = await inspect(saved(rawZip({ a: { content: 'a', extra: Buffer.concat(fields) } })))
    expect(Date.parse(entries[0].time)).toBe(time)
  })

  test('a Unicode name counts only if it was made for the name in the header', async () => {
    const zip = (crc) => saved(rawZip({ a: { content: 'x', extra: field(0x7075, [1], words(crc), '日本') } }))
    expect(await unpacked(zip(crc32('a')))).toEqual({ 日本: 'x' })
    expect(await unpacked(zip(crc32('b')))).toEqual({ a: 'x' })
  })

  test('headers that encode one name differently get a warning', async () => {
    const zip = rawZip({ é: { content: 'x', extra: field(0x7075, [1], words(crc32('??')), 'é') } })
    zip.write('??', 30)
    expect(await unpacked(saved(zip))).toEqual({ é: 'x' })
    expect(codes((await verify(saved(zip))).diagnostics)).toEqual(['zip/name-encoding'])
  })
})

describe('other methods than Deflate', () => {
  const LZMA_END_MARK = 2
  const content = 'to be or not to be, '.repeat(50)
  const zip = (method, data, fields) =>
    saved(withFlags(rawZip({ a: { content, method, data, ...fields }, b: 'b' }), LZMA_END_MARK))

  describe.each([
    [
      'bzip2',
      12,
      'QlpoOTFBWSZTWffKKWYAAc4RgEAEEgGUACAAUIYEBSom0TCLqLEXEXkW0WEXSLSL4i0i8i8RbIvxdyRThQkPfKKWYA==',
    ],
    ['LZMA', 14, 'CQQFAF0AAIAAADobwAUh5QpNjJKLXsNmQNcdPPfNk/Ppv6LmEuk3//+STAAA'],
    ['Zstandard', 93, 'KLUv/QRY7QAAmHRvIGJlIG9yIG5vdCB0byBiZSwCAMxvVlBDCQOoYWFG'],
    [
      'xz',
      95,
      '/Td6WFoAAATm1rRGAgAhARYAAAB0L+Wj4APnAB1dADobwAUh5QpNjJKLXsNmQNcdPPfNk/Ppv6LlIg4AAAAAAFXZO5oiVS87AAE56AcAAAAfNlNlscRn+wIAAAAABFla',
    ],
  ])('%s', (_, method, base64) => {
    const data = Buffer.from(base64, 'base64')

    test('is read', async () => {
      expect(await unpacked(zip(method, data))).toEqual({ a: content, b: 'b' })
      expect((await verify(zip(method, data))).diagnostics).toEqual([])
    })

    test('is held to its size and CRC', async () => {
      const refused = async (...given) => codes(await failure(verify(zip(method, ...given))))
      expect(await refused(data, { crc: 1 })).toEqual(['container/crc'])
      expect(await refused(data, { size: 999 })).toEqual(['container/damaged'])
      expect(await refused(data.subarray(0, 20))).toEqual(['container/damaged'])
    })
  })
})

test('a count that has wrapped around, for want of Zip64', async () => {
  const zip = rawZip(Array.from({ length: 65_537 }, (_, index) => [`${index}`, { stored: true }]))
  const end = Buffer.from(zip.subarray(-22))
  end.writeUInt32LE(0x10001, 8)
  expect((await verify(saved(Buffer.concat([zip.subarray(0, -98), end])))).files).toBe(65_537)
})

describe('damage', () => {
  test('every entry with a wrong CRC is named', async () => {
    const zip = rawZip({ a: { content: 'a', crc: 1 }, b: 'b', c: { content: prose(2e6), crc: 2 } })
    expect(await failure(verify(saved(zip)))).toMatchObject([
      { code: 'container/crc', message: '"a" is damaged: its CRC is e8b7be43, but should be 00000001.' },
      { code: 'container/crc', message: /"c"/ },
    ])
  })

  test.each([10, 100_000, 2_000_000])(
    'an entry never gives more than the %d bytes that it states',
    async (size) => {
      const path = saved(rawZip({ bomb: { content: Buffer.alloc(2e7), size } }))
      let given = 0
      const read = withPackage(path, { limits: DEFAULT_LIMITS, report() {} }, async ({ entries }) => {
        for await (const block of entries[0].contents.open()) given += block.length
      })
      expect(codes(await failure(read))).toEqual(['container/damaged'])
      expect(given).toBeLessThanOrEqual(size)
    },
  )

  test('entries that share their data', async () => {
    const zip = rawZip([
      ['a', 'a'],
      ['a', { content: 'a', offset: 0 }],
    ])
    expect(await failure(inspect(saved(zip)))).toMatchObject([{ message: /overlaps/ }])
  })

  test('a local header that names another file', async () => {
    const zip = rawZip({ a: 'a' })
    zip.write('b', 30)
    expect(await failure(inspect(saved(zip)))).toMatchObject([{ message: /two headers of "a" disagree/ }])
  })

  test.each([noise(40), prose(5000)])('a file that is marked as a link: %#', async (content) => {
    const zip = rawZip({ a: { content, mode: 0o120644 } })
    expect(await failure(inspect(saved(zip)))).toMatchObject([{ message: /marked as a link/ }])
  })

  test('a count that hides an entry', async () => {
    const zip = rawZip({ a: 'a', b: 'b' })
    zip.writeUInt16LE(1, zip.length - 12)
    expect(await failure(inspect(saved(zip)))).toMatchObject([{ message: /count/ }])
  })
})
