// Written by `npm run build`, and kept in git so that an install that was not built can say so.
import { createRequire } from 'node:module'

const require = createRequire(import.meta.url)
let built
try {
  built = require('../dist/index.cjs')
} catch (thrown) {
  throw require('./unbuilt.cjs')(thrown)
}

export const {
  WaybillError,
  convertXip,
  defineConfig,
  diff,
  diffEasyExtension,
  gulpTask,
  importEvolution,
  inspect,
  installEasyExtension,
  listEasyExtensions,
  pack,
  publish,
  runTargets,
  uninstallEasyExtension,
  unpack,
  verify,
} = built
