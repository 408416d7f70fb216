import node from '@sveltejs/adapter-node'
import staticSite from '@sveltejs/adapter-static'
import { sveltekit } from '@sveltejs/kit/vite'
import waybill from 'waybill/vite'
import options from './options.js'

const out = process.env.OUT ?? 'build'
const chosen = process.env.SERVER ? node({ out }) : staticSite({ pages: out })
const adapter = {
  ...chosen,
  async adapt(builder) {
    await chosen.adapt(builder)
    if (process.env.FAIL_LATE) throw new Error('Out of ink')
  },
}

export default { plugins: [sveltekit({ adapter }), waybill(options)] }
