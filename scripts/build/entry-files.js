import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

const HEADER =
  '// Written by `npm run build`, and kept in git so that an install that was not built can say so.'

const MODULE_HEADER = `${HEADER}
import { createRequire } from 'node:module'

const requireBuilt = (file) => createRequire(import.meta.url)('./load.cjs')(file)`

/** A plugin is a default export, which `require` gives as the function itself. */
function filesOf(name, exported) {
  const isPlugin = exported.includes('default')
  const call = `('${name}.cjs')${isPlugin ? '.default' : ''}`
  const names = exported.toSorted().map((one) => `  ${one},\n`)
  const target = isPlugin ? 'export default' : `export const {\n${names.join('')}} =`
  // An `import` of CommonJS, which jiti makes under Yarn's Plug'n'Play, sees only names that are spelled out.
  const commonJs = isPlugin
    ? `module.exports = require('./load.cjs')${call}\n`
    : `const built = require('./load.cjs')${call}\n${exported
        .toSorted()
        .map((one) => `exports.${one} = built.${one}\n`)
        .join('')}`
  return {
    [`${name}.cjs`]: `${HEADER}\n${commonJs}`,
    [`${name}.js`]: `${MODULE_HEADER}\n${target} requireBuilt${call}\n`,
  }
}

/** Vite's dev server loads the plugin too, and should read one file for it. So that file holds the plugin's few lines. */
const viteModule = ({ code }) => `${MODULE_HEADER}
const exports = {}
${code.replaceAll('require("./', 'requireBuilt("')}
export default exports.default
`

/** A plugin that writes into `folder` what `import` and `require` find for each entry point. Both load the same code. */
export function entryFiles(names, folder) {
  return {
    name: 'entry-files',
    writeBundle(_, chunks) {
      const files = names.flatMap((name) => Object.entries(filesOf(name, chunks[`${name}.cjs`].exports)))
      for (const [name, text] of new Map([...files, ['vite.js', viteModule(chunks['vite.cjs'])]])) {
        const file = join(folder, name)
        if (!existsSync(file) || readFileSync(file, 'utf8') !== text) writeFileSync(file, text)
      }
    },
  }
}
