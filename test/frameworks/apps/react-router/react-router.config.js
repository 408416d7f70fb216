import { writeFileSync } from 'node:fs'

export default {
  ssr: !process.env.SPA,
  buildDirectory: process.env.OUT ?? 'build',
  future: { v8_viteEnvironmentApi: Boolean(process.env.ENVIRONMENTS) },
  buildEnd({ reactRouterConfig }) {
    if (process.env.FAIL_LATE) throw new Error('Out of ink')
    writeFileSync(`${reactRouterConfig.buildDirectory}/late.txt`, 'late')
  },
}
