import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { build } from 'tsdown'
import { declarations } from './declarations.js'
import { embeddedText } from './embedded-text.js'
import { entryFiles } from './entry-files.js'
import { bundledLibraries } from './libraries.js'
import { NOTICES, notices } from './notices.js'
import { quickStart } from './quick-start.js'
import { runTimeFiles } from './run-time-files.js'
import { failOnUnresolved } from './unresolved.js'

/** What `exports` in package.json offers. */
const ENTRY_POINTS = {
  index: 'packages/core/src/index.ts',
  vite: 'packages/vite-plugin/src/index.ts',
  astro: 'packages/vite-plugin/src/astro.ts',
  rollup: 'packages/rollup-plugin/src/index.ts',
  gulp: 'packages/gulp-plugin/src/index.ts',
  rolldown: 'packages/unplugin/src/rolldown.ts',
  webpack: 'packages/unplugin/src/webpack.ts',
  rspack: 'packages/unplugin/src/rspack.ts',
  esbuild: 'packages/unplugin/src/esbuild.ts',
}

/** What `waybill pack` loads to make a zip. With all that they import, these go into one file, which is quicker to load than many. */
const PACKING = [
  'packages/cli/src/main.ts',
  'packages/core/src/commands/pack/index.ts',
  'packages/core/src/formats/archive/format.ts',
  'packages/core/src/archive/containers/zip/write.ts',
]

/** The same for reading a zip. */
const READING = [
  'packages/core/src/engine/read/verify.ts',
  'packages/core/src/engine/read/inspect.ts',
  'packages/core/src/engine/read/unpack.ts',
  'packages/core/src/archive/containers/zip/read.ts',
]

/** A rule for Rolldown that puts `roots`, and all that they import statically, into one chunk. An earlier rule wins. */
function chunkOf(name, roots) {
  const members = new Set(roots)
  let complete = false
  return {
    name(module, graph) {
      if (!complete) {
        const gone = roots.find((id) => !graph.getModuleInfo(id))
        if (gone) throw new Error(`The chunk "${name}" lists ${gone}, which nothing imports.`)
        for (const id of members) for (const next of graph.getModuleInfo(id).importedIds) members.add(next)
        complete = true
      }
      return members.has(module) ? name : null
    },
  }
}

/** Writes dist/. `path` gives the full path of a file in the repository. */
export async function bundle(path) {
  rmSync(path('dist'), { recursive: true, force: true })
  const { peerDependencies } = JSON.parse(readFileSync(path('package.json'), 'utf8'))
  const libraries = bundledLibraries(path(''))
  // CommonJS starts sooner than Node's loader of ES modules does, and every tool's config can load it.
  const shared = {
    cwd: path(''),
    config: false,
    clean: false,
    logLevel: 'error',
    report: false,
    format: 'cjs',
    target: 'node20.19',
    checks: { legacyCjs: false },
    deps: { onlyBundle: false },
  }
  const code = (entry, plugins, outputOptions) =>
    build({
      ...shared,
      entry,
      dts: false,
      plugins: [
        embeddedText([libraries.plugin]),
        runTimeFiles(Object.keys(peerDependencies)),
        libraries.plugin,
        ...plugins,
      ],
      // `module` comes first because some libraries' `main` is UMD, whose imports a bundler cannot follow.
      inputOptions: {
        onLog: failOnUnresolved,
        preserveEntrySignatures: 'strict',
        resolve: { mainFields: ['module', 'main'] },
      },
      // Names have no hash, since entry/vite.js, which is in git, mentions one.
      outputOptions: { comments: false, chunkFileNames: 'chunk-[name].cjs', ...outputOptions },
    })

  await Promise.all([
    code(
      { ...ENTRY_POINTS, cli: 'packages/cli/src/main.ts' },
      [entryFiles(Object.keys(ENTRY_POINTS), path('entry')), quickStart(['packing', 'reading'])],
      {
        codeSplitting: {
          groups: [chunkOf('packing', PACKING.map(path)), chunkOf('reading', READING.map(path))],
        },
      },
    ),
    // Apart from the rest, so that a worker loads only what it runs.
    code({ worker: 'packages/core/src/archive/worker.ts' }, []),
    build({
      ...shared,
      entry: ENTRY_POINTS,
      format: 'esm',
      dts: { oxc: true, emitDtsOnly: true },
      outExtensions: () => ({ js: '.cjs', dts: '.d.cts' }),
      plugins: [embeddedText(), declarations()],
    }),
  ])
  writeFileSync(path(`dist/${NOTICES}`), notices([...libraries.folders]))
}
