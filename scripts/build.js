/* `npm run build`: bundles the packages into dist/. It prints only errors, since `npm pack --json` runs it too. */
import { execSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

const path = (relative) => fileURLToPath(new URL(`../${relative}`, import.meta.url))

// `npm pack` in a fresh clone comes here before anything is installed.
if (!existsSync(path('node_modules/tsdown'))) execSync('npm run setup', { cwd: path(''), stdio: [0, 2, 2] })
const { build } = await import('tsdown')

const shared = {
  cwd: path(''),
  config: false,
  logLevel: 'error',
  target: 'node20.19',
  fixedExtension: false,
  checks: { legacyCjs: false },
  deps: { onlyBundle: [] },
}

await build({
  ...shared,
  entry: {
    index: 'packages/core/src/index.ts',
    vite: 'packages/vite-plugin/src/index.ts',
    rollup: 'packages/rollup-plugin/src/index.ts',
    gulp: 'packages/gulp-plugin/src/index.ts',
    rolldown: 'packages/unplugin/src/rolldown.ts',
    webpack: 'packages/unplugin/src/webpack.ts',
    rspack: 'packages/unplugin/src/rspack.ts',
    esbuild: 'packages/unplugin/src/esbuild.ts',
  },
  dts: { oxc: true },
})

// The worker and the command are CommonJS, which starts sooner than Node's loader of ES modules does.
const quickToStart = { ...shared, format: 'cjs', dts: false, clean: false }

await build({ ...quickToStart, entry: { worker: 'packages/core/src/archive/worker.ts' } })

/** What `waybill pack` loads to make a zip. It goes into one file, with the few parts of Valibot that it uses. */
const packing = new Set(
  [
    'cli/src/main.ts',
    'core/src/commands/pack/index.ts',
    'core/src/formats/archive/format.ts',
    'core/src/archive/containers/zip/write.ts',
  ].map((file) => path(`packages/${file}`)),
)

function chunkOf(module, graph) {
  if (!packing.has(module)) {
    for (const id of packing) for (const next of graph.getModuleInfo(id)?.importedIds ?? []) packing.add(next)
  }
  return packing.has(module) ? 'packing' : null
}

const licence = readFileSync(path('node_modules/valibot/LICENSE.md'), 'utf8')

await build({
  ...quickToStart,
  entry: { cli: 'packages/cli/src/main.ts' },
  deps: { alwaysBundle: ['valibot'], onlyBundle: ['valibot'] },
  outputOptions: {
    codeSplitting: { groups: [{ name: chunkOf }] },
    footer: ({ name }) =>
      name === 'packing' ? `/*! This file includes parts of Valibot.\n\n${licence}*/` : '',
    comments: { legal: true, jsdoc: false },
  },
})
