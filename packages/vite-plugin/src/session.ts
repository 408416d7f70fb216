import type { Build, BuildLog } from '@waybill/unplugin/build'
import type { HostRun } from '@waybill/unplugin/hosts/host'
import { joinHost } from '@waybill/unplugin/hosts/join'
import { tooOld } from '@waybill/unplugin/misuse'
import type { Options } from '@waybill/unplugin/options'
import { unplugin } from '@waybill/unplugin/plugin'
import { dropBuild, expectBuild, finishBuild, setState, startBuild } from '@waybill/unplugin/record'
import type { BuildEnvironment, Plugin, ResolvedBuildOptions, ResolvedConfig, ViteBuilder } from 'vite'

export { notCalled, wrongImport } from '@waybill/unplugin/misuse'

type Environment = Parameters<NonNullable<Plugin['applyToEnvironment']>>[0]

/** What one `waybill()` does in Vite's hooks. */
export interface Session {
  /** `version` is known from Vite 7 on. */
  configure(config: ResolvedConfig, version: string | undefined): void
  pluginFor(environment: Environment): Plugin | false
  beginApp(builder: ViteBuilder): void
  endApp(builder: ViteBuilder): Promise<void>
}

/** One `buildApp`, as the command line runs it. The `build()` function has none. */
interface App {
  /** Writes nothing itself. While it is unfinished, its environments are not packed one by one. */
  build: Build
  started: Set<string>
  /** The environments that are rebuilt on a change. It is known once the app's own hooks are over. */
  watched?: string[]
}

function logOf({ logger }: ResolvedConfig): BuildLog {
  return {
    info: (text) => logger.info(text),
    warn: (text) => logger.warn(`[waybill] ${text}`),
    error: (text) => logger.error(`[waybill] ${text}`),
  }
}

function keyOf(
  root: string,
  name: string,
  { outDir, ssr, lib, rollupOptions }: ResolvedBuildOptions,
): string {
  return JSON.stringify([root, name, outDir, ssr, lib, rollupOptions.input])
}

async function finishApp(app: App, environments: BuildEnvironment[]): Promise<void> {
  // Vite 6 has no `isBuilt`.
  app.watched = environments
    .filter(({ isBuilt, config }) => isBuilt !== false && config.build.watch && config.build.write)
    .map(({ name }) => name)
  app.build.watching = app.watched.length > 0
  if (app.watched.every((name) => app.started.has(name))) await finishBuild(app.build)
}

export function createSession(options: Options): Session {
  const apps = new WeakMap<ResolvedConfig, App>()
  const hosts = new WeakMap<ResolvedConfig, HostRun | undefined>()

  function describe(config: ResolvedConfig, key: string): Pick<Build, 'plugin' | 'key' | 'log' | 'host'> {
    const host = hosts.get(config)
    return {
      plugin: { options, cwd: config.root, mode: config.mode },
      key,
      log: host?.log ?? logOf(config),
      host,
    }
  }

  function observer(config: ResolvedConfig, name: string, build: ResolvedBuildOptions): Plugin {
    // Whether there is an app shows only later, when the building starts.
    const driver = {
      describe: () => describe(config, keyOf(config.root, name, build)),
      copied: (build.copyPublicDir && config.publicDir) || undefined,
      started() {
        const app = apps.get(config)
        app?.started.add(name)
        if (app?.watched?.every((one) => app.started.has(one))) dropBuild(app.build)
      },
      failed() {
        // The app's last hook will not run. The failed environment itself now keeps the others from being packed.
        const app = apps.get(config)
        if (app && !build.watch) dropBuild(app.build)
      },
    }
    return unplugin.vite({ options, driver })
  }

  const session: Session = {
    configure(config, version) {
      hosts.set(config, joinHost('vite', config, config.root))
      if (version !== undefined || hosts.get(config)?.skip) return
      if (!config.environments) {
        // Vite 4 and 5 have no environments. Nor do they say their version, but older ones have Rollup 2.
        const plugin = observer(config, config.build.ssr ? 'ssr' : 'client', config.build)
        const check: Plugin = {
          name: 'waybill:version',
          options() {
            if (Number.parseInt(this.meta.rollupVersion, 10) < 3) tooOld('Vite')
          },
        }
        ;(config.plugins as Plugin[]).push(check, plugin)
      } else if (config.builder) {
        // Vite 6 has no `buildApp` hook, only this option.
        const { buildApp } = config.builder
        config.builder.buildApp = async (builder) => {
          session.beginApp(builder)
          await buildApp(builder)
          await session.endApp(builder)
        }
      }
    },

    pluginFor(environment) {
      const config = environment.getTopLevelConfig()
      return !hosts.get(config)?.skip && observer(config, environment.name, environment.config.build)
    },

    beginApp({ config, environments }) {
      if (hosts.get(config)?.skip) return
      const build = expectBuild({ ...describe(config, config.root), watching: false })
      startBuild(build)
      // No hook hears of it when another plugin's `buildApp` throws.
      setState(build, 'ending')
      const app: App = { build, started: new Set() }
      apps.set(config, app)
      for (const environment of Object.values(environments)) apps.set(environment.getTopLevelConfig(), app)
    },

    async endApp(builder) {
      const app = apps.get(builder.config)
      if (!app) return
      const environments = Object.values(builder.environments)
      if (environments.some(({ isBuilt }) => isBuilt !== false)) return finishApp(app, environments)
      // Vite builds them itself after the last hook. Building them here would put our name on their errors.
      const { build } = builder
      builder.build = async (environment) => {
        const result = await build.call(builder, environment)
        if (environments.every(({ isBuilt }) => isBuilt)) {
          builder.build = build
          await finishApp(app, environments)
        }
        return result
      }
      // A later hook may build only some of them.
      setState(app.build, 'waiting')
    },
  }
  return session
}
