/** A build tool that Waybill has a plugin for. */
export interface Tool {
  title: string
  /** Its config's name, without the extension. */
  config?: string
  /** The package that shows a project to use it. */
  dependency: string
  /** How the plugin is put to use. */
  use: string
  /** The flags, and the keys in its config, that name its output. */
  output?: { flags: string[]; keys: string[] }
}

const AS_PLUGIN = 'plugins: [waybill()]'
const LIKE_WEBPACK = { use: AS_PLUGIN, output: { flags: ['output-path'], keys: ['path'] } }
const LIKE_ROLLUP = { use: AS_PLUGIN, output: { flags: ['dir', 'd', 'file', 'o'], keys: ['dir', 'file'] } }

/** In the order in which they are looked for: Vite brings Rollup or Rolldown with it, and Gulp drives others. */
export const TOOLS: Record<string, Tool> = {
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
    use: ".pipe(waybill()).pipe(dest('release'))",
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
