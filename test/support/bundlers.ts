import { workspace } from './workspace.ts'

/*
 * Each bundler as its users run it. `config` gives the source of a config's value from the source of its
 * parts. `late` is a plugin that runs a function at the last moment, and `failing` are plugins that throw.
 */

const rollupFamily = {
  late: (work) => `{ name: 'late', closeBundle: { order: 'post', handler: ${work} } }`,
  failing: ['generateBundle', 'writeBundle'].map(
    (hook) =>
      `{ name: 'bad', ${hook}: { order: 'post', async handler() { throw new Error('Out of ink') } } }`,
  ),
}

const vite = {
  ...rollupFamily,
  entry: 'vite',
  args: (file) => ['node_modules/vite/bin/vite.js', 'build', '--config', file],
  watch: ['--watch'],
  config: ({ plugins, dir }) =>
    `{ plugins: [${plugins}], build: { outDir: ${dir}, emptyOutDir: true, lib: { entry: 'src/main.js', formats: ['es'], fileName: () => 'main.js' } } }`,
}

const runWebpack = (name) => `
  import webpack from '${name}'
  const { default: config } = await import('./' + process.argv[2])
  const report = (error, stats) => {
    console.log(error ?? stats.toString('errors-warnings'))
    if (error || stats.hasErrors()) process.exitCode = 1
  }
  const compiler = webpack(config)
  if (process.argv[3]) compiler.watch({}, report)
  else compiler.run((error, stats) => compiler.close(() => report(error, stats)))`

const scripted = { args: (file) => ['build.mjs', file], watch: ['--watch'] }

const webpackFamily = {
  ...scripted,
  config: ({ plugins, dir }) =>
    `{ mode: 'none', entry: './src/main.js', plugins: [${plugins}], output: { path: path.resolve(${dir}), clean: true } }`,
  late: (work) => `(compiler) => compiler.hooks.done.tapPromise({ name: 'late', stage: 100 }, ${work})`,
  failing: ['emit', 'afterEmit'].map(
    (hook) => `(compiler) => compiler.hooks.${hook}.tap('bad', () => { throw new Error('Out of ink') })`,
  ),
}

export const BUNDLERS = [
  { ...vite, name: 'Vite 8' },
  { ...vite, name: 'Vite 7', aliases: { vite: 'vite7' } },
  {
    ...rollupFamily,
    name: 'Rollup',
    entry: 'rollup',
    args: (file) => ['node_modules/rollup/dist/bin/rollup', '--config', file],
    watch: ['--watch'],
    config: ({ plugins, dir }) => `{ input: 'src/main.js', plugins: [${plugins}], output: { dir: ${dir} } }`,
    keepsOldFiles: true,
  },
  {
    ...rollupFamily,
    name: 'Rolldown',
    entry: 'rolldown',
    args: (file) => ['node_modules/rolldown/bin/cli.mjs', '--config', file],
    watch: ['--watch'],
    config: ({ plugins, dir }) =>
      `{ input: 'src/main.js', plugins: [${plugins}], output: { dir: ${dir}, cleanDir: true } }`,
  },
  { ...webpackFamily, name: 'webpack', entry: 'webpack', script: runWebpack('webpack') },
  { ...webpackFamily, name: 'Rspack', entry: 'rspack', script: runWebpack('@rspack/core') },
  {
    ...scripted,
    name: 'esbuild',
    entry: 'esbuild',
    script: `
      import { build, context } from 'esbuild'
      const { default: config } = await import('./' + process.argv[2])
      if (process.argv[3]) await (await context(config)).watch()
      else await build(config).catch(({ errors }) => {
        for (const { pluginName, text } of errors) if (pluginName === 'bad') console.error(text)
        process.exitCode = 1
      })`,
    config: ({ plugins, dir }) =>
      `{ entryPoints: ['src/main.js'], bundle: true, splitting: true, format: 'esm', outdir: ${dir}, plugins: [${plugins}] }`,
    late: (work) => `{ name: 'late', setup: (build) => build.onEnd(${work}) }`,
    failing: [`{ name: 'bad', setup: (build) => build.onEnd(() => { throw new Error('Out of ink') }) }`],
    keepsOldFiles: true,
  },
]

const rollup = BUNDLERS.find(({ name }) => name === 'Rollup')

/** The older versions that are still supported. */
export const OLDER_BUNDLERS = [
  ...[6, 5, 4].map((major) => ({ ...vite, name: `Vite ${major}`, aliases: { vite: `vite${major}` } })),
  { ...rollup, name: 'Rollup 3', aliases: { rollup: 'rollup3' } },
]

export const bundlersNamed = (...names) =>
  [...BUNDLERS, ...OLDER_BUNDLERS].filter(({ name }) => names.includes(name))

/** A workspace with a small program, and the means to configure and run one bundler on it. */
export function bundlerProject(bundler, tree = {}) {
  const script = bundler.script ? { 'build.mjs': bundler.script } : {}
  const project = workspace({ 'src/main.js': 'console.log("first")', ...script, ...tree }, bundler.aliases)
  const modules = { fs: 'node:fs', path: 'node:path', waybill: `waybill/${bundler.entry}` }
  let file = ''

  return {
    ...project,
    configure({ plugins = 'waybill()', dir = `'dist'`, value, prelude = '', commonjs } = {}) {
      const head = Object.entries(modules).map(([name, from]) =>
        commonjs ? `const ${name} = require('${from}')` : `import ${name} from '${from}'`,
      )
      const exported = `${commonjs ? 'module.exports =' : 'export default'} ${value ?? bundler.config({ plugins, dir })}`
      file = `${bundler.entry}.config.${commonjs ? 'cjs' : 'mjs'}`
      project.write({ [file]: [...head, prelude, exported].join('\n') })
    },
    build(config, options) {
      this.configure(config)
      return project.node(bundler.args(file), options)
    },
    watch(config) {
      this.configure(config)
      return project.background([...bundler.args(file), ...bundler.watch])
    },
  }
}

/** The source of a function that writes a file after a pause. */
export const writesLate = (path) =>
  `async () => { await new Promise((done) => setTimeout(done, 80)); fs.writeFileSync('${path}', 'late') }`
