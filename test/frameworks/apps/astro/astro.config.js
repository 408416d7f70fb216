import { writeFileSync } from 'node:fs'
import waybill from 'waybill/astro'
import vitePlugin from 'waybill/vite'
import options from './options.js'

const late = {
  name: 'late',
  hooks: {
    'astro:build:done'({ dir }) {
      if (process.env.FAIL_LATE) throw new Error('Out of ink')
      writeFileSync(new URL('late.txt', dir), 'late')
    },
  },
}

const server = process.env.CLIENT && {
  output: 'server',
  adapter: (await import('@astrojs/node')).default({ mode: 'standalone' }),
  build: { client: process.env.CLIENT },
}

export default process.env.AS_PLUGIN
  ? { vite: { plugins: [vitePlugin()] } }
  : { outDir: process.env.OUT, integrations: [waybill(options), late], ...server }
