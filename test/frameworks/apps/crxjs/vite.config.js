import { crx } from '@crxjs/vite-plugin'
import waybill from 'waybill/vite'
import options from './options.js'

const manifest = {
  manifest_version: 3,
  name: 'Atlas',
  version: '2.4.0',
  background: { service_worker: 'src/background.js', type: 'module' },
}
const failing = {
  name: 'failing',
  closeBundle() {
    if (process.env.FAIL_LATE) throw new Error('Out of ink')
  },
}

export default { plugins: [crx({ manifest }), waybill(options), failing], build: { outDir: process.env.OUT } }
