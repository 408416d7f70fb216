import { utimesSync } from 'node:fs'
import { join, relative } from 'node:path'
import { expect, test } from 'vitest'
import { defaultBuildOutput } from '#core/io/build-output'
import { tempTree } from '#support/tree'

/* The records are as Next 16 writes them. test/frameworks runs the real one. */
const exported = (dir, success = true) => ({
  'next.config.ts': "export default { output: 'export' }",
  '.next/export-detail.json': JSON.stringify({ version: 1, outDirectory: `/built/here/${dir}`, success }),
  '.next/required-server-files.json': '{ "appDir": "/built/here" }',
  [`${dir}/index.html`]: '',
})

function find(tree, distAge = 60) {
  const root = tempTree({ 'dist/a': '', ...tree })
  const time = Date.now() / 1000 - distAge
  utimesSync(join(root, 'dist'), time, time)
  const codes = []
  return [
    relative(
      root,
      defaultBuildOutput(root, ({ code }) => codes.push(code)),
    ),
    ...codes,
  ]
}

test.each([
  ['outside Next', { 'out/a': '' }, 60, ['dist']],
  ['beside an old dist', exported('out'), 60, ['out']],
  ['with a custom distDir', { 'out/a': '', ...exported('site/www') }, 60, ['site/www']],
  ['beside a newer dist', exported('out'), -60, ['out', 'files/which-output']],
  [
    'when Next exports nothing',
    { 'next.config.js': '', '.next/BUILD_ID': '' },
    60,
    ['dist', 'files/which-output'],
  ],
  ['when dist was built after Next', { 'next.config.js': '', '.next/BUILD_ID': '' }, -60, ['dist']],
])('the default folder %s', (_, tree, distAge, expected) => {
  expect(find(tree, distAge)).toEqual(expected)
})

test('an export that failed is refused, whatever old folders lie there', () => {
  expect(() => find(exported('out', false))).toThrow('Next has left no finished export.')
})
