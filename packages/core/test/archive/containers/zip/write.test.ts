import { chmodSync, readFileSync, utimesSync } from 'node:fs'
import { join } from 'node:path'
import { crc32, deflateRawSync } from 'node:zlib'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { joinCrc } from '#core/archive/compress/crc'
import { centralHeader, endRecords } from '#core/archive/containers/zip/records'
import { writeZip } from '#core/archive/containers/zip/write'
import { memoryEntry } from '#core/base/entry'
import { lastCommitTime } from '#core/io/git/facts'
import { noise, prose } from '#support/data'
import { failure } from '#support/diagnostics'
import { packZip, project } from '#support/pack'
import { BIN, git, succeed, waybill } from '#support/run'
import { readTree, tempTree } from '#support/tree'
import { zipEntries } from '#support/zip'

const MB = 1024 * 1024

const mixed = {
  'dist/large.js': prose(3 * MB + 17),
  'dist/exact.js': prose(2 * MB, 'exact'),
  'dist/one-chunk.js': prose(MB, 'one'),
  'dist/video.bin': noise(2 * MB + 5),
  'dist/photo.bin': noise(50_000, 'photo'),
  'dist/half.bin': Buffer.concat([noise(2 * MB, 'half'), prose(MB)]),
  'dist/tiny': 'x',
  ...Object.fromEntries(
    Array.from({ length: 300 }, (_, index) => [`dist/s/${index}.js`, prose(index * 40, index)]),
  ),
}

test('large, small and incompressible files read back, each with the right method', async () => {
  const root = project(mixed)
  const { path, tree } = await packZip(root)
  expect(tree).toEqual(readTree(join(root, 'dist')))

  const entries = Object.fromEntries((await zipEntries(path)).map((entry) => [entry.fileName, entry]))
  const methods = ['large.js', 'half.bin', 'video.bin', 'photo.bin', 'tiny'].map(
    (name) => entries[name].compressionMethod,
  )
  expect(methods).toEqual([8, 8, 0, 0, 0])
  // Priming each chunk with the one before keeps the size next to that of a single stream.
  expect(entries['large.js'].compressedSize).toBeLessThan(
    deflateRawSync(mixed['dist/large.js'], { level: 5 }).length * 1.001,
  )
})

test('local headers hold the real CRC and sizes, with the UTF-8 flag and no Zip64', async () => {
  const { path } = await packZip(project(mixed))
  const zip = readFileSync(path)
  for (const { relativeOffsetOfLocalHeader: at, ...entry } of await zipEntries(path)) {
    const local = [14, 18, 22].map((offset) => zip.readUInt32LE(at + offset))
    expect(local).toEqual([entry.crc32, entry.compressedSize, entry.uncompressedSize])
    expect(zip.readUInt16LE(at + 6)).toBe(1 << 11)
    expect(entry.extraFields.map(({ id }) => id)).toEqual([0x5455])
  }
})

test('level 0 stores everything', async () => {
  const { path } = await packZip(project({ 'dist/a': prose(5000) }), { level: 0 })
  expect(await zipEntries(path)).toMatchObject([{ compressionMethod: 0, compressedSize: 5000 }])
})

test.each([false, true])(
  'a stored `mimetype` lies at offset 38, and the order is kept (zip64: %s)',
  async (zip64) => {
    const scratch = tempTree({})
    const path = join(scratch, 'a.epub')
    const entries = [
      memoryEntry('mimetype', 'application/epub+zip'),
      { kind: 'folder', path: 'z', mode: 0o755 },
      memoryEntry('z/stored', prose(5000)),
      memoryEntry('a', prose(5000)),
    ]
    const store = (entry) => entry.path !== 'a'
    await writeZip(entries, path, { store, zip64, scratch, threads: 1, timeOf: () => 1e9, advance() {} })

    expect(readFileSync(path).toString('latin1', 30, 58)).toBe('mimetypeapplication/epub+zip')
    expect(await zipEntries(path)).toMatchObject([
      { fileName: 'mimetype', compressionMethod: 0, extraFieldLength: 0, generalPurposeBitFlag: 1 << 11 },
      { fileName: 'z/', externalFileAttributes: 0o40755 * 0x10000 + 0x10 },
      { fileName: 'z/stored', compressionMethod: 0 },
      { fileName: 'a', compressionMethod: 8 },
    ])
  },
)

