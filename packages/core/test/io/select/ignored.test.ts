import { execFileSync, spawnSync } from 'node:child_process'
import { join } from 'node:path'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { walk } from '#core/io/files/walk'
import { collect } from '#core/io/select/collect'
import { codes, failure } from '#support/diagnostics'
import { packZip, project } from '#support/pack'
import { tempTree, writeTree } from '#support/tree'

const empty = (...paths) => Object.fromEntries(paths.map((path) => [path, '']))
const env = { ...process.env, GIT_CONFIG_GLOBAL: '/dev/null', GIT_CONFIG_NOSYSTEM: '1' }
const git = (cwd, ...args) => execFileSync('git', args, { cwd, env, encoding: 'latin1', stdio: 'pipe' })

const PATHS = ['', 'a/', 'a/b/', 'b/', 'a/b/a/', 'c d/'].flatMap((folder) =>
  ['x.log', 'X.LOG', 'y', '#z', '[i]', 'ü'].map((name) => folder + name),
)
const PATTERNS = [
  '*',
  '*/',
  '*.log',
  '/*.log',
  'a',
  'a/',
  '/a',
  '/b/',
  'b',
  'a/b',
  'a/*',
  'a/**',
  '**/b',
  '**/b/**',
  'a/**/y',
  '/y',
  'y/',
  '\\#z',
  '#z',
  '\\[i]',
  '[x-y]*',
  '?',
  'ü',
  '/*',
  'b/*/',
]

function selected(dir, options) {
  const set = { place: '', prefix: '', include: [], exclude: ['**/.git*'], ...options }
  return collect({ dir }, set, { report() {}, allowEmpty: true })
    .map(({ path }) => path)
    .sort()
}

/** Writes random lines into the files of this name at three levels, and runs the check. */
function withRandomFiles(name, line, check) {
  const dir = tempTree(empty(...PATHS))
  git(dir, 'init', '--quiet')
  const lines = fc.array(line, { maxLength: 4 }).map((some) => `${some.join('\n')}\n`)
  fc.assert(
    fc.property(lines, lines, lines, (top, inA, inB) => {
      writeTree(dir, { [name]: top, [`a/${name}`]: inA, [`a/b/${name}`]: inB })
      check(dir)
    }),
    { numRuns: 60 },
  )
}

describe('ignoreFile', () => {
  test('leaves out what `git check-ignore` names', () => {
    const line = fc.tuple(fc.constantFrom('', '', '!'), fc.constantFrom(...PATTERNS, 'c d', 'y  '))
    withRandomFiles(
      '.gitignore',
      line.map((parts) => parts.join('')),
      (dir) => {
        const input = PATHS.join('\0')
        const { stdout } = spawnSync('git', ['check-ignore', '-z', '--stdin'], { cwd: dir, env, input })
        const ignored = stdout.toString().split('\0')
        const kept = PATHS.filter((path) => !ignored.includes(path)).sort()
        const options = { ignoreFiles: ['.gitignore'] }
        expect(selected(dir, options)).toEqual(kept)
        const inA = kept.filter((path) => path.startsWith('a/')).map((path) => path.slice(2))
        if (inA.length > 0) expect(selected(join(dir, 'a'), options)).toEqual(inA)
      },
    )
  })

  const TEXT = 'sécret.txt\n# a comment\n/tests\n.*ignore\n'
  test.each([
    ['UTF-8', TEXT, []],
    ['a byte-order mark and CRLF', `\ufeff${TEXT.replaceAll('\n', '\r\n')}`, []],
    ['CR', TEXT.replaceAll('\n', '\r'), []],
    ['UTF-16', Buffer.from(`\ufeff${TEXT}`, 'utf16le'), []],
    ['decomposed letters', TEXT.normalize('NFD'), []],
    ['Windows-1252', Buffer.from(TEXT, 'latin1'), ['files/encoding']],
  ])('needs no repository, and may be saved with %s', async (_, text, said) => {
    const root = project({ '.distignore': text, ...empty('sécret.txt', 'tests/a', 'src/tests') })
    const { paths, diagnostics } = await packZip(root, { files: { dir: '.', ignoreFile: '.distignore' } })
    expect(paths).toEqual(['package.json', 'src/tests'])
    expect(codes(diagnostics)).toEqual(said)
  })

  test('one that is missing is an error', async () => {
    const packing = packZip(project(), { files: { ignoreFile: '.distignore' } })
    expect(codes(await failure(packing))).toEqual(['files/missing-ignore-file'])
  })

  test("the project's file applies to the build's output, even where it lists that folder", async () => {
    const root = project({
      '.distignore': 'dist\n*.map\n/dist/b\n/c',
      ...empty('dist/a', 'dist/a.map', 'dist/b', 'dist/c'),
    })
    expect(await packZip(root, { files: { ignoreFile: '.distignore' } })).toMatchObject({
      paths: ['a', 'c'],
      diagnostics: [{ code: 'files/near-miss', message: expect.stringContaining('"dist/c"') }],
    })
  })

  test('a path names one file, and several files add up', async () => {
    const root = project({
      'ci/skip': '/a',
      one: 'b',
      'dist/d/one': 'c',
      ...empty('dist/a', 'dist/b', 'dist/d/c'),
    })
    expect((await packZip(root, { files: { ignoreFile: ['ci/skip', './one'] } })).paths).toEqual([
      'd/c',
      'd/one',
    ])
  })

  test.each([
    ['private\\k', 'private/k'],
    ['.\\private\\*', '/private/*'],
    ['private\\', 'private/'],
    ['dist/private', '/private'],
    ['dist\ndist/*\nPrivate\nother\\k\n\\#a\n\\*\n# private\\k', undefined],
    ['private\\k\n!k', undefined],
  ])('the line %j is a near miss of %s', async (text, meant) => {
    const root = project({ 'dist/.distignore': text, ...empty('dist/private/k') })
    const { diagnostics } = await packZip(root, { files: { ignoreFile: '.distignore' } })
    expect(diagnostics.map(({ remedy }) => remedy)).toEqual(meant ? [`Did you mean "${meant}"?`] : [])
  })

  test('it applies to a stream of entries', () => {
    const root = tempTree({ '.distignore': '*\n!*/\n!*.js\ntmp/' })
    const entries = walk(tempTree(empty('a/b.js', 'a/c.css', 'tmp/d.js')), {})
    const set = { place: '', prefix: '', include: [], exclude: [], root, ignoreFiles: ['.distignore'] }
    expect(collect({ entries }, set, {})).toMatchObject([{ path: 'a/b.js' }])
  })

  test('a "!" that cannot bring a file back gets a warning, whose remedy works', async () => {
    const files = { dir: '.', ignoreFile: '.vscodeignore' }
    const packWith = (more) =>
      packZip(
        project({
          '.vscodeignore': `**\n!package.json\n${more}!out/main.js`,
          ...empty('out/main.js', 'out/x'),
        }),
        { files },
      )
    const [{ code, place, remedy }] = (await packWith('')).diagnostics
    expect([code, place]).toEqual(['files/near-miss', expect.stringMatching(/\.vscodeignore:3$/)])
    const added = remedy.match(/"[^"]+"/g).map((line) => `${JSON.parse(line)}\n`)
    expect(await packWith(added.join(''))).toMatchObject({
      paths: ['out/main.js', 'package.json'],
      diagnostics: [],
    })
  })
})

