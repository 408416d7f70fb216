import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import MarkdownIt from 'markdown-it'
import { expect, test } from 'vitest'
import { waybill } from '#support/run'
import { tempTree } from '#support/tree'

const TREES = {
  'old/index-Bx1a9.js': 'a'.repeat(1000),
  'old/gone.txt': 'gone',
  'old/logo.svg': '<svg/>',
  'old/same': 'same',
  'new/index-C77zq.js': 'b'.repeat(3000),
  'new/img/logo.svg': '<svg/>',
  'new/fresh.txt': 'f'.repeat(50),
  'new/same': 'same',
}

test('it lists the changes, the largest first, and the totals', async () => {
  expect(await waybill(['diff', 'old', 'new'], { cwd: tempTree(TREES) })).toMatchObject({
    status: 0,
    stdout: `old → new

changed    +2.0 kB     3.0 kB  index-Bx1a9.js → index-C77zq.js
added        +50 B       50 B  fresh.txt
removed       -4 B        4 B  gone.txt
moved                     6 B  logo.svg → img/logo.svg

1 added, 1 removed, 1 changed, 1 moved, 1 unchanged
Unpacked  1.0 kB → 3.1 kB (+2.0 kB, +201.8%)
`,
  })
})

test('--exit-code fails on a difference, and times are none', async () => {
  const cwd = tempTree(TREES)
  const { status, stdout } = await waybill(['diff', 'old', 'new', '--exit-code', '--json'], { cwd })
  expect([status, JSON.parse(stdout).added]).toMatchObject([1, [{ path: 'fresh.txt', size: 50 }]])

  await waybill(['pack', 'new', '-o', 'a.zip'], { cwd })
  await waybill(['pack', 'new', '-o', 'b.zip'], { cwd, env: { SOURCE_DATE_EPOCH: '1700000000' } })
  expect(await waybill(['diff', 'a.zip', 'b.zip', '--exit-code'], { cwd })).toMatchObject({
    status: 0,
    stdout: /No differences in 4 files\. The packages' bytes differ only in the entries' times\./,
  })
})

test('names stay text in Markdown and the terminal', async () => {
  const names = ['<img src=x>', '[a](b)', '`a``b`', 'a|b', '*a* @all', ' a', 'a\nb', '\x1b[2J']
  const cwd = tempTree({ 'old/': '', ...Object.fromEntries(names.map((name) => [`new/${name}`, ''])) })
  const shown = names.toSorted().map((name) => name.replace('\n', '\\u000a').replace('\x1b', '\\x1b'))

  const { stdout } = await waybill(['diff', 'old', 'new', '--markdown', '-q'], { cwd })
  const tokens = new MarkdownIt({ html: true }).parse(stdout, {})
  const cells = tokens
    .filter((_, index) => tokens[index - 1]?.type === 'td_open')
    .filter((_, index) => index % 4 === 1)
  expect(cells.map(({ children }) => children.map(({ type, content }) => [type, content]))).toEqual(
    shown.map((name) => [['code_inline', name]]),
  )
  const lines = (await waybill(['diff', 'old', 'new'], { cwd })).stdout.split('\n')
  expect(lines.filter((line) => line.startsWith('added')).map((line) => line.slice(31))).toEqual(shown)
})

test('--markdown stays short', async () => {
  const many = Array.from({ length: 50 }, (_, index) => [`new/${index}`, ''])
  const { stdout } = await waybill(['diff', 'old', 'new', '--markdown'], {
    cwd: tempTree({ 'old/': '', ...Object.fromEntries(many) }),
  })
  expect(stdout.match(/^\| added/gm)).toHaveLength(20)
  expect(stdout).toContain('… and 30 more.')
})

test('--html replaces an earlier report, and nothing else', async () => {
  const cwd = tempTree({ ...TREES, 'index.html': 'precious' })
  const write = (file) => waybill(['diff', '--html', file, 'old', 'new'], { cwd })
  expect(await write('index.html')).toMatchObject({ status: 1, stderr: /in-the-way/ })
  expect(readFileSync(join(cwd, 'index.html'), 'utf8')).toBe('precious')
  expect([await write('report.html'), await write('report.html')]).toMatchObject([
    { status: 0 },
    { status: 0 },
  ])
})
