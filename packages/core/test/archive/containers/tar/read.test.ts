import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { encodeHeader } from '#core/archive/containers/tar/header'
import { encodePax } from '#core/archive/containers/tar/pax'
import { inspect, verify } from '#core/commands/read/api'
import { noise } from '#support/data'
import { failure } from '#support/diagnostics'
import { tempTree } from '#support/tree'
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

function sparse(size, map, data) {
  const records = { 'GNU.sparse.major': '1', 'GNU.sparse.realsize': `${size}`, 'GNU.sparse.name': 's' }
  return Buffer.concat([pax(records), file('stand-in', `${map.join('\n')}\n`.padEnd(512, '\0') + data)])
}

afterEach(() => vi.unstubAllEnvs())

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
  ['one block of zeros is end enough', Buffer.concat([file('a', '1'), Buffer.alloc(512)]), { a: '1' }],
  ['zeros may follow a gzip member', Buffer.concat([gzipSync(tar(file('a', '1'))), END]), { a: '1' }],
  [
    'hard links become copies',
    tar(file('./a', '1'), hardLink('b', 'a'), hardLink('c', './b')),
    { a: '1', b: '1', c: '1' },
  ],
  ['holes are filled', tar(sparse(7, [2, 1, 2, 4, 1], 'abc')), { s: '\0ab\0c\0\0' }],
])('%s', async (_, bytes, tree) => {
  expect(await unpacked(saved(bytes))).toEqual(tree)
  expect(await verify(saved(bytes))).toMatchObject({ diagnostics: [] })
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
    [
      'with sparse stretches that overlap',
      tar(sparse(9, [2, 0, 2, 1, 1], 'abc')),
      'container/damaged',
      /map/,
    ],
    ['with a stretch beyond its file', tar(sparse(2, [1, 0, 3], 'abc')), 'container/damaged', /map/],
    ['with more stretches than are stored', tar(sparse(9, [1, 0, 9], 'abc')), 'container/damaged', /map/],
    [
      'with an early sparse form',
      tar(pax({ 'GNU.sparse.map': '0,1' }), A),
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

  test('leaves nothing in the temporary folder, however the reading ends', async () => {
    const [whole, cut, temporary] = [saved(sound), saved(sound.subarray(0, 2e6)), tempTree()]
    vi.stubEnv('TMPDIR', temporary)
    await verify(whole)
    await failure(verify(cut))
    const controller = new AbortController()
    let during = []
    const onProgress = () => {
      during = readdirSync(temporary)
      controller.abort('stop')
    }
    await expect(verify(whole, { signal: controller.signal, onProgress })).rejects.toBe('stop')
    expect([during.length, readdirSync(temporary)]).toEqual([1, []])
  })

  test('names the temporary folder when that cannot be written', async () => {
    const path = saved(sound)
    vi.stubEnv('TMPDIR', join(path, 'below-a-file'))
    expect(await failure(verify(path))).toMatchObject([
      { code: 'tar/temporary-folder', place: /below-a-file$/, remedy: /TMPDIR/ },
    ])
  })
})
