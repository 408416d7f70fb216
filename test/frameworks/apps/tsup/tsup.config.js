import waybill from 'waybill/esbuild'
import options from './options.js'

export default {
  entry: ['src/index.ts'],
  format: ['esm', 'cjs'],
  dts: true,
  clean: true,
  watch: process.env.WATCH ? true : undefined,
  outDir: process.env.OUT ?? 'dist',
  esbuildPlugins: [waybill(options)],
  async onSuccess() {
    if (process.env.FAIL_LATE) throw new Error('Out of ink')
  },
}
