import { gunzipSync, gzipSync } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import { checksum, encodeHeader } from '#core/archive/containers/tar/header'
import { encodePax } from '#core/archive/containers/tar/pax'
import { inspect, verify } from '#core/commands/read/api'
import { noise } from '#support/data'
import { failure } from '#support/diagnostics'
import { saved, unpacked } from '#support/unpack'

const END = Buffer.alloc(1024)

/** A header and its data. `fields` need not be true. */
function member(type, name, data = '', fields = {}) {
  const bytes = Buffer.from(data)
  const header = { type, name: Buffer.from(name, 'latin1'), mode: 0o644, size: bytes.length, time: 0 }
  return Buffer.concat([encodeHeader({ ...header, ...fields }), bytes, Buffer.alloc(-bytes.length & 511)])
}

const file = (name, data) => member('0', name, data)
const hardLink = (name, target) => member('1', name, '', { target: Buffer.from(target) })
const pax = (records, type = 'x') => member(type, 'pax', encodePax(Object.entries(records)))
const tar = (...members) => Buffer.concat([...members, END])

/** Overwrites a part of the header, and keeps its checksum right. */
function withField(bytes, offset, text) {
  bytes.write(text, offset, 'latin1')
  bytes.write(checksum(bytes).toString(8).padStart(6, '0'), 148)
  return bytes
}

const SPARSE_0_0 = [
  ['size', '7'],
  ['offset', '1'],
  ['numbytes', '2'],
  ['offset', '4'],
  ['numbytes', '1'],
].map(([key, value]) => [`GNU.sparse.${key}`, value])

function sparse(size, map, data) {
  const records = { 'GNU.sparse.major': '1', 'GNU.sparse.realsize': `${size}`, 'GNU.sparse.name': 's' }
  return Buffer.concat([pax(records), file('stand-in', `${map.join('\n')}\n`.padEnd(512, '\0') + data)])
}

test.each([
  [
    'pax records override the header',
    tar(pax({ path: 'é\n=', size: '2' }), member('0', 'x', 'ab', { size: 0 })),
    { 'é\n=': 'ab' },
  ],
  [
    'a record holds for one entry',
    tar(pax({ path: 'a' }), file('x', '1'), file('b', '2')),
    { a: '1', b: '2' },
  ],
  ["git's global header is no entry", tar(pax({ comment: 'c0ffee' }, 'g'), file('a', '1')), { a: '1' }],
  ['a volume label is no entry', tar(member('V', 'label'), file('a', '1')), { a: '1' }],
  [
    "a folder's size stands for no data",
    tar(member('5', 'd/', '', { size: 4096 }), file('a', '1')),
    { a: '1', 'd/': '' },
  ],
  [
    'a last slash makes a folder, whatever the size',
    tar(member('0', 'd/', '', { size: 1 }), file('a')),
    { a: '', 'd/': '' },
  ],
  ['one block of zeros is end enough', Buffer.concat([file('a', '1'), Buffer.alloc(512)]), { a: '1' }],
  ['zeros may follow a gzip member', Buffer.concat([gzipSync(tar(file('a', '1'))), END]), { a: '1' }],
  [
    'hard links become copies',
    tar(file('./a', '1'), hardLink('b', 'a'), hardLink('c', './b')),
    { a: '1', b: '1', c: '1' },
  ],
  ['holes are filled', tar(sparse(7, [2, 1, 2, 4, 1], 'abc')), { s: '\0ab\0c\0\0' }],
  [
    'holes are filled in pax 0.1',
    tar(
      pax({ 'GNU.sparse.size': '7', 'GNU.sparse.name': 's', 'GNU.sparse.map': '1,2,4,1' }),
      file('x', 'abc'),
    ),
    { s: '\0ab\0c\0\0' },
  ],
  [
    'holes are filled in pax 0.0',
    tar(member('x', 'pax', encodePax(SPARSE_0_0)), file('s', 'abc')),
    { s: '\0ab\0c\0\0' },
  ],
  ['a size may have leading zeros', tar(pax({ size: '2'.padStart(24, '0') }), file('a', 'ab')), { a: 'ab' }],
  [
    "Solaris's access control list is no entry",
    tar(member('A', 'a', 'user::rw-'), file('a', '1')),
    { a: '1' },
  ],
  ['a number ends at its terminator', tar(withField(file('a', '1'), 124, '1\0junk')), { a: '1' }],
])('%s', async (_, bytes, tree) => {
  expect(await unpacked(saved(bytes))).toEqual(tree)
  expect(await unpacked(saved(gzipSync(bytes[0] === 0x1f ? gunzipSync(bytes) : bytes)))).toEqual(tree)
  const { diagnostics } = await verify(saved(bytes))
  expect(diagnostics.filter(({ code }) => code !== 'files/windows-name')).toEqual([])
})

