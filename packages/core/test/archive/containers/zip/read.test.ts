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

describe('the container is told from the contents', () => {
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
    ['fd377a585a00', /with xz/],
    ['28b52ffd', /with Zstandard/],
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
  test('backslashes, "./" and doubled slashes are tidied', async () => {
    const zip = rawZip({ './': '', './a': 'a', 'b\\c': 'c', 'd\\': '', 'e//./f': 'f' })
    expect(await unpacked(saved(zip))).toEqual({ a: 'a', 'b/c': 'c', 'd/': '', 'e/f': 'f' })
    expect(codes((await verify(saved(zip))).diagnostics)).toEqual(['verify/backslash'])
  })

  test('without the UTF-8 flag they are CP437, unless they are valid UTF-8', async () => {
    const named = (name) => unpacked(saved(withFlags(rawZip([[name, 'x']]), 0)))
    expect(await named(Buffer.from('Gr\x81\xe1e \x82', 'latin1'))).toEqual({ 'Grüße é': 'x' })
    expect(await named('Grüße 日本')).toEqual({ 'Grüße 日本': 'x' })
  })

  test("macOS's litter is passed over with a notice, and what only looks like it is kept", async () => {
    const litter = { '__MACOSX/': '', '__MACOSX/d/._a': 'x', 'd/.DS_Store': 'x', 'd/._a': 'x', '._.': 'x' }
    const kept = { 'd/a': 'a', '._alone': 'b', 'my__MACOSX/c': 'c' }
    const path = saved(rawZip({ ...litter, ...kept }))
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
    ['Deflate64', (zip) => withField(zip, 8, 9), 'container/unsupported', /"a" is compressed with Deflate64/],
    ['a method without a name', (zip) => withField(zip, 8, 77), 'container/unsupported', /method 77/],
  ])('%s', async (_, change, code, message) => {
    expect(await failure(inspect(saved(change(rawZip({ a: 'a' })))))).toMatchObject([{ code, message }])
  })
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
