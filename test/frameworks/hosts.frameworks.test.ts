import { readFileSync, writeFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { readTree } from '#support/tree'
import { announced, eventually, fails, PACKAGE, succeeds } from '#support/workspace'
import { HOSTS } from '../../packages/unplugin/src/hosts/table.ts'
import { frameworkApp } from './app.ts'

/*
 * `source` holds the word that is edited. `variants` are other ways to build the same app. Every app reads OUT
 * for another output folder, and FAIL_LATE to throw in the last hook that the host has.
 */
const APPS = {
  'react-router': {
    command: 'react-router build',
    source: 'app/root.jsx',
    variants: { 'without ssr': { env: { SPA: '1' } }, 'with environments': { env: { ENVIRONMENTS: '1' } } },
  },
  sveltekit: {
    command: 'vite build',
    source: 'src/routes/+page.svelte',
    variants: { 'with the Node adapter': { env: { SERVER: '1' } } },
  },
  astro: { command: 'astro build', source: 'src/pages/index.astro' },
  vitepress: { command: 'vitepress build', source: 'index.md' },
  wxt: { command: 'wxt build', source: 'entrypoints/background.js', custom: 'elsewhere/chrome-mv3' },
  'electron-vite': {
    command: 'electron-vite build',
    source: 'src/main/index.js',
    variants: {
      'with the plugin in one part only': { env: { ONLY_MAIN: '1' } },
      'with the plugin in one part, and another folder': { env: { ONLY_MAIN: '1', OUT: 'app' }, dir: 'app' },
    },
  },
  crxjs: { command: 'vite build', source: 'src/background.js' },
  tsup: {
    command: 'tsup',
    source: 'src/index.ts',
    variants: {
      'with a folder for each format': { env: { SPLIT: '1' } },
      'with legacyOutput': { env: { LEGACY: '1' } },
    },
  },
  rsbuild: { command: 'rsbuild build', source: 'src/index.js' },
  nuxt: {
    command: 'nuxt build',
    source: 'app/app.vue',
    variants: { generate: { command: 'nuxt generate' } },
  },
}

const WARNING = /\[(build|files|config)\/[a-z-]+\]/

function edit(app, source) {
  writeFileSync(
    app.path(source),
    readFileSync(app.path(source), 'utf8').replace('first-edition', 'second-edition'),
  )
}

async function expectPacked(app, output, dir, word) {
  expect(output).not.toMatch(WARNING)
  expect(announced(output), output).toHaveLength(1)
  const finished = readTree(app.path(dir))
  expect(JSON.stringify(finished)).toContain(word)
  expect(await app.packed()).toEqual(finished)
  expect(Object.keys(readTree(app.path('release')))).toEqual(['SHA256SUMS', 'atlas-2.4.0.zip'])
}

/** Builds, then fails after an edit, then builds the edit. */
async function expectEachBuildPacked(app, { command, env, source, dir }) {
  await expectPacked(app, await succeeds(app.run(command, env)), dir, 'first-edition')
  const release = readTree(app.path('release'))

  edit(app, source)
  expect(await fails(app.run(command, { ...env, FAIL_LATE: '1' }))).toContain('Out of ink')
  expect(readTree(app.path('release'))).toEqual(release)

  await expectPacked(app, await succeeds(app.run(command, env)), dir, 'second-edition')
}

test('every host in the table has an app', () => {
  const frameworks = Object.keys(HOSTS).filter((name) => HOSTS[name].setup)
  expect([...Object.keys(APPS), 'next'].sort()).toEqual(frameworks.sort())
})

describe.each(Object.entries(APPS))('%s', (name, { variants = {}, custom = 'elsewhere', ...host }) => {
  test.each(Object.entries({ 'as it comes': {}, ...variants }))(
    '%s, each build leaves its finished output, and one that fails late leaves the earlier release',
    async (_, variant) => {
      await expectEachBuildPacked(await frameworkApp(name), {
        ...host,
        dir: HOSTS[name].setup.dir,
        ...variant,
      })
    },
  )

  test('another output folder, functions, `onPacked` and several packages work', async () => {
    const app = await frameworkApp(
      name,
      `{
      packages: [{ file: ({ name }) => name + '.zip' }, { file: '{mode}.zip', files: { rename: (path) => 'www/' + path } }],
      ${name === 'tsup' ? `properties: { mode: 'production' },` : ''}
      async onPacked({ artifacts }) {
        await new Promise((done) => setTimeout(done, 100))
        console.log('onPacked got', artifacts.length)
      },
    }`,
    )
    const output = await succeeds(app.run(host.command, { OUT: 'elsewhere' }))
    expect(output).not.toMatch(WARNING)
    expect(output.match(/onPacked got.*/g)).toEqual(['onPacked got 2'])
    expect(await app.packed('release/atlas.zip')).toEqual(readTree(app.path(custom)))
    expect(await app.packed('release/production.zip')).toEqual(readTree(app.path(custom), 'www/'))
  })

  test('a failed pack fails the command, with the message and the remedy', async () => {
    const app = await frameworkApp(name, '{ quite: true }')
    const output = await fails(app.run(host.command))
    expect(output).toMatch(/no option "quite" here.*\s+.*"quiet"/)
    expect(output).not.toMatch(/severity|waybill[\\/]dist/)
    expect(app.has('release')).toBe(false)
  })
})

test('in Astro, the Vite plugin packs nothing and names the integration', async () => {
  const app = await frameworkApp('astro')
  const output = await succeeds(app.run('astro build', { AS_PLUGIN: '1' }))
  expect(output.match(/\[build\/.*\s+.*/g)).toEqual([/too-early.*waybill\/astro/s])
  expect(app.has('release')).toBe(false)
})

test('in Nuxt with its build cache, the plugin packs nothing and says what to run', async () => {
  const app = await frameworkApp('nuxt')
  const output = await succeeds(app.run('nuxt build', { BUILD_CACHE: '1' }))
  expect(output.match(/\[build\/.*\s+.*/g)).toEqual([/too-early.*waybill pack \.output/s])
  expect(app.has('release')).toBe(false)
})

test.each([
  ['nuxt', 'nuxt build --preset=netlify', {}, ['.netlify/functions-internal', 'dist']],
  ['astro', 'astro build', { CLIENT: '../www' }, ['dist', 'www']],
])('in %s, a part that lies outside the output folder is packed too', async (name, command, env, dirs) => {
  const app = await frameworkApp(name)
  app.write({ 'public/robots.txt': 'Allow: /' })
  expect(await succeeds(app.run(command, env))).not.toMatch(WARNING)
  expect(await app.packed()).toEqual(
    Object.assign({}, ...dirs.map((dir) => readTree(app.path(dir), `${dir}/`))),
  )
})

test('when its config makes tsup watch, the plugin says that it packs nothing and what to run', async () => {
  const app = await frameworkApp('tsup')
  const { output } = app.background('tsup', { WATCH: '1' })
  await eventually(() => expect(output()).toMatch(/\[build\/too-early\]\s+.*--onSuccess "waybill pack"/))
  expect(app.has('release')).toBe(false)
})

const tsupConfig = (configs) => `
  import waybill from 'waybill/esbuild'
  const config = (own) => ({ entry: ['src/index.ts'], format: 'esm', esbuildPlugins: [waybill()], ...own })
  export default ${configs}
`

test.each([
  ['with --dts-only', 'config()', 'tsup && tsup --dts-only', true],
  ['with `dts.only`', 'config({ dts: { only: true } })', 'tsup', false],
  [
    'in one config of several',
    `[config({ outDir: 'dist/js' }), config({ outDir: 'dist/types', dts: { only: true } })]`,
    'tsup',
    true,
  ],
  ['under `plugins`', 'config({ esbuildPlugins: [], plugins: [waybill()] })', 'tsup', false],
])('a plugin that tsup never runs, %s, says so once', async (_, configs, command, packed) => {
  const app = await frameworkApp('tsup')
  app.write({ 'tsup.config.js': tsupConfig(configs) })
  const output = await succeeds(app.run(command))
  expect(output.match(/\[build\/.*\s+.*/g)).toEqual([/not-packed.*tsup && waybill pack/s])
  expect(app.has(PACKAGE)).toBe(packed)
})

describe('next', () => {
  const command = 'next build && waybill pack'

  test('`waybill pack` finds each export, with an old dist lying beside it, and refuses one that failed', async () => {
    const app = await frameworkApp('next')
    app.write({ 'dist/old.html': 'old' })
    await expectEachBuildPacked(app, { command, source: 'pages/index.js', dir: 'out' })

    await fails(app.run('next build', { FAIL_LATE: '1' }))
    expect(await fails(app.run('waybill pack'))).toContain('Next has left no finished export.')
  })

  test('the webpack plugin packs nothing and says what to run, which then finds a custom folder', async () => {
    const app = await frameworkApp('next')
    const output = await succeeds(app.run('next build --webpack', { AS_PLUGIN: '1', OUT: 'elsewhere' }))
    expect(output.match(/\[build\/.*\s+.*/g)).toEqual([/too-early.*next build && waybill pack/s])
    expect(app.has('release')).toBe(false)

    await expectPacked(app, await succeeds(app.run('waybill pack')), 'elsewhere', 'first-edition')
  })
})

describe('hosts that are not in the table', () => {
  test.each([
    ['vite-ssg', 'vite-ssg build', /changed "dist\/index\.html"/],
    ['remix', 'remix vite:build', /removed "build\/client\/\.vite\/manifest\.json"/],
    ['tsdown', 'tsdown', /added "dist\/NOTES\.txt"/],
  ])('%s goes on after the bundler, and a warning names the files', async (name, command, files) => {
    const app = await frameworkApp(name)
    const output = await succeeds(app.run(command))
    expect(output).toMatch(files)
    expect(output).toMatch(/\[build\/changed-after-pack\]\s+.*waybill pack FOLDER/)
    expect(app.has(PACKAGE)).toBe(true)
  })

  test('when tsdown has copied before its last format is built, the package is whole and nothing warns', async () => {
    const app = await frameworkApp('tsdown')
    expect(await succeeds(app.run('tsdown', { TWO_FORMATS: '1' }))).not.toMatch(WARNING)
    const finished = readTree(app.path('dist'))
    expect(Object.keys(finished)).toEqual(['NOTES.txt', 'index.cjs', 'index.mjs'])
    expect(await app.packed()).toEqual(finished)
  })
})
