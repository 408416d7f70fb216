import { join, relative } from 'node:path'
import { minifySync } from 'rolldown/utils'
import { NOTICES } from './notices.js'

const PACKAGE_FOLDER = /^.*node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+)/

/** One library file in a chunk, as Rolldown marks it. */
const LIBRARY_REGION = /^\/\/#region (?!\\0)\S*node_modules\/.*\n([\s\S]*?)^\/\/#endregion$/gm

function minified(region, code) {
  // Libraries tell errors and nodes apart by their classes' names. Top-level names are shared with the chunk.
  const options = { module: false, compress: false, mangle: { keepNames: true, toplevel: false } }
  const result = minifySync('library.js', code, options)
  return result.errors.length > 0 ? region : result.code
}

/**
 * A plugin that notes in `folders` each library of which something reaches dist/. A chunk names its libraries in
 * its first line. They are minified, but Waybill's own code is not: Node prints the line of an uncaught error.
 */
export function bundledLibraries(root) {
  const folders = new Set()
  const plugin = {
    name: 'bundled-libraries',
    generateBundle(_, files) {
      for (const file of Object.values(files)) {
        const sources =
          file.originalFileNames ??
          file.moduleIds.filter((id) => !id.startsWith('\0') && file.modules[id]?.renderedLength > 0)
        // Relative to the root, which itself lies in a node_modules when Bun builds it.
        const libraries = sources.map((source) => PACKAGE_FOLDER.exec(relative(root, source))).filter(Boolean)
        for (const [folder] of libraries) folders.add(join(root, folder))
        if (file.type === 'asset' || libraries.length === 0) continue
        const names = [...new Set(libraries.map(([, name]) => name.replace('\\', '/')))].sort()
        file.code = `// Includes ${names.join(', ')}: see ${NOTICES}\n${file.code.replace(LIBRARY_REGION, minified)}`
      }
    },
  }
  return { plugin, folders }
}
