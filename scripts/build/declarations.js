const FOREIGN_IMPORT = /^import .* from "[^.].*$/gm
const PLUGIN_EXPORTS = /^export \{ (.*\b(\w+) as default\b.*) \};?$/m

/** A plugin's declarations for `require`, where the function is the module and the types are its members. */
function asExportAssignment(code) {
  return code.replace(PLUGIN_EXPORTS, (_, list, plugin) => {
    const types = list.split(', ').filter((item) => !item.startsWith(`${plugin} as `))
    const members = `declare namespace ${plugin} {\n  export { ${types.join(', ')} };\n}\n`
    return `${types.length > 0 ? members : ''}export = ${plugin};`
  })
}

/**
 * A plugin that adds NAME.d.ts, for `import`, beside each entry point's NAME.d.cts. Both compile where a bundler,
 * or Node's types, are not installed.
 */
export function declarations() {
  return {
    name: 'declarations',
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