test('times come from pax records, and one that is no time is left out', async () => {
  const times = ['1700000000.25', '-86400', 'soon', '1e30']
  const bytes = tar(...times.flatMap((mtime, at) => [pax({ mtime }), file(`${at}`)]))
  expect((await inspect(saved(bytes))).entries.map(({ time }) => time && Date.parse(time))).toEqual([
    1700000000250,
    -86400000,
    undefined,
    undefined,
  ])
})

test.each([
  ['tar/name-encoding', tar(file('caf\xe9', '1'), file('\x80', '2')), { café: '1', '€': '2' }],
  ['tar/special', tar(member('6', 'pipe'), file('a', '1')), { a: '1' }],
  ['tar/trailing-data', Buffer.concat([tar(file('a', '1')), tar(file('hidden', '2'))]), { a: '1' }],
])('%s is a warning', async (code, bytes, tree) => {
  expect((await verify(saved(bytes))).diagnostics).toMatchObject([{ code, severity: 'warning' }])
  expect(await unpacked(saved(bytes))).toEqual(tree)
})

describe.each([
  ['tar', (bytes) => bytes],
  ['tar.gz', (bytes) => gzipSync(bytes, { level: 1 })],
])('a %s is refused', (_, wrap) => {
  const A = file('a', noise(600))

  test.each([
    ['cut between two entries', A, 'container/damaged', /without its end mark/],
    ['cut in a header', Buffer.concat([A, A.subarray(0, 100)]), 'container/damaged', /ends in a header/],
    ['cut in a file', A.subarray(0, 1000), 'container/damaged', /ends in "a"/],
    ['with a damaged header', tar(A, file('b').fill('c', 0, 1)), 'container/damaged', /at byte 1,536/],
    ['with records for no entry', tar(A, pax({ path: 'b' })), 'container/damaged', /header at byte/],
    [
      'with a record of the wrong length',
      tar(member('x', 'p', '99 path=b\n'), A),
      'container/damaged',
      /extended/,
    ],
    ['with a negative size', tar(pax({ size: '-512' }), A), 'container/damaged', /no size/],
    ['with a hard link to nothing', tar(hardLink('b', 'a'), A), 'container/damaged', /no earlier file/],
    ['with sparse regions that overlap', tar(sparse(9, [2, 0, 2, 1, 1], 'abc')), 'container/damaged', /map/],
    ['with a region beyond its file', tar(sparse(2, [1, 0, 3], 'abc')), 'container/damaged', /map/],
    ['with more regions than are stored', tar(sparse(9, [1, 0, 9], 'abc')), 'container/damaged', /map/],
    [
      'with a sparse form from the future',
      tar(pax({ 'GNU.sparse.major': '2' }), A),
      'container/unsupported',
      /sparse/,
    ],
    ['as a later volume', tar(member('M', 'a')), 'container/unsupported', /multi-volume/],
    ['with an unknown type', tar(member('Q', 'a')), 'container/unsupported', /type "Q"/],
    [
      'with a name of a gigabyte',
      tar(member('L', 'l', '', { size: 1e9 })),
      'container/unsupported',
      /extended/,
    ],
    [
      'from the header of a file that is too large',
      member('0', 'a', '', { size: 2 ** 34 + 1 }),
      'limit/size',
      /more/,
    ],
    ['for a hole that is too large', tar(sparse(2 ** 40, [0], '')), 'limit/size', /more/],
  ])('%s', async (_, bytes, code, message) => {
    expect(await failure(verify(saved(wrap(bytes))))).toMatchObject([{ code, message }])
  })

  test('for each file whose contents do not match their CRC', async () => {
    const [small, large] = ['1', noise(1_500_000)].map((data) =>
      member('0', `${data.length}`, data, { crc: 1 }),
    )
    const path = saved(wrap(tar(small, A, large)))
    expect(await failure(verify(path))).toMatchObject([
      { code: 'container/crc', message: /^"1" is damaged/ },
      { code: 'container/crc', message: /^"1500000" is damaged/ },
    ])
    expect(await failure(unpacked(path))).toMatchObject([{ code: 'container/crc' }])
  })

  test('for extended headers without end', async () => {
    const bytes = Buffer.alloc(17 * 2 ** 20, member('x', 'pax'))
    expect(await failure(verify(saved(wrap(bytes))))).toMatchObject([{ message: /extended headers/ }])
  })

  test('when hard links pass a limit, and not before', async () => {
    const path = saved(wrap(tar(A, hardLink('b', 'a'), hardLink('c', 'a'))))
    expect(await verify(path, { limits: { maxSize: 1800, maxEntries: 3 } })).toMatchObject({ files: 3 })
    expect(await failure(verify(path, { limits: { maxSize: 1799 } }))).toMatchObject([{ code: 'limit/size' }])
    expect(await failure(verify(path, { limits: { maxEntries: 2 } }))).toMatchObject([
      { code: 'limit/entries' },
    ])
  })
})

