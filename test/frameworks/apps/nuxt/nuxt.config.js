import waybill from 'waybill/vite'
import options from './options.js'

export default {
  compatibilityDate: '2026-01-01',
  telemetry: false,
  experimental: { buildCache: Boolean(process.env.BUILD_CACHE) },
  vite: { plugins: [waybill(options)] },
  nitro: process.env.OUT ? { output: { dir: process.env.OUT } } : {},
  hooks: {
    'nitro:build:public-assets'() {
      if (process.env.FAIL_LATE) throw new Error('Out of ink')
    },
  },
}