test('sizes and offsets past 4 GiB go into Zip64 fields that yauzl reads', async () => {
  const record = { name: Buffer.from('a'), mode: 0o100644, time: 0, stored: false, crc: 0 }
  const central = centralHeader({ ...record, size: 5e9, compressedSize: 4.5e9, offset: 6e9 })
  const { fromBuffer } = await import('yauzl')
  const entry = await new Promise((resolve, reject) => {
    fromBuffer(Buffer.concat([central, endRecords(1, 0, central.length)]), (error, zip) =>
      error ? reject(error) : zip.on('entry', resolve).on('error', reject),
    )
  })
  expect(entry).toMatchObject({
    uncompressedSize: 5e9,
    compressedSize: 4.5e9,
    relativeOffsetOfLocalHeader: 6e9,
  })
})

test('the CRCs of two parts join to that of the whole', () => {
  fc.assert(
    fc.property(fc.uint8Array(), fc.uint8Array({ maxLength: 5000, size: 'max' }), (a, b) => {
      expect(joinCrc(crc32(a), crc32(b), b.length)).toBe(crc32(Buffer.concat([a, b])))
    }),
  )
})

describe('same input, same bytes', () => {
  test('whatever the time zone, file times, umask, creation order and number of threads', async () => {
    async function packWith(tree, { umask, time, mode, ...env }) {
      const cwd = project(tree)
      for (const path of Object.keys(tree)) {
        utimesSync(join(cwd, path), time, time)
        chmodSync(join(cwd, path), mode)
      }
      await succeed('sh', ['-c', `umask ${umask} && exec "$@"`, 'sh', process.execPath, BIN, 'pack'], {
        cwd,
        env,
      })
      return readFileSync(join(cwd, 'release/SHA256SUMS'), 'utf8')
    }
    const reversed = Object.fromEntries(Object.entries(mixed).reverse())
    const first = await packWith(mixed, {
      umask: '022',
      time: 1e9,
      mode: 0o644,
      TZ: 'UTC',
      WAYBILL_THREADS: '1',
    })
    const second = await packWith(reversed, {
      umask: '077',
      time: 1.7e9,
      mode: 0o600,
      TZ: 'Asia/Kathmandu',
      WAYBILL_THREADS: '4',
    })
    expect(first).toMatch(/^[0-9a-f]{64} {2}atlas-2\.4\.0\.zip\n$/)
    expect(second).toBe(first)
  })

  test('the time is SOURCE_DATE_EPOCH, else the last commit, else a fixed date', async () => {
    const cwd = project()
    async function timeWith(env) {
      await waybill(['pack', 'dist', '-o', 'a.zip'], { cwd, env })
      return (await zipEntries(join(cwd, 'a.zip')))[0].getLastModDate().toISOString()
    }
    expect(await timeWith({})).toBe('2000-01-01T00:00:00.000Z')
    await git(cwd, ['init', '-q'])
    await git(cwd, ['commit', '-q', '--allow-empty', '-m', 'Start'], {
      GIT_COMMITTER_DATE: '2024-05-06T07:08:09+02:00',
    })
    expect(await timeWith({})).toBe('2024-05-06T05:08:09.000Z')
    const bare = tempTree({})
    await git(cwd, ['clone', '-q', '--bare', '.', bare])
    expect(lastCommitTime(bare)).toBe(Date.parse('2024-05-06T05:08:09Z') / 1000)
    expect(await timeWith({ SOURCE_DATE_EPOCH: '0' })).toBe('1970-01-01T00:00:00.000Z')
    expect(await waybill(['pack'], { cwd, env: { SOURCE_DATE_EPOCH: 'now' } })).toMatchObject({
      status: 1,
      stderr: /SOURCE_DATE_EPOCH/,
    })
  })

  test('`time` keeps real times or sets one', async () => {
    const root = project()
    utimesSync(join(root, 'dist/index.html'), 1.5e9, 1.5e9)
    const timeWith = async (time) =>
      (await zipEntries((await packZip(root, {}, { time })).path))[0].getLastModDate()
    expect(await timeWith('real')).toEqual(new Date(1.5e12))
    expect(await timeWith('2026-01-31T12:00:00+01:00')).toEqual(new Date('2026-01-31T11:00:00Z'))
    for (const time of ['2026-13-45', '2026-02-30'])
      expect(await failure(timeWith(time))).toMatchObject([{ place: 'time' }])
  })
})
