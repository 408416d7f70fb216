import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { pack } from '#core/commands/pack/pack'
import { escapeRouteNames } from '#core/io/select/brackets'
import { matchRules } from '#core/io/select/rules'
import { selectInPlace } from '#core/io/select/select'
import { codes, failure } from '#support/diagnostics'
import { packZip, project } from '#support/pack'
import { tempTree } from '#support/tree'

const treeOf = (paths, prefix = '') => Object.fromEntries(paths.map((path) => [prefix + path, '']))
const inDist = (...paths) => project(treeOf(paths, 'dist/'))
const SITE = ['assets/js/app.js.map', 'index.html', 'private/notes.txt']
const [COMPOSED, DECOMPOSED] = ['\u00e9', 'e\u0301']

function inPlace(paths, criteria, options = {}) {
  const diagnostics = []
  const { entries, unmatched } = selectInPlace(
    tempTree(treeOf(paths)),
    { place: 'task', include: [], exclude: [], ...criteria },
    { report: (one) => diagnostics.push(one), ...options },
  )
  return { paths: entries.map(({ path }) => path), unmatched, diagnostics }
}

describe('a pattern means what was typed', () => {
  test.each([
    [{ exclude: '/secret' }, ['secret/x', 'a/secret'], ['a/secret']],
    [{ exclude: '{/a,./b}' }, ['a', 'b', 'c'], ['c']],
    [{ exclude: 'a/.//b/' }, ['a/b/x', 'c'], ['c']],
    [{ include: '/src' }, ['src/a', 'b'], ['src/a']],
    [{ include: '*/' }, ['a/x', 'b'], ['a/x']],
    [{ include: '**/img/' }, ['a/img/x', 'b'], ['a/img/x']],
    [{ exclude: `${COMPOSED}.txt` }, [`${DECOMPOSED}.txt`, 'a'], ['a']],
    [{ exclude: `${DECOMPOSED}*/**` }, [`${COMPOSED}t/x`, 'a'], ['a']],
    [{ rename: { [COMPOSED]: 'e' } }, [DECOMPOSED], ['e']],
    [{ exclude: '[id].html' }, ['[id].html', 'i.html'], ['i.html']],
    [{ exclude: '**/[...slug]/**' }, ['a/[...slug]/x', 'a/s/x'], ['a/s/x']],
    [{ exclude: '[ab].txt' }, ['a.txt', 'c.txt'], ['c.txt']],
    [{ include: '[id]/[0-9].js' }, ['[id]/1.js', '[id]/a.js'], ['[id]/1.js']],
    [{ include: ['**', '.git/HEAD'] }, ['.git/HEAD', '.git/config', 'a'], ['.git/HEAD', 'a']],
    [{ include: '{**,.git/refs/*}' }, ['.git/refs/x', '.git/config', 'a'], ['.git/refs/x', 'a']],
    [{ include: ['./.git/'] }, ['.git/HEAD', '.git/.DS_Store'], ['.git/HEAD']],
    [
      {},
      ['stores/CVS/logo.svg', 'src/CVS/Entries', 'src/CVS/Root', 'src/CVS.c'],
      ['src/CVS.c', 'stores/CVS/logo.svg'],
    ],
    [{}, ['CVS'], ['CVS']],
  ])('%j on %j', async (files, tree, paths) => {
    expect(await packZip(inDist(...tree), { files })).toMatchObject({ paths, diagnostics: [] })
  })

  test('an empty `include` is an error', async () => {
    expect(await failure(packZip(inDist('a'), { files: { include: [] } }))).toMatchObject([
      { code: 'config/invalid', place: 'packages[0].files.include' },
    ])
  })

  test.each([
    '[0-9].log',
    '[a-zA-Z_].txt',
    '*.[oa]',
    'main.[ch]',
    '[Tt]humbs.db',
    'x[12]',
    '[!a]',
    '\\[id]',
    '*[ab]',
  ])('the brackets in %s are no name', (glob) => expect(escapeRouteNames(glob)).toBe(glob))
})

