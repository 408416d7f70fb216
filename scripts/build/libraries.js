import { join, relative } from 'node:path'
import { minifySync } from 'rolldown/utils'
import { NOTICES } from './notices.js'

const PACKAGE_FOLDER = /^.*node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+)/

/**
 * A plugin that notes each library of which something reaches dist/, in `folders`. A chunk names
 * its libraries in its first line. One that is largely libraries is minified; the rest stay readable.
 */
export function bundledLibraries(root) {
  // Relative to the root, which itself lies in a node_modules when Bun builds it.
  const libraryOf = (file) =>
    file.startsWith('\0') ? undefined : PACKAGE_FOLDER.exec(relative(root, file))?.slice(0, 2)
  const folders = new Set()
  const plugin = {
    name: 'bundled-libraries',
    generateBundle(_, files) {
      for (const file of Object.values(files)) {
        const modules = Object.entries(file.modules ?? {}).filter(
          ([, { renderedLength }]) => renderedLength > 0,
        )
        const libraries = new Map(
          (file.originalFileNames ?? modules.map(([id]) => id)).map(libraryOf).filter(Boolean),
        )
        for (const folder of libraries.keys()) folders.add(join(root, folder))
        if (file.type === 'asset' || libraries.size === 0) continue
        const foreign = modules.filter(([id]) => libraryOf(id))
        const share =
          foreign.reduce((sum, [, { renderedLength }]) => sum + renderedLength, 0) / file.code.length
        const code = share > 0.3 ? minified(file) : file.code
        file.code = `// Includes ${[...new Set(libraries.values())].sort().join(', ')}: see ${NOTICES}\n${code}`
      }
    },
  }
  return { plugin, folders }
}

function minified({ fileName, code }) {
  // Libraries tell errors and nodes apart by their classes' names.
  const result = minifySync(fileName, code, { compress: false, mangle: { keepNames: true } })
  if (result.errors.length > 0) throw new Error(`${fileName}: ${result.errors[0].message}`)
  return `${result.code}\n`
}
