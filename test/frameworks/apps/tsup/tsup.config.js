import waybill from 'waybill/esbuild'
import options from './options.js'

const { OUT = 'dist', WATCH, LEGACY, SPLIT, FAIL_LATE } = process.env

const config = (format, outDir) => ({
  entry: ['src/index.ts'],
  format,
  dts: true,
  clean: true,
  watch: WATCH ? true : undefined,
  legacyOutput: Boolean(LEGACY),
  outDir,
  esbuildPlugins: [waybill(options)],
  async onSuccess() {
    if (FAIL_LATE) throw new Error('Out of ink')
  },
})

export default SPLIT
  ? ['esm', 'cjs'].map((format) => config(format, `${OUT}/${format}`))
  : config(LEGACY ? 'esm' : ['esm', 'cjs'], OUT)