describe('a near miss gets the corrected pattern', () => {
  test.each([
    ['private\\**', 'private/**'],
    ['private\\notes.txt', 'private/notes.txt'],
    ['dist/private', 'private'],
    ['./dist/private/**', 'private/**'],
    ['../dist/private', 'private'],
    ['www/private', 'private'],
    ['Private', 'private'],
    ['**/*.MAP', '**/*.map'],
    ['dist\\Private', 'private'],
    ['private ', 'private'],
    ['private, tmp', '{private,tmp}'],
    ['*.map', '**/*.map'],
    ['**.map', '**/*.map'],
    ['*.{map,log}', '**/*.map'],
    ['assets/*.map', 'assets/**/*.map'],
    ['js/*.map', '**/js/*.map'],
    ['js/app.js.map', '**/js/app.js.map'],
    ['notes.txt', '**/notes.txt'],
    ['js', '**/js'],
    ['!private', 'private'],
  ])('exclude: %j', async (exclude, meant) => {
    const { diagnostics } = await packZip(inDist(...SITE), { files: { exclude, prefix: 'www' } })
    expect(diagnostics).toMatchObject([
      { code: 'files/near-miss', severity: 'warning', remedy: expect.stringContaining(`"${meant}"`) },
    ])
  })

  test('an absolute path', async () => {
    const root = inDist(...SITE)
    const { diagnostics } = await packZip(root, { files: { exclude: join(root, 'dist/private') } })
    expect(diagnostics[0].remedy).toContain('Did you mean "private"?')
  })

  test.each([
    [{ exclude: ['**/*.log', 'tmp', 'privat', 'dist', 'dist/**', ''] }],
    [{ exclude: ['./*.map', '/notes.txt'] }],
    [{ exclude: ['*.map', '**/*.map'] }],
    [{ exclude: ['private', 'private/notes.txt', 'Private'] }],
    [{ include: 'index.html', exclude: '*.map' }],
  ])('%j stays quiet', async (files) => {
    expect((await packZip(inDist(...SITE), { files })).diagnostics).toEqual([])
  })

  test('a pattern that matches at the top is taken at its word', async () => {
    const { paths, diagnostics } = await packZip(inDist('a.md', 'docs/b.md', 'docs/c.txt'), {
      files: { exclude: ['*.md', './*.{md,txt}'] },
    })
    expect({ paths, diagnostics }).toEqual({ paths: ['docs/b.md', 'docs/c.txt'], diagnostics: [] })
  })

  test.each([
    [{ files: { include: ['index.html', '*.map'] } }, 'files/unmatched', '**/*.map'],
    [{ files: { include: ['index.html', '**/js'] } }, 'files/unmatched', '**/js/**'],
    [{ files: { include: ['**', '!*.map'] } }, 'files/near-miss', '!**/*.map'],
    [{ files: { mode: { '*.txt': 0o755 } } }, 'files/near-miss', '**/*.txt'],
    [{ store: ['*.map', '*.png'] }, 'files/near-miss', '**/*.map'],
    [{ first: ['Index.html'] }, 'config/unmatched-rule', 'index.html'],
  ])('%j', async (options, code, meant) => {
    expect((await packZip(inDist(...SITE), options)).diagnostics).toMatchObject([
      { code, remedy: expect.stringContaining(`Did you mean "${meant}"?`) },
    ])
  })

  test('the only `include`', async () => {
    expect(await failure(packZip(inDist(...SITE), { files: { include: 'dist/**' } }))).toMatchObject([
      { code: 'files/empty', remedy: expect.stringContaining('Did you mean "**"?') },
    ])
  })

  test.each([
    [['*.map'], 'config/unmatched-rule'],
    [['index.html', 'Private'], 'files/near-miss'],
    [['!Private'], 'files/near-miss'],
    [[], 'config/invalid'],
  ])('a rule that matches %j', (match, code) => {
    const diagnostics = []
    matchRules([{ match }], SITE, 'rules', { expand: String, report: (one) => diagnostics.push(one) })
    expect(codes(diagnostics)).toEqual([code])
  })
})

