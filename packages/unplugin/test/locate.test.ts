import { describe, expect, test } from 'vitest'
import { paths, script } from './script.ts'

describe('outputs that share a folder with other things', () => {
  const both = (dir, entry = 'src/main.js') =>
    `await Promise.all(['public', 'server'].map((name) => es('${dir}/' + name, waybill(), { entryPoints: ['${entry}'] })))`
  const ASSET = `{ bundle: true, loader: { '.png': 'file' }, assetNames: '../img/[name]' }`
  const PICTURE = { 'src/main.js': 'import url from "./a.png"; console.log(url)', 'src/a.png': '' }
  const BUILT = ['public/main.js', 'server/main.js']

  test.each([
    [
      'sources are left out',
      both('app', 'app/src/main.js'),
      { 'app/src/main.js': '1', 'app/notes.md': '' },
      BUILT,
      [],
    ],
    [
      'what may be sources is left out, with a warning',
      both('app'),
      { 'app/src/x.js': '' },
      BUILT,
      ['build/mixed-folder'],
    ],
    [
      'all of dist is output',
      both('dist'),
      { 'dist/types/a.d.ts': '' },
      [...BUILT, 'types/a.d.ts'],
      ['build/leftover'],
    ],
    [
      'an output folder that holds its own sources gives only what was written',
      `await es('app', waybill(), { entryPoints: ['app/src/main.js'] })`,
      { 'app/src/main.js': '1' },
      ['main.js'],
      [],
    ],
    [
      'outputs at two depths give what else appeared in dist',
      `const page = { name: 'page', setup: (build) => build.onEnd(() => fs.writeFileSync('dist/public/index.html', '')) }
      await Promise.all([es('dist/public/js', null, { plugins: [page, waybill()] }), es('dist/server')])`,
      {},
      ['public/index.html', 'public/js/main.js', 'server/main.js'],
      [],
    ],
    [
      'what was there before outputs at two depths is left out, with a warning',
      `await Promise.all([es('target/classes/static'), es('target/ssr')])`,
      { 'target/classes/Main.class': '' },
      ['classes/static/main.js', 'ssr/main.js'],
      ['build/mixed-folder'],
    ],
    [
      'a folder whose name only starts like an output keeps its sources',
      both('build-utils', 'build-utils/src/main.js'),
      { 'build-utils/src/main.js': '1', 'build-utils/notes.md': '' },
      BUILT,
      [],
    ],
    [
      'a file above the output folder is named',
      `await es('dist/js', waybill(), ${ASSET})`,
      PICTURE,
      ['main.js'],
      ['build/outside-folder'],
    ],
    [
      'all of lib is output',
      both('lib'),
      { 'lib/types/a.d.ts': '' },
      [...BUILT, 'types/a.d.ts'],
      ['build/leftover'],
    ],
    [
      'so is what tsc wrote there for the bundler',
      `await es('lib/min', waybill(), { entryPoints: ['lib/min/src/main.js'] })`,
      { 'lib/min/src/main.js': '1', 'lib/min/src/main.d.ts': '' },
      ['main.js', 'src/main.d.ts', 'src/main.js'],
      ['build/leftover'],
    ],
    ['but not sources in lib', both('lib', 'lib/src/main.js'), { 'lib/src/main.js': '1' }, BUILT, []],
    [
      'what a plugin writes beside a bundled file is packed',
      `const copy = { name: 'copy', setup: (build) => build.onEnd(() => fs.writeFileSync('app/js/logo.svg', '')) }
      await es('app', null, { entryPoints: { 'js/main': 'app/src/main.js' }, plugins: [copy, waybill()] })`,
      { 'app/src/main.js': '1' },
      ['js/logo.svg', 'js/main.js'],
      [],
    ],
    [
      'what a plugin wrote in the first build is still packed after a rebuild',
      `const write = () => fs.existsSync('app/a.json') || fs.writeFileSync('app/a.json', '')
      const once = { name: 'once', setup: (build) => build.onEnd(() => void write()) }
      const { context } = await import('esbuild')
      const built = await context({ entryPoints: ['app/src/main.js'], outdir: 'app', plugins: [once, waybill()] })
      await built.rebuild(); await new Promise((done) => setTimeout(done, 50)); await built.rebuild(); await built.dispose()`,
      { 'app/src/main.js': '1' },
      ['a.json', 'main.js'],
      [],
    ],
  ])('%s', async (_, source, tree, packed, expected) => {
    const { project, codes } = await script(source, tree)
    expect(await paths(project)).toEqual(packed)
    expect(codes).toEqual(expected)
  })
})

describe('a folder in `files` that the build did not write', () => {
  test.each([
    ['holds an earlier build', `[{ files: 'www' }]`, { 'www/main.js': 'old' }, ['build/stale-folder']],
    ['holds its sources', `[{ files: 'src' }]`, {}, []],
    ['is of other things', `[{ files: 'www' }]`, { 'www/guide.md': '' }, []],
    [
      'is packed beside the build',
      `[{ files: 'www' }, { file: 'b.zip', files: 'dist' }]`,
      { 'www/main.js': '' },
      [],
    ],
  ])('and %s', async (_, packages, tree, expected) => {
    expect((await script(`await es('dist', waybill({ packages: ${packages} }))`, tree)).codes).toEqual(
      expected,
    )
  })
})
