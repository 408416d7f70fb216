import type { Options } from '@waybill/unplugin/options'
import type { Plugin, ResolvedConfig } from 'vite'
import type { Session } from './session.ts'

/** Packs Vite's output once `vite build`, or the framework that runs it, has succeeded. */
function waybill(options: Options = {}): Plugin[] {
  // `vite dev` loads this file too, so unplugin and all the rest wait until there is a build.
  let loading: Promise<Session> | undefined
  function session(): Promise<Session> {
    loading ??= import('./session.ts').then(({ createSession }) => createSession(options))
    return loading
  }

  const shared = { apply: 'build', sharedDuringBuild: true } as const
  return [
    {
      ...shared,
      name: 'waybill:begin',
      enforce: 'pre',
      buildApp: { order: 'pre', handler: async (builder) => (await session()).beginApp(builder) },
    },
    {
      ...shared,
      name: 'waybill',
      enforce: 'post',
      async configResolved(config) {
        ;(await session()).configure(config, this?.meta?.viteVersion)
      },
      // Only Rollup and Rolldown themselves come here without `configResolved`.
      async options() {
        if (!loading) (await import('./session.ts')).wrongImport('vite')
      },
      applyToEnvironment: async (environment) => (await session()).pluginFor(environment),
      buildApp: { order: 'post', handler: async (builder) => (await session()).endApp(builder) },
    },
  ]
}

// Listed without being called, the function itself is taken for a plugin.
Object.assign(waybill, {
  async configResolved({ command }: ResolvedConfig) {
    if (command === 'build') (await import('./session.ts')).notCalled()
  },
})

// The second name makes `require` give the function itself.
export { type Options, waybill as default, waybill as 'module.exports' }