describe('each choice in braces is checked as a pattern of its own', () => {
  const TREE = ['a.jpg', 'assets/a.js.map', 'b.jpg', 'index.html', 'main.js', 'notes.txt']

  test.each([
    [{ files: { exclude: '*.{txt,map}' } }, '**/*.map'],
    [{ files: { exclude: '**/*.{txt, map}' } }, '**/*.map'],
    [{ files: { exclude: 'ma{ke, in}.js' } }, 'main.js'],
    [{ files: { exclude: '{notes.txt,assets\\a.js.map}' } }, 'assets/a.js.map'],
    [{ files: { include: ['**', '!*.{txt,map}'] } }, '!**/*.map'],
    [{ files: { include: '**/*.{html,JS}' } }, '**/*.js'],
    [{ files: { include: '*.{html, js}' } }, '*.js'],
    [{ files: { include: ['index.html', '*.{css, js}'] } }, '*.{css,js}'],
    [{ files: { mode: { '*.{txt,JS}': 0o755 } } }, '*.js'],
    [{ store: ['*.{jpg,map}'] }, '**/*.map'],
    [{ first: ['*.{html,JS}'] }, '*.js'],
  ])('%j', async (options, meant) => {
    expect((await packZip(inDist(...TREE), options)).diagnostics).toMatchObject([
      { severity: 'warning', remedy: expect.stringContaining(`Did you mean "${meant}"?`) },
    ])
  })

  test.each([
    [{ files: { exclude: '*.{txt,log}' } }],
    [{ files: { exclude: '{,**/}*.{map,MAP}' } }],
    [{ files: { include: '**/*.{html,png,woff2}' } }],
    [{ files: { include: '*.{jpg,JPG}', exclude: 'a.jpg' } }],
    [{ files: { include: '*.{jpg,JPG}', filter: (path) => path !== 'a.jpg' } }],
    [{ files: { include: '*.{html,map}', exclude: 'assets' } }],
    [{ store: ['*.{jpg,JPG,png}'], first: ['*.{html,htm,HTML}'] }],
  ])('%j stays quiet', async (options) => {
    expect((await packZip(inDist(...TREE), options)).diagnostics).toEqual([])
  })

  test('in a rule', () => {
    const diagnostics = []
    const context = { expand: String, report: (one) => diagnostics.push(one) }
    matchRules([{ match: '*.{html,JS}' }], TREE, 'rules', context)
    expect(codes(diagnostics)).toEqual(['files/near-miss'])
  })

  test.each([
    [{ exclude: ['*.{txt,map}'] }, 'error'],
    [{ include: ['*.{txt,JS}'] }, 'error'],
    [{ include: ['*.{txt,map}'] }, 'notice'],
  ])('before files are destroyed: %j', (criteria, severity) => {
    expect(inPlace(TREE, criteria, { destructive: true }).diagnostics).toMatchObject([{ severity }])
  })

  test('a file that an ignore file leaves out is not suggested', async () => {
    const root = project({ 'dist/a.js': '', 'dist/vendor/b.txt': '', 'dist/skip': 'vendor' })
    const packed = await packZip(root, { files: { include: '*.{js,txt}', ignoreFile: 'skip' } })
    expect(packed).toMatchObject({ paths: ['a.js'], diagnostics: [] })
  })
})

test.each([
  [['client/assets/js/a.map'], ['assets/*.map'], ['files/near-miss']],
  [['assets/a.js', 'docs/assets/a.map'], ['assets/*.map'], []],
  [['assets/a.js', 'docs/assets/a.map'], ['assets', 'assets/*.map'], []],
  [['client/assets/a.map'], ['./assets/*.map'], []],
  [['vendor/x/tests/a.php'], ['tests/**'], []],
  [['node_modules/x/assets/a.map'], ['assets/*.map'], []],
])('a folder that lies further down: in %j, excluding %j gives %j', (paths, exclude, said) => {
  expect(codes(inPlace(paths, { exclude }).diagnostics)).toEqual(said)
})

