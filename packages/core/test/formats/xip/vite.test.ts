import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'vite'
import { describe, expect, test } from 'vitest'
import { inspect } from '#core/commands/read/api'
import { codes, failure } from '#support/diagnostics'
import { project } from '#support/pack'
import { writeTree } from '#support/tree'
import { POOL, packXip } from '#support/xip'

const OPTIONS = { pool: POOL, rules: [{ match: 'assets/**', stripHash: true }] }
const PAGE = '<script type="module" src="./main.js"></script>'

const page = (folder, mark) => ({
  [`${folder}index.html`]: PAGE,
  [`${folder}main.js`]: `import './style.css'; console.log('script of /${folder}', ${mark})`,
  [`${folder}style.css`]: `a::after { content: 'style of /${folder}'; z-index: ${mark} }`,
})

function vite(root, { base = '/atlas/', pages = [''], ...more } = {}) {
  const input = pages.map((folder) => join(root, folder, 'index.html'))
  return build({
    root,
    base,
    configFile: false,
    logLevel: 'silent',
    build: { rollupOptions: { input }, ...more },
  })
}

describe("Vite's base", () => {
  test.each([
    ['/', ['xip/wrong-base']],
    ['/maps/', ['xip/wrong-base']],
    ['/atlas/', []],
    ['/sites/atlas/', []],
    ['./', []],
    ['https://cdn.example.invalid/', []],
  ])('%s gives %j', async (base, expected) => {
    const root = project(page('', 1))
    await vite(root, { base })
    const { diagnostics } = await packXip(root, 'out.xip', OPTIONS)
    expect(codes(diagnostics)).toEqual(expected)
    for (const { remedy } of diagnostics) expect(remedy).toContain("base: '/atlas/'")
  })

  test('is held to where the pools really publish', async () => {
    const root = project(page('', 1))
    await vite(root, { base: '/' })
    const remedies = async (options) =>
      (await packXip(root, 'out.xip', { ...OPTIONS, ...options })).diagnostics
        .map(({ remedy }) => remedy)
        .join()
    const atRoot = { ...POOL, directory: '/' }
    expect(await remedies({ pool: atRoot })).toBe('')
    expect(await remedies({ pool: atRoot, folders: { assets: { directory: '/static' } } })).toContain(
      '`folders`',
    )
    const rules = [{ match: 'www/assets/**', stripHash: true }]
    expect(await remedies({ files: { dir: 'dist', prefix: 'www' }, rules })).toContain("base: '/atlas/www/'")
  })

  const withPage = async (html, options) => {
    const files = { 'dist/index.html': html, 'dist/a.png': 'png', 'dist/sub/index.html': 'Sub' }
    return (await packXip(project(files), 'out.xip', options)).diagnostics.filter(
      ({ code }) => code === 'xip/wrong-base',
    )
  }

  test.each([
    '<svg><use href="/a.png#x"/></svg>',
    '<svg><image xlink:href="/a.png"/></svg>',
    '<object data="/a.png"></object>',
    '<iframe src="/sub/"></iframe>',
    '<iframe src="/sub?a=1"></iframe>',
    '<link rel="preload" imagesrcset="/a.png 2x">',
    '<style>@import "/a.png";</style>',
    '<base href="/"><img src="a.png">',
    '<base href="/sub/"><p style="background: url(../a.png)">',
  ])('is checked in %s', async (html) => {
    expect(await withPage(html)).toMatchObject([{ remedy: html.includes('<base') ? /<base/ : /`base: / }])
    expect(await withPage(html.replace('="/', '="/atlas/').replace(' "/', ' "/atlas/'), OPTIONS)).toEqual([])
  })

  test('is checked for a frame whose page is an article', async () => {
    const rules = [{ match: '**/*.html', as: 'article', template: 't' }]
    expect(await withPage('<iframe src="/sub/"></iframe>', { ...OPTIONS, rules })).toHaveLength(1)
  })

  test.each([
    '<link rel="canonical" href="/sub/">',
    '<iframe src="/"></iframe><iframe src="/shared/sub/"></iframe>',
    '<base href="/"><a href="a.png"></a><svg><use href="#a.png"/></svg><img src="data:a.png">',
    '<base href="https://cdn.invalid/"><img src="a.png">',
    '<base target="_top"><img src="a.png"><img src="/other.png">',
  ])('is not blamed for %s', async (html) => {
    expect(await withPage(html)).toEqual([])
  })

  test("is not blamed for links and files that belong to the server's site", async () => {
    const html = '<a href="/index.html"></a><img src="/shared/logo.png"><img src="//cdn.invalid/logo.png">'
    const root = project({ 'dist/index.html': html, 'dist/logo.png': 'png' })
    expect((await packXip(root, 'out.xip')).diagnostics).toEqual([])
    writeTree(root, { 'dist/a.css': 'a { background: url("/logo.png?v=1") }' })
    expect(codes((await packXip(root, 'out.xip')).diagnostics)).toEqual(['xip/wrong-base'])
  })
})

describe('files that have one name without their hashes', () => {
  /** What each asset says it is, by its anchor. */
  async function assets(root) {
    const { path, diagnostics } = await packXip(root, 'out.xip', OPTIONS)
    expect(diagnostics.filter(({ severity }) => severity !== 'notice')).toEqual([])
    const found = (await inspect(path)).manifest.elements.filter(
      ({ parent }) => parent === 'pool.atlas.assets',
    )
    const says = (name) =>
      /(script|style|route) of [\w/]+/.exec(readFileSync(join(root, 'dist/assets', name), 'utf8'))?.[0]
    return Object.fromEntries(
      found.map(({ anchor, name }) => [anchor.replace('pool.atlas.assets.', ''), says(name)]),
    )
  }

  test('are told apart by their page, through rebuilds and as pages are added', async () => {
    const root = project(page('', 1))
    await vite(root)
    expect(await assets(root)).toEqual({ index_js: 'script of /', index_css: 'style of /' })
    const expected = {
      index_js: 'script of /',
      index_css: 'style of /',
      'index_js--shop.index_html': 'script of /shop/',
      'index_css--shop.index_html': 'style of /shop/',
    }
    for (const [mark, pages] of [
      [2, ['', 'shop/']],
      [3, ['shop/', '']],
      [4, ['admin/', 'shop/', '']],
    ]) {
      for (const folder of pages) writeTree(root, page(folder, mark))
      await vite(root, { pages })
      expect(await assets(root)).toMatchObject(expected)
    }
  })

  test('are numbered where one page loads several, and source maps follow their scripts', async () => {
    const root = project({ 'index.html': PAGE })
    for (const mark of [1, 2, 3]) {
      writeTree(root, {
        'main.js': `console.log('script of /'); window.routes = [() => import('./b/index.js'), () => import('./a/index.js')]`,
        'a/index.js': `console.log('route of a', ${mark})`,
        'b/index.js': `console.log('route of b', ${mark})`,
      })
      await vite(root, {
        sourcemap: 'hidden',
        rollupOptions: { output: { chunkFileNames: 'assets/index-[hash].js' } },
      })
      expect(await assets(root)).toEqual({
        index_js: 'script of /',
        index_js_map: 'script of /',
        'index_js--index_html--2': 'route of b',
        'index_js_map--index_html--2': 'route of b',
        'index_js--index_html--3': 'route of a',
        'index_js_map--index_html--3': 'route of a',
      })
    }
  })

  test('are refused if one is left from an earlier build', async () => {
    const root = project(page('', 1))
    await vite(root)
    await vite(writeTree(root, page('', 2)), { emptyOutDir: false })
    const found = await failure(packXip(root, 'out.xip', OPTIONS))
    expect(codes(found).filter((code) => code === 'xip/hash-collision')).toHaveLength(2)
  })
})
