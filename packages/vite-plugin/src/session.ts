import { formatDiagnostic, warning } from '@waybill/core/base'
import type { Options } from '@waybill/unplugin/options'
import { unplugin } from '@waybill/unplugin/plugin'
import { enqueuePack } from '@waybill/unplugin/queue'
import type { BuildListener } from '@waybill/unplugin/rollup-hooks'
import type { Output } from '@waybill/unplugin/written'
import type { Plugin, ResolvedConfig, ViteBuilder } from 'vite'
import { handOver, type Run, underWay } from './overlap.ts'

type Environment = Parameters<NonNullable<Plugin['applyToEnvironment']>>[0]

/** Decides when all of a project's environments are built. */
export interface Session {
  pluginFor(environment: Environment): Plugin | false
  beginApp(builder: ViteBuilder): void
  endApp(builder: ViteBuilder): Promise<void>
}

/** One `buildApp`, as the command line runs it. The `build()` function has none. */
interface App extends Run {
  config: ResolvedConfig
  /** By environment, for those whose latest build is finished and good. */
  outputs: Map<string, Output[]>
  /** The environments that are rebuilt on a change. It is known once the app's own hooks are over. */
  watched?: string[]
}

const TOO_EARLY = warning(
  'build/too-early',
  'astro.config',
  'Astro writes its pages after Vite has finished, so the plugin packs nothing.',
  'Remove the plugin, and run `astro build && waybill pack`.',
)

async function pack(
  run: Run,
  outputs: Output[],
  { logger }: ResolvedConfig,
  watching: boolean,
): Promise<void> {
  const log = {
    info: (text: string) => logger.info(text),
    warn: (text: string) => logger.warn(`[waybill] ${text}`),
  }
  await enqueuePack(run.use, [...outputs, ...run.nested], log).catch((thrown) => {
    // Nothing waits for a watcher's closing, so an error would end the process.
    if (!watching) throw thrown
    logger.error(`[waybill] Nothing was packed.\n${thrown.message}`, { error: thrown })
  })
}

async function packIfReady(app: App): Promise<void> {
  const { outputs, watched, config } = app
  if (outputs.size === 0 || !watched?.every((name) => outputs.has(name))) return
  await pack(app, [...outputs.values()].flat(), config, watched.length > 0)
}

function partOf(app: App, name: string): BuildListener {
  return {
    started() {
      app.outputs.delete(name)
      underWay.add(app)
    },
    closing(failed) {
      if (failed || app.watched) underWay.delete(app)
    },
    succeeded(outputs) {
      app.outputs.set(name, outputs)
      return packIfReady(app)
    },
  }
}

export function createSession(options: Options): Session {
  const apps = new WeakMap<ResolvedConfig, App>()
  /** By root and environment: a script may build them one by one, and the package needs them all. */
  const built = new Map<string, Map<string, Output[]>>()

  function alone(config: ResolvedConfig, name: string): BuildListener {
    const run: Run = { use: { options, cwd: config.root }, nested: [] }
    return {
      started: () => underWay.add(run),
      closing: () => underWay.delete(run),
      async succeeded(own, { watching }) {
        if (await handOver(run, [...own, ...run.nested])) return
        const outputs = built.get(config.root) ?? new Map<string, Output[]>()
        built.set(config.root, outputs.set(name, own))
        await pack(run, [...outputs.values()].flat(), config, watching)
      },
    }
  }

  return {
    pluginFor(environment) {
      const config = environment.getTopLevelConfig()
      if (config.plugins.some(({ name }) => name === 'astro:build')) {
        config.logger.warnOnce(`[waybill] ${formatDiagnostic(TOO_EARLY)}`)
        return false
      }
      // Whether there is an app shows only later, when the building starts.
      let chosen: BuildListener | undefined
      function listener(): BuildListener {
        const app = apps.get(config)
        chosen ??= app ? partOf(app, environment.name) : alone(config, environment.name)
        return chosen
      }
      return unplugin.vite({ options, listener })
    },

    beginApp({ config, environments }) {
      const app: App = { use: { options, cwd: config.root }, nested: [], config, outputs: new Map() }
      // A hook that threw has left its app behind.
      for (const run of underWay) if (run.use.cwd === config.root) underWay.delete(run)
      underWay.add(app)
      apps.set(config, app)
      for (const environment of Object.values(environments)) apps.set(environment.getTopLevelConfig(), app)
    },

    async endApp(builder) {
      const app = apps.get(builder.config)
      if (!app) return
      const environments = Object.values(builder.environments)
      try {
        // Vite would do this itself after the last hook, and then there would be no hook left to pack in.
        if (!environments.some(({ isBuilt }) => isBuilt)) {
          for (const environment of environments) await builder.build(environment)
        }
      } finally {
        underWay.delete(app)
      }
      app.watched = environments
        .filter(({ isBuilt, config }) => isBuilt && config.build.watch && config.build.write)
        .map(({ name }) => name)
      await packIfReady(app)
    },
  }
}
