import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { bundlerProject, bundlersNamed } from '#support/bundlers'
import { prose } from '#support/data'
import { BIN } from '#support/run'
import { readTree, writeTree } from '#support/tree'
import { announced, fails, PACKAGE, succeeds, workspace } from '#support/workspace'
import { EXACT, GULPS, packing, packsRenamedFiles, runGulp, SITE } from './gulpfile.ts'

describe.each(GULPS)('$name', ({ gulp }) => {
  test.each(['buffer: true', 'buffer: false', 'read: false'])(
    'with %s, modes, folders and links give the bytes that the command line does',
    async (how) => {
      const project = workspace(SITE, { gulp })
      const output = await succeeds(
        runGulp(project, packing(`src('dist/**', { ${EXACT}, ${how} })`, '', 'out')),
      )
      expect(announced(output)).toEqual([/^atlas-2\.4\.0\.zip {2}7 files/])
      expect(project.has('release')).toBe(false)

      expect(await project.packed('out/atlas-2.4.0.zip')).toEqual(readTree(project.path('dist')))
      await succeeds(project.node([BIN, 'pack']))
      expect(readTree(project.path('out'))).toEqual(readTree(project.path('release')))
    },
  )

  test('renamed files keep their contents, and a folder package comes out file by file', () =>
    packsRenamedFiles(gulp))

  test('an error upstream fails the task, even when a handler ends the stream', async () => {
    const project = workspace(SITE, { gulp })
    const from = `src('dist/**', { ${EXACT} }).pipe(each((file) => file.stem === 'logo' ? new Error('Out of ink') : null))`
    for (const handler of ['', `.on('error', function () { this.emit('end') })`]) {
      expect(await fails(runGulp(project, packing(from + handler)))).toContain('Out of ink')
    }
    expect(project.has('release')).toBe(false)
  })

  test('a failed pack fails the task, with no stack', async () => {
    const project = workspace(SITE, { gulp })
    const output = await fails(runGulp(project, packing(`src('dist/*.css')`)))
    expect(output).toContain('There are no files in the input. [files/empty]')
    expect(output).not.toMatch(/^\s+at /m)
  })

  test('a byte-order mark that Gulp took off gets a warning', async () => {
    const output = await succeeds(
      runGulp(workspace(SITE, { gulp }), packing(`src('dist/{index.html,*.txt}')`)),
    )
    expect(output.match(/\S+: .*\[gulp\/.*/g)).toEqual([/^dist\/index\.html: .*gulp\/bom-removed/])
  })
})

test.each(['buffer: true', 'buffer: false'])(
  'Gulp 5 with %s never packs a file that it decoded',
  async (how) => {
    const project = workspace({ ...SITE, 'dist/old.txt': Buffer.from('caf\xe9', 'latin1') })
    const from = `src('dist/*.{png,txt}', { ${how} }).pipe(each((file) => { file.stem += '-renamed' }))`
    const output = await fails(runGulp(project, packing(from)))
    expect(output.match(/dist\/\S+(?=: .*gulp\/corrupted)/g).sort()).toEqual([
      'dist/logo.png',
      'dist/old.txt',
    ])
    expect(output).toContain('{ encoding: false }')
    expect(project.has('release')).toBe(false)
  },
)

test('Gulp 5 streams large text files through its decoder whole', async () => {
  const tree = Object.fromEntries(Array.from({ length: 30 }, (_, at) => [`${at}.js`, prose(300_000, at)]))
  const project = workspace({})
  writeTree(project.path('dist'), tree)
  await succeeds(runGulp(project, packing(`src('dist/*', { buffer: false })`)))
  expect(await project.packed()).toEqual(readTree(project.path('dist')))
})

test('files that cannot be packed are all named', async () => {
  const project = workspace(Object.fromEntries([...'abcde'].map((name) => [`dist/${name}`, name])))
  const spoil = `each((file) => {
    if (file.stem === 'a') file.contents = new Readable({ read() { this.destroy(new Error('Out of ink')) } })
    if (file.stem === 'b') file.contents = new Readable({ read() { this.destroy() } })
    if (file.stem === 'c') file.contents = Readable.from([]).destroy()
    if (file.stem === 'd') Object.assign(file, { contents: null, history: [file.path + '-made-up'] })
    if (file.stem === 'e') file.waybill = 'Featured'
  })`
  const output = await fails(runGulp(project, packing(`src('dist/*').pipe(${spoil})`)))
  expect(output.match(/dist\/\S+: .*/g).sort()).toEqual([
    /Out of ink \[gulp\/stream-failed/,
    /closed before its end/,
    /used it up/,
    /gulp\/no-contents/,
    /gulp\/bad-attachment/,
  ])
})

test('a file name in place of the options, and input that is not vinyl, are explained', async () => {
  const project = workspace(SITE)
  expect(await fails(runGulp(project, packing(`src('dist/*.txt')`, `'site.zip'`)))).toContain(
    '[config/not-an-object]',
  )
  expect(await fails(runGulp(project, packing(`Readable.from(['text'])`)))).toContain('[gulp/not-vinyl]')
})

test('labels, a summary and `replaces` from an earlier step reach the manifest, after the rules', async () => {
  const project = workspace({ 'dist/app.zip': 'app', 'dist/notes.txt': 'notes' })
  const attach = `each((file) => {
    if (file.stem === 'app') file.waybill = { summary: 'R&D build', labels: ['Featured'], replaces: 'old.zip' }
  })`
  const options = `{ packages: [{ format: 'indefero', file: 'up.zip', rules: [{ match: '*', summary: 'Plain', labels: 'OpSys:All' }] }] }`
  await succeeds(runGulp(project, `pipeline(src('dist/*'), ${attach}, waybill(${options}), dest('release'))`))

  const { 'manifest.xml': manifest, ...files } = await project.packed('release/up.zip')
  expect(files).toEqual({ 'app.zip': 'app', 'notes.txt': 'notes' })
  const [app, notes] = manifest.split('</file>')
  for (const text of ['R&amp;D build', '>old.zip<', '>OpSys:All<', '>Featured<']) expect(app).toContain(text)
  expect(notes).toContain('>Plain<')
  expect(notes).not.toContain('Featured')
})

test.each([
  {
    to: 'dist/release',
    options: (version) => `{ version: '${version}', outDir: 'dist/release' }`,
    next: '1.1',
  },
  { to: 'dist', options: (version) => `{ version: '${version}', outDir: 'dist' }`, next: '1.1' },
  { to: 'dist', options: (version) => `{ version: '${version}' }`, next: '1.0' },
])('packed twice into $to, then as $next, it holds no earlier output', async ({ to, options, next }) => {
  const project = workspace({ 'dist/a.txt': 'a' })
  for (const version of ['1.0', next]) {
    await succeeds(runGulp(project, packing(`src('dist/**', { encoding: false })`, options(version), to)))
  }
  expect(await project.packed(`${to}/atlas-${next}.zip`)).toEqual({ 'a.txt': 'a' })
})

test('packages can be packed again, and a file set on disk leaves `outDir` out', async () => {
  const project = workspace({ 'dist/a.txt': 'a', 'release/earlier.zip': 'earlier' })
  const first = `{ packages: [{ file: 'src.zip', files: { dir: '.', include: ['dist/**', 'release/**'] } }] }`
  const from = `src('dist/*').pipe(waybill(${first})).pipe(dest('release'))`
  await succeeds(runGulp(project, packing(from, `{ packages: [{ file: 'outer.zip' }] }`)))
  expect(await project.packed('release/src.zip')).toEqual({ 'dist/a.txt': 'a' })
  expect(Object.keys(await project.packed('release/outer.zip'))).toEqual(['src.zip'])
})

test('packages come as their input did, unless `buffer` says otherwise', async () => {
  const project = workspace({ 'dist/a.txt': 'a' })
  const show = `each((file) => console.log(file.relative, 'is', file.isStream() ? 'a stream' : 'a buffer'))`
  const cases = [
    [true, undefined],
    [false, undefined],
    [true, false],
    [false, true],
  ]
  const task = `(async () => { for (const [input, buffer] of [${cases.map((one) => `[${one.map(String)}]`)}]) {
    await pipeline(src('dist/*', { buffer: input }), waybill({ buffer }), ${show}, dest('release'))
  } })()`
  const output = await succeeds(runGulp(project, task))
  expect(output.match(/(?<=zip is a )\w+/g)).toEqual(['buffer', 'stream', 'stream', 'buffer'])
})

test('the same files give the same bytes through Vite, Gulp and the command line', async () => {
  const { 'dist/home.html': _, ...files } = SITE
  const tree = Object.entries(files).map(([path, value]) => [path.replace('dist', 'public'), value])
  const project = bundlerProject(bundlersNamed('Vite 8')[0], {
    ...Object.fromEntries(tree),
    'waybill.config.json': JSON.stringify({
      packages: [{}, { file: 'site.tar.gz' }, { format: 'indefero', file: 'upload.zip' }],
    }),
  })
  const sums = () => readFileSync(project.path('release/SHA256SUMS'), 'utf8')

  await succeeds(project.build())
  const fromVite = readTree(project.path('release'))
  expect(Object.keys(fromVite)).toHaveLength(4)
  expect(sums()).toContain(
    createHash('sha256')
      .update(readFileSync(project.path(PACKAGE)))
      .digest('hex'),
  )

  await succeeds(runGulp(project, packing(`src('dist/**', { ${EXACT} })`, '', 'gulp')))
  expect(readTree(project.path('gulp'))).toEqual(fromVite)
  expect(announced(await succeeds(project.node([BIN, 'pack', '--no-cache'])))).toHaveLength(3)
  expect(readTree(project.path('release'))).toEqual(fromVite)
})

test("the options for one package work at the top, and another plugin's option gets our name", async () => {
  const project = workspace({ 'dist/a.js': 'a', 'dist/a.js.map': 'map', 'dist/b.txt': 'b' })
  const run = (more) =>
    runGulp(
      project,
      packing(
        `src('dist/**')`,
        `{ file: 'x.zip', include: 'a.*', exclude: '*.map', prefix: 'www', level: 0, ${more} }`,
      ),
    )
  await succeeds(run(`maxSize: '1MB', mustContain: ['www/a.js']`))
  expect(await project.packed('release/x.zip')).toEqual({ 'www/a.js': 'a' })
  expect(await fails(run(`mustContain: ['www/b.txt']`))).toContain('www/b.txt')
  expect(await fails(run(`outFileName: 'y.zip'`))).toMatch(/"outFileName".*\s+.*\bfile\b/)
})

test('not called, it says to call it', async () => {
  const output = await fails(runGulp(workspace({ 'dist/a': 'a' }), `src('dist/**').pipe(waybill)`))
  expect(output).toContain('Write waybill() in place of waybill.')
})

test('a folder package that would land among older files says so', async () => {
  const project = workspace({ 'dist/a.js': '', 'release/site/a.js': '', 'release/site/a.js.map': '' })
  const output = await succeeds(runGulp(project, packing(`src('dist/**')`, `{ file: 'site/' }`)))
  expect(output).toMatch(/release\/site\/?: It holds "a\.js\.map" from before.*\[gulp\/leftover\]/)
})
