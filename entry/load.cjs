const { existsSync } = require('node:fs')
const { join } = require('node:path')

const MESSAGE = `Waybill is installed but not built: the package manager did not run its "prepare" script.
  Remove it, and install it again with that script allowed:
    npm   without --ignore-scripts
    pnpm  pnpm add -D --allow-build=waybill@URL#COMMIT URL#COMMIT
    Bun   bun add -d --trust URL
  Or install the tarball that \`npm pack\` makes in a clone. In a clone, run \`npm run build\`.`

/** Loads a file of dist/. Node's own error would not say why it is missing. */
module.exports = function load(file) {
  try {
    return require(`../dist/${file}`)
  } catch (thrown) {
    if (existsSync(join(__dirname, '../dist/cli.cjs'))) throw thrown
    throw Object.assign(new Error(MESSAGE), { code: 'WAYBILL_NOT_BUILT' })
  }
}
