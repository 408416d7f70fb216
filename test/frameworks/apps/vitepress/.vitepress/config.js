import waybill from 'waybill/vite'
import options from '../options.js'

export default {
  outDir: process.env.OUT,
  sitemap: { hostname: 'https://example.com' },
  vite: { plugins: [waybill(options)] },
  buildEnd() {
    if (process.env.FAIL_LATE) throw new Error('Out of ink')
  },
}
