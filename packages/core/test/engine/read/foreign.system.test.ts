import { linkSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { verify } from '#core/commands/read/api'
import { noise, prose } from '#support/data'
import { failure } from '#support/diagnostics'
import { succeed } from '#support/run'
import { readTree, tempTree } from '#support/tree'
import { unpacked } from '#support/unpack'

/** What every tool can store. */
const PLAIN = {
  'index.html': 'home',
  '.well-known/a b.txt': prose(50_000),
  'Grüße/日本.txt': 'non-ASCII',
  [`${'folder'.repeat(15)}/${'name'.repeat(30)}`]: 'long',
  'large.js': prose(1_200_000),
  'noise.bin': noise(40_000),
  nothing: '',
  'empty/': '',
}
const UNIX = {
  ...PLAIN,
  'bin/run': { content: '#!/bin/sh', mode: 0o755 },
  'bin/link': { link: '../index.html' },
}

const python = (script) => `python3 -c '${script}'`
const pythonZip = (target, options) =>
  python(`import sys, zipfile, pathlib, shutil
with zipfile.ZipFile(${target}, "w", zipfile.ZIP_DEFLATED) as z:
  z.comment = b"A comment"
  for p in pathlib.Path().rglob("*"):
    if p.is_dir(): z.write(p)
    else:
      with z.open(str(p), "w", ${options}) as f: f.write(p.read_bytes())`)
const pythonTar = (mode, format) =>
  python(`import tarfile
with tarfile.open("../out", "${mode}", format=tarfile.${format}) as t: t.add(".")`)
const ant = (task) => `echo '<project>${task}</project>' > ../build.xml && ant -q -f ../build.xml`

/** Runs a shell line in a folder that holds the tree. The line writes `../out`. */
async function made(line, tree, prepare) {
  const root = tempTree(
    Object.fromEntries(Object.entries(tree).map(([path, value]) => [`in/${path}`, value])),
  )
  const cwd = join(root, 'in')
  prepare?.(cwd)
  await succeed('sh', ['-c', line], { cwd, env: { LC_ALL: 'C.UTF-8' } })
  return { path: join(root, 'out'), source: cwd }
}

test.each([
  ['Info-ZIP', 'zip -qry ../out.zip . && mv ../out.zip ../out', UNIX],
  ['Info-ZIP, with data descriptors', 'zip -qry - . | cat > ../out', UNIX],
  ['Info-ZIP, with Zip64', 'zip -qry -fz ../out.zip . && mv ../out.zip ../out', UNIX],
  [
    'Info-ZIP, behind a program',
    `zip -qry ../a.zip . && (echo '#!/bin/sh'; cat ../a.zip) > ../b.zip && zip -qA ../b.zip && mv ../b.zip ../out`,
    UNIX,
  ],
  ['7-Zip', '7z a -tzip ../out.zip . && mv ../out.zip ../out', PLAIN],
  ...['BZip2', 'LZMA', 'LZMA:eos=off', 'XZ'].map((method) => [
    `7-Zip, with ${method}`,
    `7z a -tzip -mm=${method} ../out.zip . && mv ../out.zip ../out`,
    PLAIN,
  ]),
  ['Info-ZIP, with bzip2', 'zip -qry -Z bzip2 ../out.zip . && mv ../out.zip ../out', UNIX],
  ['Python, with LZMA', pythonZip('"../out"', 'force_zip64=False').replace('DEFLATED', 'LZMA'), PLAIN],
  ['Python, as a pax tar.xz', pythonTar('w:xz', 'PAX_FORMAT'), UNIX],
  ['GNU tar, as a tar.zst', 'tar --zstd -cf ../out .', UNIX],
  ['GNU tar, with pzstd', 'tar -c . | pzstd -q > ../out', UNIX],
  ['7-Zip, as a tar', '7z a -ttar ../out.tar . && mv ../out.tar ../out', PLAIN],
  ['Ant', ant('<zip destfile="out" basedir="in" zip64Mode="always"/>'), PLAIN],
  ['Ant, as a tar.bz2', ant('<tar destfile="out" basedir="in" longfile="gnu" compression="bzip2"/>'), PLAIN],
  ['Python', pythonZip('"../out"', 'force_zip64=False'), PLAIN],
  [
    'Python, with Zip64 and data descriptors',
    `${pythonZip('sys.stdout.buffer', 'force_zip64=True')} | cat > ../out`,
    PLAIN,
  ],
  ['Python, as a pax tar.gz', pythonTar('w:gz', 'PAX_FORMAT'), UNIX],
  ['Python, as a GNU tar.bz2', pythonTar('w:bz2', 'GNU_FORMAT'), UNIX],
  ['GNU tar', 'tar -cf ../out .', UNIX],
  ['GNU tar, as a pax tar.gz', 'tar --format=pax -czf ../out .', UNIX],
  ['GNU tar, in the oldest format', 'tar --format=v7 -cf ../out .', { 'a/b': 'b', 'e/': '' }],
  ['GNU tar, in several bzip2 streams', 'tar -c . | split -b 300000 --filter=bzip2 > ../out', UNIX],
  ['GNU tar, in several gzip members', 'tar -c . | split -b 300000 --filter=gzip > ../out', UNIX],
  ['bsdtar', 'bsdtar -cjf ../out .', UNIX],
  ['bsdtar, as a zip', 'bsdtar --format zip -cf ../out .', UNIX],
  ['bsdtar, as a zip padded for a pipe', 'bsdtar --format zip -cf - . | cat > ../out', UNIX],
])('an archive by %s verifies and unpacks', async (_, line, tree) => {
  const { path, source } = await made(line, tree)
  expect(await verify(path)).toMatchObject({ format: 'archive', diagnostics: [] })
  expect(await unpacked(path)).toEqual(readTree(source))
})

test.each([
  ['a newline after a zip', 'zip -qry ../a.zip . && (cat ../a.zip; echo) > ../out', 'zip/trailing-data'],
  [
    'a script in front of a zip',
    'zip -qry ../a.zip . && (echo exit; cat ../a.zip) > ../out',
    'zip/leading-data',
  ],
  [
    'a script in front of Zip64',
    'zip -qry -fz ../a.zip . && (echo exit; cat ../a.zip) > ../out',
    'zip/leading-data',
  ],
  ['tar -r', 'tar -cf ../out . && echo new > index.html && tar -rf ../out index.html', 'container/duplicate'],
  [
    'tar -u, then gzip',
    'tar -cf ../a . && echo new > large.js && touch -d tomorrow large.js && tar -uf ../a . && gzip < ../a > ../out',
    'container/duplicate',
  ],
  ...['gzip', 'bzip2', 'xz -0', 'zstd'].map((program) => [
    `a newline after ${program}`,
    `(tar -c . | ${program}; echo) > ../out`,
    'tar/trailing-data',
  ]),
])('%s is read, with a warning', async (_, line, code) => {
  const { path, source } = await made(line, UNIX)
  expect((await verify(path)).diagnostics).toMatchObject([{ code, severity: 'warning' }])
  expect(await unpacked(path)).toEqual(readTree(source))
})

test.each(['never', 'always'])('CP437 names by Ant, with Unicode fields %s', async (fields) => {
  // Only the extra field can carry the second name.
  const tree = { 'Grüße é.txt': 'a', ...(fields === 'always' && { '日本.txt': 'b' }) }
  const task = `<zip destfile="out" basedir="in" encoding="Cp437" createUnicodeExtraFields="${fields}"/>`
  const { path } = await made(ant(task), tree)
  expect(readFileSync(path).includes('Gr\x81\xe1e \x82', 'latin1')).toBe(true)
  expect(await unpacked(path)).toEqual(tree)
})

test('a hard link by GNU tar becomes a copy', async () => {
  const { path } = await made('tar -cf ../out .', { a: 'same' }, (dir) =>
    linkSync(join(dir, 'a'), join(dir, 'b')),
  )
  expect(await unpacked(path)).toEqual({ a: 'same', b: 'same' })
})

describe('refused by name', () => {
  const sevenZip = (flags) => `7z a ${flags} ../out.tmp . && mv ../out.tmp ../out`
  const split = (part) => `zip -qr -s 64k ../a.zip . && mv ../a.${part} ../out`

  test.each([
    ['zip -qr -P word - . > ../out', 'encrypted', /is encrypted/],
    [sevenZip('-tzip -pword -mem=AES256'), 'encrypted', /is encrypted/],
    [sevenZip('-tzip -mm=Deflate64'), 'unsupported', /Deflate64/],
    [sevenZip('-tzip -mm=PPMd'), 'unsupported', /PPMd/],
    [sevenZip('-t7z'), 'unsupported', /7z archive/],
    [split('zip'), 'unsupported', /split zip/],
    [split('z01'), 'unsupported', /split zip/],
  ])('%s', async (line, code, message) => {
    const { path } = await made(line, { 'a.txt': prose(5000), 'b.bin': noise(100_000) })
    expect(await failure(verify(path))).toMatchObject([{ code: `container/${code}`, message }])
  })
})
