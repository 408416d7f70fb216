/* Plugins that give each entry point to both `import` and `require`, over one copy of the code. */

/**
 * An entry point's CommonJS as an ES module. It is a copy and not a wrapper, so that Vite's dev server loads one
 * file. The chunks that it requires are shared.
 */
function asModule({ code, exports }) {
  const names = exports.includes('default')
    ? `const waybill = exports.default\nexport { waybill as default, waybill as 'module.exports' }`
    : `export const { ${exports.join(', ')} } = exports`
  return `import { createRequire } from 'node:module'
const exports = {}
;((require) => {
const __filename = require('node:url').fileURLToPath(import.meta.url)
${code}
})(createRequire(import.meta.url))
${names}
`
}

/** Adds NAME.js beside each NAME.cjs, and makes `require` of a plugin give the function itself. */
export function bothModuleSystems(names) {
  return {
    name: 'both-module-systems',
    generateBundle(_, files) {
      for (const name of names) {
        const entry = files[`${name}.cjs`]
        this.emitFile({ type: 'asset', fileName: `${name}.js`, source: asModule(entry) })
        if (entry.exports.includes('default')) entry.code += 'module.exports = exports.default;\n'
      }
    },
  }
}

const FOREIGN_IMPORT = /^import .* from "[^.].*$/gm
const PLUGIN_EXPORTS = /^export \{ (.*\b(\w+) as default\b.*) \};?$/m

/** A plugin's declarations for `require`, where the function is the module and the types are its members. */
function asExportAssignment(code) {
  return code.replace(PLUGIN_EXPORTS, (_, list, plugin) => {
    const types = list.split(', ').filter((item) => !item.startsWith(`${plugin} as `))
    return `declare namespace ${plugin} {\n  export { ${types.join(', ')} };\n}\nexport = ${plugin};`
  })
}

/** Adds NAME.d.ts beside each NAME.d.cts. Both compile where a bundler, or Node's types, are not installed. */
export function bothModuleSystemsTypes() {
  return {
    name: 'both-module-systems-types',
    generateBundle: {
      order: 'post',
      handler(_, files) {
        for (const file of Object.values(files).filter(({ fileName }) => fileName.endsWith('.d.cts'))) {
          const code = file.code
            .replace(FOREIGN_IMPORT, '// @ts-ignore It may not be installed.\n$&')
            // TypeScript before 5.6 cannot parse this name.
            .replace(/, \w+ as "module\.exports"/, '')
          if (file.isEntry) {
            this.emitFile({ type: 'asset', fileName: file.fileName.replace(/cts$/, 'ts'), source: code })
          }
          file.code = asExportAssignment(code)
        }
      },
    },
  }
}