describe.each([
  ['tar', (bytes) => bytes],
  ['tar.gz', gzipSync],
])('in a %s that holds a path twice, the last one wins', (_, wrap) => {
  const link = (name, target) => member('2', name, '', { target: Buffer.from(target) })

  test.each([
    ['a file over a file', [file('a', 'old'), file('b', 'b'), file('./a', 'new')], { a: 'new', b: 'b' }],
    ['a large file', [file('a', noise(2e6)), file('a', noise(1e6)), file('a', 'new')], { a: 'new' }],
    ['a link over a file', [file('a', 'old'), file('b', 'b'), link('a', 'b')], { a: { link: 'b' }, b: 'b' }],
    ['a file over a link', [file('b', 'b'), link('a', 'b'), file('a', 'new')], { a: 'new', b: 'b' }],
    ['a folder over a file', [file('a', 'old'), member('5', 'a/'), file('a/b', 'b')], { 'a/b': 'b' }],
    ['a file over a folder', [member('5', 'a/'), file('a', 'new')], { a: 'new' }],
    ['a hard link to itself', [file('a', 'same'), hardLink('a', 'a')], { a: 'same' }],
    [
      'and hard links keep the version that they were made from',
      [file('a', 'old'), hardLink('b', 'a'), file('a', 'new'), hardLink('c', 'a')],
      { a: 'new', b: 'old', c: 'new' },
    ],
  ])('%s', async (_, members, tree) => {
    const path = saved(wrap(tar(...members)))
    expect(await unpacked(path)).toEqual(tree)
    expect(await verify(path)).toMatchObject({
      files: Object.keys(tree).length,
      diagnostics: [{ code: 'container/duplicate', severity: 'warning', message: /"a"/ }],
    })
  })
})

describe('a compressed tar', () => {
  const sound = gzipSync(tar(file('a', noise(3_000_000))))

  test.each([
    ['that is none', gzipSync('body { margin: 0 }'), /gzip data, but what it holds is not a tar/],
    ['that lacks only the end of its trailer', sound.subarray(0, -1), /gzip data is truncated/],
    [
      'with a wrong CRC',
      Buffer.from(sound).fill(0, sound.length - 8, sound.length - 4),
      /damaged \(incorrect data/,
    ],
    ['with endless padding', gzipSync(Buffer.concat([file('a'), Buffer.alloc(2e7)])), /follow the end mark/],
  ])('%s is refused', async (_, bytes, message) => {
    expect(await failure(verify(saved(bytes)))).toMatchObject([{ message }])
  })
})
