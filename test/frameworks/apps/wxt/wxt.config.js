import waybill from 'waybill/vite'
import options from './options.js'

export default {
  outDir: process.env.OUT,
  vite: () => ({ plugins: [waybill(options)] }),
  hooks: {
    'build:done'() {
      if (process.env.FAIL_LATE) throw new Error('Out of ink')
    },
  },
}
