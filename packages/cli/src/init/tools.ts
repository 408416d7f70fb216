import { HOSTS } from '@waybill/unplugin/hosts/table'

/** A bundler or framework that Waybill can pack from. */
export interface Tool {
  title: string
  /** Its config's name, without the extension. */
  config?: string
  /** The package that shows a project to use it. */
  dependency: string
  /** The program that its build script runs. */
  command?: string
  /** The plugin's name after `waybill/`. Without one, `use` goes in the scripts of package.json. */
  entry?: string
  /** The lines that put the plugin to use. */
  use: string[]
  /** A framework's usual output folder. Its plugin finds the real one by itself. */
  dir?: string
  /** The flags, and the keys in its config, that name its output. */
  output?: { flags: string[]; keys: string[] }
}

const AS_PLUGIN = ['plugins: [waybill()]']
const LIKE_WEBPACK = { use: AS_PLUGIN, output: { flags: ['output-path'], keys: ['path'] } }
const LIKE_ROLLUP = { use: AS_PLUGIN, output: { flags: ['dir', 'd', 'file', 'o'], keys: ['dir', 'file'] } }

/** In the order in which they are looked for: Vite brings Rollup or Rolldown with it, and Gulp drives others. */
const BUNDLERS: Record<string, Tool> = {
  vite: {
    title: 'Vite',
    config: 'vite.config',
    dependency: 'vite',
    use: AS_PLUGIN,
    output: { flags: ['outDir'], keys: ['outDir'] },
  },
  gulp: {
    title: 'Gulp',
    config: 'gulpfile',
    dependency: 'gulp',
    use: [".pipe(waybill()).pipe(dest('release'))"],
  },
  rspack: { title: 'Rspack', config: 'rspack.config', dependency: '@rspack/core', ...LIKE_WEBPACK },
  webpack: { title: 'webpack', config: 'webpack.config', dependency: 'webpack', ...LIKE_WEBPACK },
  rolldown: { title: 'Rolldown', config: 'rolldown.config', dependency: 'rolldown', ...LIKE_ROLLUP },
  rollup: { title: 'Rollup', config: 'rollup.config', dependency: 'rollup', ...LIKE_ROLLUP },
  esbuild: {
    title: 'esbuild',
    dependency: 'esbuild',
    use: AS_PLUGIN,
    output: { flags: ['outdir', 'outfile'], keys: ['outdir', 'outfile'] },
  },
}

const FRAMEWORKS = Object.entries(HOSTS).flatMap(([name, { title, setup }]): [string, Tool][] => {
  if (!setup) return []
  const output = setup.dirKey ? { flags: ['outDir', 'out-dir'], keys: [setup.dirKey] } : undefined
  return [[name, { title, ...setup, output }]]
})

/** Frameworks come first, since each has a bundler inside. */
export const TOOLS: Record<string, Tool> = Object.fromEntries([
  ...FRAMEWORKS,
  ...Object.entries(BUNDLERS).map(([name, tool]) => [name, { ...tool, command: name, entry: name }]),
])
