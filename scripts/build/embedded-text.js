import { readFileSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { failOnUnresolved } from './unresolved.js'

const QUERY = /\?(raw|script)$/
const PREFIX = '\0embedded:'

async function browserScript(input, plugins) {
  const { build } = await import('rolldown')
  const { output } = await build({
    input,
    platform: 'browser',
    plugins,
    onLog: failOnUnresolved,
    write: false,
    output: { format: 'iife', minify: true },
  })
  return output[0].code
}

/**
 * A plugin, for the build and for Vitest, that imports text: `./page.css?raw` is the file as it is, and
 * `./page.ts?script` is the file bundled for a browser, by a build that has `plugins`.
 */
export function embeddedText(plugins = []) {
  return {
    name: 'embedded-text',
    enforce: 'pre',
    resolveId: {
      filter: { id: QUERY },
      // The extension keeps other plugins from taking the result for CSS or TypeScript.
      handler: (id, importer) => `${PREFIX}${resolve(dirname(importer), id).replace(QUERY, '.$1.js')}`,
    },
    load: {
      filter: { id: /^\0embedded:/ },
      async handler(id) {
        const [, file, kind] = /^(.*)\.(\w+)\.js$/.exec(id.slice(PREFIX.length))
        const text = kind === 'raw' ? readFileSync(file, 'utf8') : await browserScript(file, plugins)
        return `export default ${JSON.stringify(text)}`
      },
    },
  }
}
