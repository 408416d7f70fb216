import { fileURLToPath } from 'node:url'
import type { Options } from '@waybill/unplugin/options'

/** The part of Astro's `AstroIntegration` that is used here, so that the types need no Astro. */
interface Integration {
  name: string
  hooks: {
    'astro:config:setup'?(context: { command: string; updateConfig(config: object): unknown }): void
  }
}

interface AstroConfig {
  root: URL
  outDir: URL
  build: { client: URL; server: URL }
  adapter?: { name: string }
}

type Logger = Record<'info' | 'warn' | 'error', (text: string) => void>

/** Other adapters, such as Vercel's and Netlify's, make their finished output somewhere else. */
const IN_OUT_DIR = ['@astrojs/node', '@astrojs/cloudflare']

function packing(options: Options): object {
  let config: AstroConfig
  let mode: string | undefined
  const noteMode = {
    name: 'waybill:mode',
    configResolved(vite: { command: string; mode: string }) {
      if (vite.command === 'build') mode = vite.mode
    },
  }

  async function pack({ logger }: { logger: Logger }): Promise<void> {
    const { expectBuild, finishBuild, startBuild } = await import('@waybill/unplugin/record')
    const [cwd, dir] = [fileURLToPath(config.root), fileURLToPath(config.outDir)]
    const { withParts } = await import('@waybill/unplugin/on-disk')
    // Without an adapter, everything ends up in `outDir`.
    const parts = config.adapter
      ? [config.build.client, config.build.server].map((url) => fileURLToPath(url))
      : []
    const unsure = config.adapter && !IN_OUT_DIR.includes(config.adapter.name)
    const build = expectBuild({
      plugin: { options, cwd, mode },
      key: dir,
      log: logger,
      watching: false,
      host: { id: `astro\0${cwd}`, title: 'Astro', dirs: () => withParts(dir, parts), unsure },
    })
    startBuild(build)
    build.outputs = [{ dir, files: [] }]
    await finishBuild(build)
  }

  const hooks = {
    'astro:config:done'(context: { config: AstroConfig }) {
      config = context.config
    },
    'astro:build:done': pack,
  }
  return { integrations: [{ name: 'waybill', hooks }], vite: { plugins: [noteMode] } }
}

/** Packs Astro's output once `astro build` has succeeded. It goes in `integrations`. */
function waybill(options: Options = {}): Integration {
  return {
    name: 'waybill:setup',
    hooks: {
      // An integration that is added now comes last, after those that write a sitemap or a search index.
      'astro:config:setup'({ command, updateConfig }) {
        if (command === 'build') updateConfig(packing(options))
      },
    },
  }
}

// The second name makes `require` give the function itself.
export { type Options, waybill as default, waybill as 'module.exports' }
