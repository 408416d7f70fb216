import type { Host } from './host.ts'
import * as recognise from './recognise.ts'

const IN_VITE = 'vite: { plugins: [waybill()] }'

/** Every host that Waybill knows. A new one needs a row here, and an app in test/frameworks. */
export const HOSTS: Record<string, Host> = {
  'react-router': {
    title: 'React Router',
    vite: recognise.reactRouter,
    setup: {
      dependency: '@react-router/dev',
      command: 'react-router',
      config: 'vite.config',
      entry: 'vite',
      use: ['plugins: [reactRouter(), waybill()]'],
      dir: 'build',
    },
  },
  nuxt: {
    title: 'Nuxt',
    vite: recognise.nuxt,
    setup: {
      dependency: 'nuxt',
      command: 'nuxt',
      config: 'nuxt.config',
      entry: 'vite',
      use: [IN_VITE],
      dir: '.output',
    },
  },
  sveltekit: {
    title: 'SvelteKit',
    vite: recognise.svelteKit,
    setup: {
      dependency: '@sveltejs/kit',
      config: 'vite.config',
      entry: 'vite',
      use: ['plugins: [sveltekit(), waybill()]'],
      dir: 'build',
    },
  },
  astro: {
    title: 'Astro',
    vite: recognise.astro,
    setup: {
      dependency: 'astro',
      command: 'astro',
      config: 'astro.config',
      entry: 'astro',
      use: ['integrations: [waybill()]'],
      dir: 'dist',
      dirKey: 'outDir',
    },
  },
  next: {
    title: 'Next',
    webpack: recognise.next,
    setup: {
      dependency: 'next',
      command: 'next',
      config: 'next.config',
      use: ['"build": "next build && waybill pack"'],
      dir: 'out',
      dirKey: 'distDir',
    },
  },
  vitepress: {
    title: 'VitePress',
    vite: recognise.vitePress,
    setup: {
      dependency: 'vitepress',
      command: 'vitepress',
      config: '.vitepress/config',
      entry: 'vite',
      use: [IN_VITE],
      dir: '.vitepress/dist',
      dirKey: 'outDir',
    },
  },
  wxt: {
    title: 'WXT',
    vite: recognise.wxt,
    setup: {
      dependency: 'wxt',
      command: 'wxt',
      config: 'wxt.config',
      entry: 'vite',
      use: ['vite: () => ({ plugins: [waybill()] })'],
      dir: '.output/chrome-mv3',
    },
  },
  'electron-vite': {
    title: 'electron-vite',
    vite: recognise.electronVite,
    setup: {
      dependency: 'electron-vite',
      command: 'electron-vite',
      config: 'electron.vite.config',
      entry: 'vite',
      use: ['main', 'preload', 'renderer'].map((part) => `${part}: { plugins: [waybill()] },`),
      dir: 'out',
    },
  },
  crxjs: {
    // It does all its work inside one Vite build.
    title: 'CRXJS',
    setup: {
      dependency: '@crxjs/vite-plugin',
      config: 'vite.config',
      entry: 'vite',
      use: ['plugins: [crx({ manifest }), waybill()]'],
      dir: 'dist',
      dirKey: 'outDir',
    },
  },
  tsup: {
    title: 'tsup',
    esbuild: recognise.tsup,
    ifUnused: recognise.unusedByTsup,
    setup: {
      dependency: 'tsup',
      command: 'tsup',
      config: 'tsup.config',
      entry: 'esbuild',
      use: ['esbuildPlugins: [waybill()]'],
      dir: 'dist',
      dirKey: 'outDir',
    },
  },
  rsbuild: {
    title: 'Rsbuild',
    webpack: recognise.rsbuild,
    setup: {
      dependency: '@rsbuild/core',
      command: 'rsbuild',
      config: 'rsbuild.config',
      entry: 'rspack',
      use: ['tools: { rspack: { plugins: [waybill()] } }'],
      dir: 'dist',
      dirKey: 'distPath',
    },
  },
  'rollup-command': { title: 'Rollup', rollup: recognise.rollupCommand },
}
