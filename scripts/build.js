/* `npm run build`: bundles the packages and their libraries into dist/. It prints only errors, since `npm pack --json` runs it too. */
import { execSync } from 'node:child_process'
import { existsSync, readdirSync } from 'node:fs'
import { rm } from 'node:fs/promises'
import { fileURLToPath } from 'node:url'

const path = (relative) => fileURLToPath(new URL(`../${relative}`, import.meta.url))

// `npm pack` in a fresh clone, and an install from a git URL, come here before the workspace is installed.
const isFresh = !existsSync(path('packages/cli/node_modules'))
if (isFresh) {
  execSync('npm run setup -- --ignore-scripts --prod=false --filter waybill --filter "./packages/*"', {
    cwd: path(''),
    stdio: [0, 2, 2],
  })
}

const { bundle } = await import('./build/bundle.js')
await bundle(path)

// Bun builds a git dependency where it is installed. The build's own tools must not stay in the user's project.
if (isFresh && /[\\/]node_modules[\\/]/.test(path(''))) {
  for (const folder of ['.', ...readdirSync(path('packages')).map((name) => `packages/${name}`)]) {
    // Windows does not delete the bundler's native code while it is loaded.
    await rm(path(`${folder}/node_modules`), { recursive: true, force: true }).catch(() => {})
  }
}
