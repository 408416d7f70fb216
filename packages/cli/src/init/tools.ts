/** A build tool that Waybill has a plugin for. */
export interface Tool {
  title: string
  /** Its config's name, without the extension. */
  config?: string
  /** The package that shows a project to use it. */
  dependency: string
  /** How the plugin is put to use. */
  use: string
}

const AS_PLUGIN = 'plugins: [waybill()]'

/** In the order in which they are looked for: Vite brings Rollup or Rolldown with it, and Gulp drives others. */
export const TOOLS: Record<string, Tool> = {
  vite: { title: 'Vite', config: 'vite.config', dependency: 'vite', use: AS_PLUGIN },
  gulp: {
    title: 'Gulp',
    config: 'gulpfile',
    dependency: 'gulp',
    use: ".pipe(waybill()).pipe(dest('release'))",
  },
  rspack: { title: 'Rspack', config: 'rspack.config', dependency: '@rspack/core', use: AS_PLUGIN },
  webpack: { title: 'webpack', config: 'webpack.config', dependency: 'webpack', use: AS_PLUGIN },
  rolldown: { title: 'Rolldown', config: 'rolldown.config', dependency: 'rolldown', use: AS_PLUGIN },
  rollup: { title: 'Rollup', config: 'rollup.config', dependency: 'rollup', use: AS_PLUGIN },
  esbuild: { title: 'esbuild', dependency: 'esbuild', use: AS_PLUGIN },
}
