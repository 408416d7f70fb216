/* How each host in the table is recognised, where its finished output is, and how its end is known. */
import { existsSync, readFileSync, realpathSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { commonFolder, type Diagnostic, pathInside, warning } from '@waybill/core/base'
import type { ResolvedConfig } from 'vite'
import type { Compiler } from 'webpack'
import type { Output } from '../build.ts'
import { filesAt, isFresh, withParts } from '../on-disk.ts'
import { stderrLog } from '../stderr-log.ts'
import type { Recognisers } from './host.ts'

type InVite = NonNullable<Recognisers['vite']>
type InWebpack = NonNullable<Recognisers['webpack']>
type Hook = (...args: unknown[]) => unknown

const hasPlugin = ({ plugins }: ResolvedConfig, prefix: string): boolean =>
  plugins.some(({ name }) => name?.startsWith(prefix))

const hasWebpackPlugin = ({ options }: Compiler, name: string): boolean =>
  options.plugins.some(
    (plugin) => plugin && (('name' in plugin && plugin.name === name) || plugin.constructor.name === name),
  )

/** Whether this process was started as the script whose real path matches. */
function isCommand(path: RegExp): boolean {
  const [, script = ''] = process.argv
  return existsSync(script) && path.test(realpathSync(script))
}

const tooEarly = (place: string, message: string, remedy: string): Diagnostic =>
  warning('build/too-early', place, `${message}, so the plugin packs nothing.`, remedy)

/** The user's own hook, if there is one, and then `finish`. */
const followedBy =
  (hook: Hook | undefined, finish: () => Promise<void>): Hook =>
  async (...args) => {
    await hook?.(...args)
    await finish()
  }

interface ReactRouterContext {
  reactRouterConfig: { buildDirectory: string; buildEnd?: Hook }
  /** Set when its command calls Vite once for each environment. Otherwise all of it happens in `buildApp`. */
  environmentBuildContext?: object
}

export const reactRouter: InVite = (config, finish) => {
  const context = (config as { __reactRouterPluginContext?: ReactRouterContext }).__reactRouterPluginContext
  if (!context) return undefined
  const own = context.reactRouterConfig
  // Its config is frozen. The command reads it from here, before it starts the first build.
  context.reactRouterConfig = { ...own, buildEnd: followedBy(own.buildEnd, finish) }
  return { dirs: () => [own.buildDirectory], end: context.environmentBuildContext ? 'hook' : undefined }
}

interface Nuxt {
  hooks: { hookOnce(name: string, hook: () => unknown): void }
  options: { experimental?: { buildCache?: boolean } }
  serverBuild?: { output: { dir(): string; publicDir?(): string } }
  _nitro?: { options: { output: Record<'dir' | 'publicDir' | 'serverDir', string> } }
}

export const nuxt: InVite = (config, finish) => {
  // This is where `useNuxt()` looks, and Nuxt's own packages cannot be imported from here.
  const contexts = (globalThis as { __unctx__?: { get(name: string): { tryUse(): Nuxt | null } } }).__unctx__
  const app =
    hasPlugin(config, 'nuxt:') &&
    (contexts?.get('asyncNuxtStorage').tryUse() ?? contexts?.get('nuxt').tryUse())
  if (!app) return undefined
  // Packing only the builds that miss the cache would leave a stale package after the others.
  if (app.options.experimental?.buildCache) {
    const remedy = 'Remove the plugin, and run `nuxt build && waybill pack .output`.'
    return { skip: tooEarly('nuxt.config', 'With `buildCache`, Nuxt does not always run Vite', remedy) }
  }
  // Nuxt also closes after a failure, but then the build was never done.
  app.hooks.hookOnce('build:done', () => app.hooks.hookOnce('close', () => finish()))
  const dirs = (): string[] | undefined => {
    const [own, nitro] = [app.serverBuild?.output, app._nitro?.options.output]
    const dir = own?.dir() ?? nitro?.dir
    // A preset such as Netlify's puts the public files somewhere else.
    const parts = [own?.publicDir?.() ?? nitro?.publicDir, nitro?.serverDir]
    return dir === undefined ? undefined : withParts(dir, parts)
  }
  return { dirs, end: 'hook', log: stderrLog }
}

interface SvelteKitOptions {
  outDir: string
  adapter?: { name: string; adapt(builder: Record<string, unknown>): unknown }
}

/** The methods by which an adapter writes, each with the place of the destination among its arguments. */
const SVELTEKIT_WRITERS = { writeClient: 0, writePrerendered: 0, copy: 1 }
const followedAdapters = new WeakSet<object>()

export const svelteKit: InVite = (config, finish) => {
  const given = config.plugins.find(({ name }) => name === 'vite-plugin-sveltekit-setup')?.api?.options
  const { adapter, outDir } = (given?.kit ?? given ?? {}) as SvelteKitOptions
  if (!adapter) return undefined
  if (followedAdapters.has(adapter)) return { end: 'hook' }
  followedAdapters.add(adapter)

  // An adapter keeps its options to itself, so its folder shows only in where it writes.
  const { name, adapt } = adapter
  adapter.adapt = async (builder) => {
    const written: string[] = []
    for (const [method, index] of Object.entries(SVELTEKIT_WRITERS)) {
      const write = builder[method] as Hook
      builder[method] = (...args: unknown[]) => {
        const path = resolve(String(args[index]))
        if (pathInside(resolve(outDir), path) === undefined) written.push(path)
        return write.apply(builder, args)
      }
    }
    await adapt.call(adapter, builder)
    if (name === '@sveltejs/adapter-static') await finish([...new Set(written)])
    else await finish(name === '@sveltejs/adapter-node' ? [commonFolder(written)] : undefined)
  }
  return { end: 'hook' }
}

const SITEMAP_POLLS = 1000

/** VitePress starts to write its sitemap, and does not wait for that. If this gives up, the safety net warns. */
async function sitemapWritten(file: string): Promise<void> {
  const isWhole = (): boolean => existsSync(file) && readFileSync(file, 'latin1').endsWith('</urlset>')
  for (let poll = 0; poll < SITEMAP_POLLS && !isWhole(); poll++) await setTimeout(10)
}

export const vitePress: InVite = (config, finish) => {
  const site = (
    config as { vitepress?: { outDir: string; sitemap?: { hostname?: string }; buildEnd?: Hook } }
  ).vitepress
  if (!site) return undefined
  site.buildEnd = followedBy(site.buildEnd, async () => {
    if (site.sitemap?.hostname) await sitemapWritten(join(site.outDir, 'sitemap.xml'))
    await finish()
  })
  return { dirs: () => [site.outDir], end: 'hook', log: stderrLog }
}

/** Its hooks are open only to its own modules. Each of its builds writes straight to the finished folder. */
export const wxt: InVite = (config) => {
  if (!hasPlugin(config, 'wxt:')) return undefined
  return config.define?.['import.meta.env.COMMAND'] === '"serve"'
    ? { skip: true }
    : { end: 'process', log: stderrLog }
}

const ELECTRON_PARTS = ['main', 'preload', 'renderer']

export const electronVite: InVite = (config) => {
  if (!hasPlugin(config, 'vite:electron-')) return undefined
  if (process.env.NODE_ENV_ELECTRON_VITE === 'development' || process.argv[2] === 'preview')
    return { skip: true }
  // The plugin may be in only one of the three configs. The other parts lie beside that one's.
  const isBuilt = (dir: string): boolean =>
    /^(out|dist|build)/.test(basename(dirname(dir)))
      ? existsSync(dir)
      : filesAt(dir, () => false).some(isFresh)
  const withOtherParts = (dir: string): string[] =>
    ELECTRON_PARTS.includes(basename(dir))
      ? [dir, ...ELECTRON_PARTS.map((part) => join(dirname(dir), part)).filter(isBuilt)]
      : [dir]
  return {
    dirs: (written) => [...new Set(written.flatMap(({ dir }) => withOtherParts(dir)))],
    end: 'process',
  }
}

export const astro: InVite = (config) => {
  if (!hasPlugin(config, 'astro:build')) return undefined
  const remedy = `Import it from 'waybill/astro' instead, and list it under \`integrations\`.`
  return { skip: tooEarly('astro.config', 'Astro writes its pages after Vite has finished', remedy) }
}

/** It takes esbuild's output in memory and writes it itself, while a worker makes the type declarations. */
export const tsup: NonNullable<Recognisers['esbuild']> = ({ define, outdir = '', outExtension }) => {
  if (!define?.TSUP_FORMAT) return undefined
  const remedy = `To pack each rebuild, run tsup with --onSuccess "waybill pack".`
  const watching = tooEarly('tsup --watch', 'tsup does not tell a plugin when a rebuild is written', remedy)
  if (process.argv.some((word) => /^--watch\b/.test(word))) return { skip: watching }
  // With `legacyOutput` a format goes into a folder of its name, below the declarations.
  const isLegacy = !outExtension && define.TSUP_FORMAT === JSON.stringify(basename(outdir))
  const dirs = (written: Output[]): string[] => [...written.map(({ dir }) => dir), resolve(outdir, '..')]
  // A plugin cannot see `watch` in its config.
  return { end: 'process', ifWatching: watching, dirs: isLegacy ? dirs : undefined }
}

/** For type declarations alone it does not start esbuild, and in its own `plugins` it ignores esbuild's. */
export function unusedByTsup(): Diagnostic | undefined {
  if (!isCommand(/[\\/]tsup[\\/]dist[\\/]cli-(default|node)\.js$/)) return undefined
  return warning(
    'build/not-packed',
    'tsup.config',
    'tsup finished without running a waybill() in its config, so the package may be old, incomplete or missing.',
    'List it under `esbuildPlugins`. With --dts-only or `dts.only`, remove it and run `tsup && waybill pack`.',
  )
}

/** It has printed the stats before the pack, and it turns the bundler's own log off. */
export const rsbuild: InWebpack = (compiler) =>
  hasWebpackPlugin(compiler, 'RsbuildCorePlugin') ? { log: stderrLog } : undefined

export const next: InWebpack = (compiler) => {
  if (!hasWebpackPlugin(compiler, 'WellKnownErrorsPlugin')) return undefined
  // Its compilers may each have a process of their own, and one warning is enough.
  if (compiler.options.name !== 'client' || compiler.options.mode === 'development') return { skip: true }
  const remedy = 'Remove the plugin, and run `next build && waybill pack`.'
  return { skip: tooEarly('next.config', 'Next writes its pages after webpack has finished', remedy) }
}

/** They build an array of configs in turn, and tell a plugin nothing of those to come. */
export const rollupCommand: NonNullable<Recognisers['rollup']> = ({ watching }) => {
  if (!isCommand(/[\\/](dist[\\/]bin[\\/]rollup|rolldown[\\/]bin[\\/]cli\.mjs)$/)) return undefined
  return watching || process.argv.includes('--forceExit') ? undefined : { end: 'process' }
}
