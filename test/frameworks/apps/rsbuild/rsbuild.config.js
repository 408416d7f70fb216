import waybill from 'waybill/rspack'
import options from './options.js'

const out = process.env.OUT ?? 'dist'
const failing = {
  name: 'failing',
  setup: (api) =>
    api.onAfterBuild(() => {
      if (process.env.FAIL_LATE) throw new Error('Out of ink')
    }),
}

export default {
  plugins: [failing],
  environments: {
    web: { output: { distPath: { root: out } } },
    node: { output: { target: 'node', distPath: { root: `${out}/server` } } },
  },
  tools: { rspack: { plugins: [waybill(options)] } },
}
