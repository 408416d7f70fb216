import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { rawZip } from '#support/raw-zip'
import { BIN, run as runProgram, waybill } from '#support/run'
import { readTree, tempTree } from '#support/tree'

const TREE = {
  'a.txt': { content: 'a'.repeat(20), stored: true },
  'bin/run': { content: 'b'.repeat(1500), mode: 0o100755, stored: true },
  'empty/': '',
  link: { link: 'a.txt' },
}

/** Runs a command line in a folder that holds the tree as a.zip. */
function run(line, tree = TREE) {
  return waybill(line.split(' '), { cwd: tempTree({ 'a.zip': rawZip(tree) }) })
}

describe('verify', () => {
  test('says in one line what it found and checked', async () => {
    const cwd = tempTree({ 'package.json': '{ "name": "a", "version": "1" }', 'dist/a': 'abc' })
    await waybill(['pack'], { cwd })
    expect(await waybill(['verify', 'release/a-1.zip'], { cwd })).toMatchObject({
      status: 0,
      stdout: 'release/a-1.zip  archive (zip)  1 file  3 B  OK, matches release/SHA256SUMS\n',
      stderr: '',
    })
  })

  test('a warning fails it only under --strict', async () => {
    expect(await run('verify a.zip', { 'a\\b': 'x' })).toMatchObject({ status: 0, stdout: /OK, 1 warning/ })
    expect(await run('verify a.zip --strict', { 'a\\b': 'x' })).toMatchObject({ status: 1, stdout: '' })
  })

  test('--json gives the result, or the diagnostics', async () => {
    const good = JSON.parse((await run('verify a.zip --json')).stdout)
    expect(good).toMatchObject({
      format: 'archive',
      container: 'zip',
      files: 3,
      unpackedSize: 1520,
      diagnostics: [],
    })
    const { status, stdout } = await run('verify a.zip --json', { a: { content: 'a', crc: 1 } })
    expect([status, JSON.parse(stdout)]).toMatchObject([
      1,
      { diagnostics: [{ code: 'container/crc', place: 'a.zip' }] },
    ])
  })

  test.each([
    ['--max-size 1.5kB', 1, /more than 1,500 bytes/],
    ['--max-size 1.5KiB', 0, /^$/],
    ['--max-entries 3', 1, /limit\/entries/],
    ['--max-size big', 2, /needs a size such as/],
    ['--max-depth 1.5', 2, /needs a whole number/],
  ])('%s', async (flags, status, stderr) => {
    expect(await run(`verify a.zip ${flags}`)).toMatchObject({ status, stderr })
  })
})

describe('inspect', () => {
  test('shows a table', async () => {
    expect((await run('inspect a.zip')).stdout).toBe(`a.zip  archive (zip)  3 files  1.5 kB, packed 2.0 kB

  Size  Packed  Mode    Time (UTC)        Path
  20 B    20 B  644     2001-09-09 01:46  a.txt
1.5 kB  1.5 kB  755     2001-09-09 01:46  bin/run
                folder  2001-09-09 01:46  empty/
                link    2001-09-09 01:46  link -> a.txt
`)
  })

  test('puts the largest first on request', async () => {
    expect((await run('inspect a.zip --top 1')).stdout).toMatch(/Path\n.* bin\/run\n… and 3 others\n$/)
    const { entries } = JSON.parse((await run('inspect a.zip --sort size --json')).stdout)
    expect(entries.map(({ path }) => path)).toEqual(['bin/run', 'a.txt', 'empty', 'link'])
  })

  test('shows the manifest, and lets no text from the package steer the terminal', async () => {
    const manifest = '<manifest><file><name>a.zip</name><summary>A\u009b2J</summary></file></manifest>'
    const { stdout } = await run('inspect a.zip', {
      'manifest.xml': manifest,
      'b\x1b[2J\nc\u202egpj.exe': 'x',
    })
    expect(stdout).toMatch(/The manifest lists 1 download:\n {2}a\.zip\n {4}Summary +A/)
    expect(stdout).toMatch(/ b.*\[2J.*c.*gpj\.exe\n/)
    expect(stdout.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u)
  })

  test('shows what it can of a faulty package, and fails', async () => {
    const result = await run('inspect a.zip', { fine: 'x', '../evil': 'x' })
    expect(result).toMatchObject({ status: 1, stdout: / fine\n$/, stderr: /"\.\.\/evil"/ })
  })
})

test('unpack extracts, and overwrites only with --overwrite', async () => {
  const cwd = tempTree({ 'a.zip': rawZip({ a: 'new' }), 'out/a': 'old' })
  const unpack = (...flags) => waybill(['unpack', 'a.zip', ...flags], { cwd })
  expect(await unpack()).toMatchObject({ status: 2, stderr: /--dir DIR is missing/ })
  expect(await unpack('-d', 'out')).toMatchObject({ status: 1, stderr: /out\/a: .*\n.*--overwrite/ })
  expect(readTree(join(cwd, 'out'))).toEqual({ a: 'old' })
  expect(await unpack('-d', 'out', '--overwrite')).toMatchObject({ status: 0, stdout: 'out/  1 file  3 B\n' })
  expect(readTree(join(cwd, 'out'))).toEqual({ a: 'new' })
})

test('unpack leaves the folder as it was when a file cannot be written to its end', async () => {
  const cwd = tempTree({ 'a.zip': rawZip({ a: 'new', large: Buffer.alloc(3e6) }), 'out/a': 'old' })
  const limited = ['-c', 'ulimit -f 1000 && exec "$@"', 'sh', process.execPath, BIN]
  const result = await runProgram('sh', [...limited, 'unpack', 'a.zip', '-d', 'out', '--overwrite'], { cwd })
  expect(result).toMatchObject({ status: 1, stderr: /^error: out: .*\[io\/disk-full\]/ })
  expect(readTree(join(cwd, 'out'))).toEqual({ a: 'old' })
})
