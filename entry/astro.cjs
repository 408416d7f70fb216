// Written by `npm run build`, and kept in git so that an install that was not built can say so.
try {
  module.exports = require('../dist/astro.cjs').default
} catch (thrown) {
  throw require('./unbuilt.cjs')(thrown)
}
