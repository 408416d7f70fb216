import { hash } from 'node:crypto'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { fail } from '../../base/diagnostics/diagnostic.ts'
import { messageOf } from '../../base/diagnostics/system-error.ts'
import { displayPath } from '../../base/paths.ts'
import type { DecodedText } from '../../base/text/decode.ts'
import { cacheDir } from '../../io/files/user-dirs.ts'

/** Node loads these by itself, without the time that a transpiler takes to start. */
function isNative(file: string, { encoding }: DecodedText): boolean {
  return encoding === 'utf-8' && /\.[cm]js$/.test(file)
}

async function transpile(file: string, source: DecodedText): Promise<unknown> {
  const { createJiti } = await import('jiti')
  // Its cache would be in the project's node_modules, which a dry run must leave as it is.
  const fsCache = join(cacheDir(), 'configs-1')
  const jiti = createJiti(file, { fsCache, moduleCache: false, interopDefault: false })
  return jiti.evalModule(source.text, { filename: file, async: true, forceTranspile: true })
}

async function evaluate(file: string, source: DecodedText): Promise<unknown> {
  if (!isNative(file, source)) return transpile(file, source)
  // Both module caches are bypassed, so that watch mode sees an edited config.
  delete createRequire(file).cache[file]
  try {
    return await import(`${pathToFileURL(file)}?${hash('sha256', source.text)}`)
  } catch (thrown) {
    // Node does not say where a module's syntax is wrong. The transpiler does.
    if (thrown instanceof SyntaxError && positionIn(file, thrown) === '') return transpile(file, source)
    throw thrown
  }
}

/** The line and column in `file` that an error mentions, in its message or its stack. */
function positionIn(file: string, thrown: unknown): string {
  const trace = thrown instanceof Error ? `${thrown.message}\n${thrown.stack}` : ''
  const after = trace.split(file).slice(1)
  return after.map((rest) => /^(?:\?\w+)?(:\d+(?::\d+)?)/.exec(rest)?.[1]).find(Boolean) ?? ''
}

/** Runs a JavaScript or TypeScript config, and returns its default export. */
export async function importConfig(file: string, source: DecodedText): Promise<unknown> {
  try {
    const module = (await evaluate(file, source)) as {
      default?: unknown
      [Symbol.toStringTag]?: string
      __esModule?: true
    }
    const isModule = module?.__esModule || module?.[Symbol.toStringTag] === 'Module'
    // `module.exports` left as it started means that nothing was exported.
    const exported = await (isModule ? module.default : module)
    return /\bexports?\b/.test(source.text) ? exported : undefined
  } catch (thrown) {
    const [cause] = messageOf(thrown).split('\n')
    const place = displayPath(file) + positionIn(file, thrown)
    return fail(
      'config/load-failed',
      place,
      `The config could not be loaded: ${cause?.trim()}`,
      'Fix the file.',
    )
  }
}
