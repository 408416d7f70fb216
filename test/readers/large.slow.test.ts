/** Beyond the 32-bit sizes and 16-bit counts of a plain zip. It needs 15 GB in the temporary folder. */
import { closeSync, mkdtempSync, openSync, rmSync, writeSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { pack } from '#core/commands/pack/pack'
import { unpack } from '#core/commands/read/api'
import { noise, prose } from '#support/data'
import { run } from '#support/run'
import { tempTree, writeTree } from '#support/tree'
import { reading, TAR_READERS, ZIP_READERS } from './readers.ts'

const QUIET = { status: 0, stdout: '', stderr: '' }

/** Has Waybill pack what `fill` makes, and Waybill and each reader unpack it. */
function roundTrips(fill, packages) {
  let source = ''
  beforeAll(() => {
    source = mkdtempSync(join(tmpdir(), 'waybill-test-'))
    fill(source)
    return () => rmSync(source, { recursive: true })
  })

  async function expectSource(dir, by) {
    expect(await run('diff', ['-rq', source, dir]), by).toMatchObject(QUIET)
    rmSync(dir, { recursive: true })
  }

  test.each(packages)('round-trips through $file', async (options, readers) => {
    const config = { checksums: false, cache: false, packages: [options] }
    const [{ path }] = (await pack({ root: tempTree(), dir: source, config })).artifacts
    await expectSource((await unpack(path, { dir: tempTree() })).dir, 'Waybill')
    for (const reader of readers) {
      const dir = tempTree()
      expect(await run(...reading(reader, path, dir)), reader.name).toMatchObject(QUIET)
      await expectSource(dir, reader.name)
    }
  })
}

const only = (readers, ...names) => readers.filter(({ name }) => names.some((one) => name.startsWith(one)))

describe('a file of 5 GB', () => {
  /** Mostly holes, with data at its ends and across each place where 31 or 32 bits run out. */
  function fill(dir) {
    const data = Buffer.concat([prose(2e6), noise(2e6)])
    const fd = openSync(join(writeTree(dir, { a: 'before it', z: 'after it' }), 'large'), 'w')
    for (const at of [0, 2 ** 31 - 1e6, 2 ** 32 - 3e6, 5e9 - data.length])
      writeSync(fd, data, 0, data.length, at)
    closeSync(fd)
  }
  roundTrips(fill, [
    [{ file: 'out.zip' }, only(ZIP_READERS, 'Java')],
    // Stored, so that the next entry and the directory lie beyond 4 GiB too.
    [{ file: 'stored.zip', level: 0 }, only(ZIP_READERS, 'Info-ZIP')],
    [{ file: 'out.tar' }, only(TAR_READERS, 'GNU')],
    [{ file: 'out.tar.gz' }, only(TAR_READERS, 'GNU')],
    [{ file: 'out.tar.bz2' }, only(TAR_READERS, 'GNU')],
    [{ file: 'out/' }, []],
  ])
})

describe('a tree of 70,000 files', () => {
  const files = Array.from({ length: 70_000 }, (_, at) => [`${at % 100}/é${at}.txt`, `file ${at}`])
  roundTrips(
    (dir) => writeTree(dir, Object.fromEntries(files)),
    [
      [{ file: 'out.zip' }, ZIP_READERS],
      [{ file: 'out.tar' }, only(TAR_READERS, '7-Zip')],
      [{ file: 'out.tar.gz' }, only(TAR_READERS, 'GNU')],
      [{ file: 'out.tar.bz2' }, only(TAR_READERS, 'bsdtar')],
      [{ file: 'out/' }, []],
    ],
  )
})
