import { createHash } from 'node:crypto'
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { describe, expect, test } from 'vitest'
import { pack } from '#core/commands/pack/pack'
import { inspect, verify } from '#core/commands/read/api'
import { codes, failure } from '#support/diagnostics'
import { ENCODERS } from '#support/encodings'
import { project } from '#support/pack'
import { rawZip } from '#support/raw-zip'
import { tempTree, writeTree } from '#support/tree'
import { saved } from '#support/unpack'

const ZIP = rawZip({ a: 'a' })
const HASH = createHash('sha256').update(ZIP).digest('hex')
const beside = (sums) => join(tempTree({ 'é 1.zip': ZIP, SHA256SUMS: sums }), 'é 1.zip')

describe('SHA256SUMS', () => {
  test.each([
    `${HASH}  é 1.zip\n`,
    `# Sums\r\n${HASH.toUpperCase()} *./é 1.zip\r\n`,
    `SHA256 (é 1.zip) = ${HASH}`,
    ENCODERS['UTF-16LE'](`${HASH}  é 1.zip\r\n`),
    ENCODERS['Windows-1252'](`${HASH}  é 1.zip\r\n`),
  ])('is used however it was written: %#', async (sums) => {
    expect(await verify(beside(sums))).toMatchObject({ checksums: /SHA256SUMS$/, diagnostics: [] })
  })

  test('a sound zip that is not the listed one fails', async () => {
    const found = await failure(verify(beside(`${'0'.repeat(64)}  é 1.zip\n`)))
    expect(found).toMatchObject([{ code: 'verify/checksum', message: expect.stringContaining(HASH) }])
  })

  test('a package that it does not list passes, with a notice', async () => {
    const { checksums, diagnostics } = await verify(beside(`${HASH}  other.zip\n`))
    expect([checksums, codes(diagnostics)]).toEqual([undefined, ['verify/not-listed']])
  })

  test.each([`${HASH.slice(1)}  é 1.zip\n`, `${HASH}  é 1.zip \n`, `${HASH}  release/é 1.zip\n`])(
    'a line for the package that cannot be used is a warning: %j',
    async (line) => {
      const { diagnostics } = await verify(beside(`${HASH}  other.zip\n${line}`))
      expect(diagnostics).toMatchObject([
        { code: 'verify/bad-line', severity: 'warning', place: /SHA256SUMS:2$/ },
      ])
    },
  )

  async function release() {
    const root = project({ 'dist/a': 'a', 'dist/b': 'b' })
    await pack({ root, config: { packages: [{ file: 'web/site/' }, { file: 'web/site.zip' }] } })
    return join(root, 'release')
  }

  test('is found above a package that lies in a folder of outDir', async () => {
    const dir = await release()
    expect((await verify(join(dir, 'web/site.zip'))).checksums).toBe(join(dir, 'SHA256SUMS'))
  })

  test('in a folder package, changed, missing and added files are each named', async () => {
    const site = join(await release(), 'web/site')
    rmSync(join(writeTree(site, { a: 'changed', c: 'added' }), 'b'))
    expect(await failure(verify(site))).toMatchObject([
      { code: 'verify/checksum', place: join(site, 'a') },
      { code: 'verify/missing-file', place: join(site, 'b') },
      { code: 'verify/extra-file', place: join(site, 'c') },
    ])
  })

  test('a whole outDir is checked against the one inside it', async () => {
    const dir = await release()
    expect((await verify(dir)).checksums).toBe(join(dir, 'SHA256SUMS'))
    writeTree(dir, { 'web/site.zip': ZIP })
    expect(codes(await failure(verify(dir)))).toEqual(['verify/checksum'])
  })

  test('a folder of releases is checked against the one in each', async () => {
    const sums = `${HASH}  a.zip\n`
    const dir = tempTree({ '1/SHA256SUMS': sums, '1/a.zip': ZIP, '2/SHA256SUMS': sums, '2/a.zip': ZIP })
    expect(await verify(dir)).toMatchObject({ checksums: join(dir, '1/SHA256SUMS'), diagnostics: [] })
    rmSync(join(writeTree(dir, { '2/a.zip': 'junk' }), '1/a.zip'))
    expect(await failure(verify(dir))).toMatchObject([
      { code: 'verify/missing-file', severity: 'warning', place: join(dir, '1/a.zip') },
      { code: 'verify/checksum', severity: 'error', place: join(dir, '2/a.zip') },
    ])
  })

  test('the files in a folder beside an XML package are checked with it', async () => {
    const root = project({ 'dist/a': 'a' })
    const config = { packages: [{ format: 'evolution', file: 'history/export.xml' }] }
    const [{ path, entries }] = (await pack({ root, config })).artifacts
    expect((await verify(path)).checksums).toBe(join(root, 'release/SHA256SUMS'))
    const beside = entries.find((entry) => entry.includes('/'))
    writeTree(join(root, 'release/history'), { [beside]: 'b' })
    expect(await failure(verify(path))).toMatchObject([
      { code: 'verify/checksum', place: join(root, 'release/history', beside) },
    ])
  })

  test('cannot make verify read outside the package', async () => {
    const root = tempTree({ secret: ZIP, 'release/SHA256SUMS': `${HASH}  ../secret\n` })
    expect(codes(await failure(verify(join(root, 'release'))))).toEqual(['verify/missing-file'])
  })
})

test('with `strict`, a warning is an error', async () => {
  const path = saved(ZIP, 'a.tgz')
  expect((await verify(path)).diagnostics).toMatchObject([{ severity: 'warning' }])
  expect(await failure(verify(path, { strict: true }))).toMatchObject([
    { code: 'verify/misnamed', severity: 'error' },
  ])
})

test('progress runs up to the unpacked size', async () => {
  const seen = []
  await verify(saved(rawZip({ a: 'aa', b: 'bbb' }), 'a.zip'), {
    onProgress: (progress) => seen.push(progress),
  })
  expect(seen.at(-1)).toEqual({ label: 'a.zip', done: 5, total: 5, unit: 'bytes' })
})

describe("a format of the user's own", () => {
  const versioned = {
    name: 'versioned',
    detect: ({ entries }) => entries.some(({ path }) => path === 'VERSION'),
    read: ({ entries }, { stream }) => text(stream(entries.find(({ path }) => path === 'VERSION').contents)),
    check(version, { file, report }) {
      if (!/^\d/.test(version))
        report({ code: 'own/bad', severity: 'error', place: file, message: version, remedy: '' })
    },
    describe: (version) => ({ lines: [`Version ${version}`], manifest: { version } }),
  }
  const formats = [versioned]

  test('is detected first, checked and described', async () => {
    const path = saved(rawZip({ VERSION: '1.0' }))
    expect((await verify(path, { formats })).format).toBe('versioned')
    expect(await inspect(path, { formats })).toMatchObject({
      manifest: { version: '1.0' },
      description: ['Version 1.0'],
    })
    expect(codes(await failure(verify(saved(rawZip({ VERSION: 'x' })), { formats })))).toEqual(['own/bad'])
    expect((await verify(saved(ZIP), { formats })).format).toBe('archive')
  })

  test('is suggested when its name is misspelt', async () => {
    expect(await failure(verify(saved(ZIP), { formats, format: 'versoned' }))).toMatchObject([
      { code: 'read/unknown-format', remedy: 'Did you mean "versioned"?' },
    ])
  })
})
