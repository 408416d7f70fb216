import { defineConfig } from 'tsdown'

const shared = {
  target: 'node20.19',
  fixedExtension: false,
  checks: { legacyCjs: false },
  deps: { onlyBundle: [] },
}

export default defineConfig([
  {
    ...shared,
    entry: {
      index: 'packages/core/src/index.ts',
      cli: 'packages/cli/src/main.ts',
      vite: 'packages/vite-plugin/src/index.ts',
      rollup: 'packages/rollup-plugin/src/index.ts',
      gulp: 'packages/gulp-plugin/src/index.ts',
      rolldown: 'packages/unplugin/src/rolldown.ts',
      webpack: 'packages/unplugin/src/webpack.ts',
      rspack: 'packages/unplugin/src/rspack.ts',
      esbuild: 'packages/unplugin/src/esbuild.ts',
    },
    dts: { oxc: true },
  },
  // One CommonJS file, because a worker starts sooner without the ES module loader.
  { ...shared, entry: { worker: 'packages/core/src/threads/worker.ts' }, format: 'cjs', dts: false },
])