describe('before files are destroyed', () => {
  const destructive = { destructive: true }

  test.each([
    [{ exclude: ['Private'] }],
    [{ exclude: ['*.map'] }],
    [{ exclude: ['!x'] }],
    [{ include: ['private\\*'] }],
  ])('the near miss in %j is an error', (criteria) => {
    expect(inPlace(SITE, criteria, destructive).diagnostics).toMatchObject([
      { code: 'files/near-miss', severity: 'error' },
    ])
  })

  test('a pattern whose files are gone does not fail on those further down', () => {
    expect(inPlace(SITE, { include: ['*.map'] }, destructive)).toMatchObject({
      paths: [],
      unmatched: [{ glob: '*.map' }],
      diagnostics: [{ severity: 'notice' }],
    })
  })

  test.each([
    ['[id].html', 'i.html'],
    ['[[...slug]].html', 's].html'],
    ['post-[id]/x', 'post-d/x'],
    ['report[1].txt', 'report1.txt'],
  ])('%s never means %s', (name, other) => {
    const criteria = { include: [name] }
    expect(inPlace([name, other], criteria, destructive)).toMatchObject({ paths: [name], diagnostics: [] })
    expect(inPlace(['z'], criteria, destructive)).toMatchObject({ paths: [], diagnostics: [] })
    expect(inPlace([other], criteria, destructive)).toMatchObject({
      paths: [],
      diagnostics: [{ code: 'files/ambiguous-brackets', severity: 'error' }],
    })
  })

  test('ranges keep working, and an exclude spares both meanings', () => {
    const paths = ['1.log', 'a.log', 'x.o', '[id].js', 'i.js']
    expect(inPlace(paths, { include: ['[0-9].log', '*.[oa]'] }, destructive).paths).toEqual(['1.log', 'x.o'])
    expect(inPlace(paths, { include: ['*.js'], exclude: ['[id].js'] }, destructive).paths).toEqual([])
  })

  test('wildcards can match secrets and junk files, but never enter a repository', () => {
    const paths = ['.env', '.git/HEAD', 'a/.DS_Store']
    expect(inPlace(paths, { include: ['**'] }, { junkFiles: true }).paths).toEqual(['.env', 'a/.DS_Store'])
  })
})

test('a name that differs in both its folder and its letter case is no near miss', () => {
  expect(inPlace(['docs/Test/a'], { exclude: ['test'] }).diagnostics).toEqual([])
  expect(codes(inPlace(['docs/test/a'], { exclude: ['test'] }).diagnostics)).toEqual(['files/near-miss'])
  expect(codes(inPlace(['docs/a.MAP'], { exclude: ['*.map'] }).diagnostics)).toEqual(['files/near-miss'])
})

describe('an empty value in a package', () => {
  const plan = (config) =>
    pack({ root: inDist(...SITE), config: { properties: { e: '' }, ...config }, dryRun: true })

  test.each([
    { outDir: '{e}/lib' },
    { include: '{e}/**' },
    { exclude: '{e}{e}/**' },
    { prefix: '{e}/www' },
    { packages: [{ files: '{e}' }] },
    { packages: [{ files: { dir: '{e}/no-such-folder' } }] },
  ])('may not take the place of the first folder: %j', async (config) => {
    expect(codes(await failure(plan(config)))).toEqual(['config/empty-value'])
  })

  test.each([
    { outDir: 'release/{e}' },
    { exclude: '{e}' },
    { prefix: '{e}' },
    { packages: [{ files: '{e}dist/{e}' }] },
  ])('is fine elsewhere: %j', async (config) => {
    expect(await plan(config)).toMatchObject({ artifacts: [{ files: 3 }], diagnostics: [] })
  })

  test.each([
    ['dist/{e}', ['files/widened']],
    ['dist/{e}/', ['files/widened']],
    ['./{e}', ['files/widened']],
    [{ dir: '.', include: 'dist/{e}' }, ['files/widened']],
    [{ dir: '.', include: 'dist/{e}/**/*.js' }, ['files/widened']],
    ['dist/{dot}', []],
    ['dist/stable{e}', []],
    ['dist/stable/{e}', []],
    ['dist/{e}/stable', []],
    [({ e }) => `dist/${e}`, []],
  ])('may take the folder above the one that was meant: %j gives %j', async (files, said) => {
    const root = project(treeOf(['index.js', 'dist/notes.txt', 'dist/internal/a.js', 'dist/stable/a.js']))
    const config = { properties: { e: '', dot: '.' }, packages: [{ files }] }
    expect(codes((await pack({ root, config, dryRun: true })).diagnostics)).toEqual(said)
  })
})
