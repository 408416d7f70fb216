import { readFileSync } from 'node:fs'
import { createRequire, isBuiltin } from 'node:module'
import { basename } from 'node:path'

/** `require('name')` and `createRequire(import.meta.url)('name')`, which load a library when it is first needed. */
const LAZY_REQUIRE = /(?<=\b(?:_*require|createRequire\(import\.meta\.url\))\()(['"])([^'"]+)\1(?=\))/g

const WASM_PATH = /(['"])([\w@./-]+\.wasm)\1/g

/** jiti ships these bundled and minified. Bundling them again would only slow the build. */
const PREBUILT = /[\\/]jiti[\\/]dist[\\/]\w+\.cjs$/

const LAZY = '\0lazy:'

/** A file's full path, as Node would find it from `importer`. */
function find(specifier, importer) {
  try {
    return createRequire(importer).resolve(specifier)
  } catch {
    return undefined
  }
}

/**
 * A plugin for what the code loads by name while it runs, which a bundler does not follow. Each library that
 * comes through `createRequire`, and each WebAssembly file, gets a file in dist/, and the name is rewritten.
 * `peers` are left for the user's project to provide.
 */
export function runTimeFiles(peers) {
  const emitted = new Map()
  const libraries = new Map()

  function once(file, emit) {
    if (!emitted.has(file)) emitted.set(file, emit())
    return `./${emitted.get(file)}`
  }

  const copy = (context, file) =>
    once(file, () => {
      const fileName = basename(file)
      context.emitFile({ type: 'asset', fileName, originalFileName: file, source: readFileSync(file) })
      return fileName
    })

  const library = (context, file, specifier) =>
    once(file, () => {
      const fileName = `lib-${specifier.replace(/\W+/g, '-')}.cjs`
      libraries.set(LAZY + specifier, file)
      context.emitFile({ type: 'chunk', id: LAZY + specifier, fileName })
      return fileName
    })

  return {
    name: 'run-time-files',
    resolveId: {
      filter: { id: [/^\0lazy:/, /\/dist\/\w+\.cjs$/] },
      handler(id, importer) {
        if (id.startsWith(LAZY)) return id
        const file = find(id, importer) ?? ''
        return PREBUILT.test(file) ? { id: copy(this, file), external: 'absolute' } : null
      },
    },
    load: {
      filter: { id: /^\0lazy:/ },
      handler: (id) => `module.exports = require(${JSON.stringify(libraries.get(id))})`,
    },
    transform: {
      filter: { id: { exclude: /^\0/ }, code: /createRequire\(|\.wasm['"]/ },
      handler(source, id) {
        const code = source.replace(WASM_PATH, (literal, _, name) => {
          const file = find(name, id) ?? find(`./${name}`, id)
          return file ? `'${copy(this, file)}'` : literal
        })
        if (!code.includes('createRequire(import.meta.url)')) return code
        return code.replace(LAZY_REQUIRE, (literal, _, name) => {
          if (isBuiltin(name) || peers.some((peer) => `${name}/`.startsWith(`${peer}/`))) return literal
          const file = find(name, id) ?? this.error(`Cannot find "${name}" from ${id}.`)
          return `'${PREBUILT.test(file) ? copy(this, file) : library(this, file, name)}'`
        })
      },
    },
  }
}
