// Written by `npm run build`, and kept in git so that an install that was not built can say so.
import { createRequire } from 'node:module'

const require = createRequire(import.meta.url)
let built
try {
  built = require('../dist/rolldown.cjs').default
} catch (thrown) {
  throw require('./unbuilt.cjs')(thrown)
}

export default built
