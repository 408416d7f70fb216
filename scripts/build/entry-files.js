import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

const HEADER =
  '// Written by `npm run build`, and kept in git so that an install that was not built can say so.'

const load = (target, name, member) => `try {
  ${target} = require('../dist/${name}.cjs')${member}
} catch (thrown) {
  throw require('./unbuilt.cjs')(thrown)
}`

/** A plugin is a default export, which `require` gives as the function itself. */
function filesOf(name, exported) {
  const isPlugin = exported.includes('default')
  const member = isPlugin ? '.default' : ''
  const exports = isPlugin
    ? 'export default built'
    : `export const {\n${exported
        .toSorted()
        .map((one) => `  ${one},\n`)
        .join('')}} = built`
  return {
    [`${name}.cjs`]: `${HEADER}\n${load('module.exports', name, member)}\n`,
    [`${name}.js`]: `${HEADER}
import { createRequire } from 'node:module'

const require = createRequire(import.meta.url)
let built
${load('built', name, member)}

${exports}
`,
  }
}

/** Vite's dev server loads the plugin too, and should read one file for it. So that file holds the plugin's few lines. */
const viteModule = ({ code }) => `${HEADER}
import { createRequire } from 'node:module'

function requireBuilt(file) {
  const require = createRequire(import.meta.url)
  try {
    return require(\`../dist/\${file}\`)
  } catch (thrown) {
    throw require('./unbuilt.cjs')(thrown)
  }
}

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
