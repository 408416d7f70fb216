import waybill from 'waybill/vite'
import options from './options.js'

const failing = {
  name: 'failing',
  closeBundle() {
    if (process.env.FAIL_LATE) throw new Error('Out of ink')
  },
}
const part = (name, ...more) => ({
  plugins: process.env.ONLY_MAIN && name !== 'main' ? more : [waybill(options), ...more],
  build: process.env.OUT ? { outDir: `${process.env.OUT}/${name}` } : {},
})

export default { main: part('main'), preload: part('preload'), renderer: part('renderer', failing) }
