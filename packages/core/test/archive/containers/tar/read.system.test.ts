/** What real programs write beyond plain files, folders and links. */
import { closeSync, linkSync, openSync, statSync, truncateSync, writeSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { inspect } from '#core/commands/read/api'
import { git, succeed } from '#support/run'
import { readTree, tempTree } from '#support/tree'
import { unpacked } from '#support/unpack'

const LONG = `${'long/'.repeat(30)}é`

/** Runs a shell line in `cwd` that writes a tar to "$0". */
async function made(line, cwd) {
  const path = join(tempTree(), 'out')
  await succeed('sh', ['-c', line, path], { cwd, env: { LC_ALL: 'C.UTF-8' } })
  return path
}

test.each([
  'tar --sparse -cf "$0" .',
  'tar --sparse --format=pax -cf "$0" .',
  'tar --sparse --format=pax --sparse-version=0.0 -cf "$0" .',
  'tar --sparse --format=pax --sparse-version=0.1 -czf "$0" .',
  'bsdtar -cf "$0" .',
])('a sparse file by %s gets its holes back', async (line) => {
  const dir = tempTree({ [LONG]: '', z: 'after it' })
  const fd = openSync(join(dir, LONG), 'w')
  // More regions than fit in a header, or in the first block of a map.
  for (let index = 1; index <= 60; index++) writeSync(fd, `region ${index}`, index * 32_768)
  closeSync(fd)
  truncateSync(join(dir, LONG), 2_500_000)
  const path = await made(line, dir)
  expect(statSync(path).size).toBeLessThan(1_000_000)
  expect(await unpacked(path)).toEqual(readTree(dir))
})

test.each([
  'tar -cf "$0" .',
  'tar --format=pax -cf "$0" .',
  'tar --listed-incremental="$0.list" -cf "$0" .',
  'bsdtar -cf "$0" .',
  'bsdtar --format gnutar -cjf - . | cat > "$0"',
  'bsdtar -czf - . | cat > "$0"',
  `python3 -c 'import sys, tarfile; t = tarfile.open(sys.argv[1], "w"); t.add("."); t.close()' "$0"`,
])('hard and symbolic links with long targets by %s', async (line) => {
  const dir = tempTree({ [`${LONG}1`]: 'shared', link: { link: `${LONG}1` } })
  linkSync(join(dir, `${LONG}1`), join(dir, `${LONG}2`))
  expect(await unpacked(await made(line, dir))).toEqual(readTree(dir))
})

test('an archive by git', async () => {
  const dir = tempTree({ [LONG]: 'a', run: { content: 'b', mode: 0o755 } })
  const tree = readTree(dir)
  for (const args of [
    ['init', '-q'],
    ['add', '.'],
    ['commit', '-qm', 'Start'],
  ])
    await git(dir, args)
  expect(await unpacked(await made('git archive --format=tar.gz HEAD > "$0"', dir))).toEqual(tree)
})

test.each(['1960-01-01T00:00:00.000Z', '2300-01-01T00:00:00.000Z'])("GNU's binary time %s", async (time) => {
  const path = await made(`tar --mtime=${time} -cf "$0" a`, tempTree({ a: 'a' }))
  expect((await inspect(path)).entries).toMatchObject([{ time }])
})
