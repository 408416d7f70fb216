/* `npm run build`: bundles the packages and their libraries into dist/. It prints only errors, since `npm pack --json` runs it too. */
import { execSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

const path = (relative) => fileURLToPath(new URL(`../${relative}`, import.meta.url))

// `npm pack` in a fresh clone, and an install from a git URL, come here before the workspace is installed.
if (!existsSync(path('packages/cli/node_modules'))) {
  execSync('npm run setup -- --ignore-scripts --prod=false --filter waybill --filter "./packages/*"', {
    cwd: path(''),
    stdio: [0, 2, 2],
  })
}

const { bundle } = await import('./build/bundle.js')
await bundle(path)