test('exportIgnore leaves out what `git archive` does', () => {
  const line = fc.oneof(
    { weight: 1, arbitrary: fc.constantFrom('[attr]dev text export-ignore', '# y export-ignore') },
    {
      weight: 12,
      arbitrary: fc
        .tuple(
          fc.constantFrom(...PATTERNS, '"c d"', '"\\303\\274"', '"#z"', '!y'),
          fc.constantFrom(
            ' export-ignore',
            '\t-text  export-ignore',
            ' -export-ignore',
            ' !export-ignore',
            ' export-ignore=no',
            ' text',
            ' dev',
            ' export-ignore # why',
            ' text # export-ignore',
          ),
        )
        .map((parts) => parts.join('')),
    },
  )
  withRandomFiles('.gitattributes', line, (dir) => {
    const quiet = { cwd: dir, env, stdio: 'pipe' }
    execFileSync('git', ['add', '--all'], quiet)
    const tar = execFileSync('git', ['archive', git(dir, 'write-tree').trim()], quiet)
    // Every name is short enough to start its own header.
    const archived = PATHS.filter((path) => Buffer.concat([Buffer.alloc(1), tar]).includes(`\0${path}\0`))
    expect(selected(dir, { exportIgnore: true })).toEqual(archived.sort())
  })
})

test.each([
  ['a export-ignore # why', ['a', 'b'], ['files/near-miss']],
  ['a text # export-ignore', ['a', 'b'], []],
  ['\ufeffa export-ignore \r\n', ['b'], []],
])('with the .gitattributes %j, exportIgnore packs %j', async (text, paths, said) => {
  const root = project({ '.gitattributes': text, ...empty('dist/a', 'dist/b') })
  const packed = await packZip(root, { files: { exportIgnore: true } })
  expect([packed.paths, codes(packed.diagnostics)]).toEqual([paths, said])
})

test.each([
  [false, ['C.TXT', 'a']],
  [true, ['a']],
])('gitignore warns where core.ignorecase, being %s, decides', async (value, paths) => {
  const root = project({ '.gitignore': 'c.txt\nd.txt', ...empty('dist/a', 'dist/C.TXT', 'dist/d.txt') })
  git(root, 'init', '--quiet')
  git(root, 'config', 'core.ignorecase', String(value))
  const packWith = (more) => packZip(root, { files: { gitignore: true, ...more } })
  expect(await packWith()).toMatchObject({
    paths,
    diagnostics: [{ code: 'files/near-miss', message: expect.stringContaining('"C.TXT"') }],
  })
  expect((await packWith({ exclude: 'C.TXT' })).diagnostics).toEqual([])
  writeTree(root, { '.gitignore': 'c.txt\nd.txt\n!C.TXT' })
  expect(await packWith()).toMatchObject({ paths: ['C.TXT', 'a'], diagnostics: [] })
})
