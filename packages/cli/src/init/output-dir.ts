import { posix } from 'node:path'
import { commonFolder, normalizePath, parentOf, pathError } from '@waybill/core/base'
import { TOOLS } from './tools.ts'

const QUOTED = /['"`][^'"`$\n]+['"`]/.source
/** A quoted path, or a call such as `resolve(__dirname, 'a', 'b')`. */
const VALUE = String.raw`${QUOTED}|[\w.]+\((?:[\w.]+(?:\(\))?,\s*)?${QUOTED}(?:,\s*${QUOTED})*\)`

function folderOf(option: string, path: string): string {
  return normalizePath(/file$|^o$/.test(option) ? parentOf(path) : path)
}

function fromScript(script: string, tool: string, flags: string[]): string[] {
  const pattern = new RegExp(String.raw`\s--?(${flags.join('|')})[=\s]+("[^"]+"|'[^']+'|\S+)`, 'g')
  return script
    .split(/[&|;]+/)
    .filter((command) => command.split(/\s+/).includes(tool))
    .flatMap((command) => [...command.matchAll(pattern)])
    .map(([, flag = '', path = '']) => folderOf(flag, path.replace(/^["']|["']$/g, '')))
}

/** A plugin's own `outDir` or `path` is not the build's. */
function withoutPlugins(source: string): string {
  const list = /\bplugins\s*:\s*\[/.exec(source)
  if (!list) return source
  let end = list.index + list[0].length
  for (let depth = 1; depth > 0 && end < source.length; end++)
    depth += Number(source[end] === '[') - Number(source[end] === ']')
  return source.slice(0, list.index) + withoutPlugins(source.slice(end))
}

function fromConfig(source: string, keys: string[]): string[] {
  const pattern = new RegExp(String.raw`\b(${keys.join('|')})\s*:\s*(${VALUE})\s*[,}\n]`, 'g')
  const code = withoutPlugins(source.replace(/^\s*\/\/.*$/gm, ''))
  return [...code.matchAll(pattern)].map(([, key = '', value = '']) => {
    const parts = value.match(new RegExp(QUOTED, 'g')) ?? []
    return folderOf(key, posix.join(...parts.map((quoted) => quoted.slice(1, -1))))
  })
}

/**
 * The one folder in the project that holds all that the build script, or else the tool's config, names as
 * output. The config is only read, not run, so a path that it computes is not found.
 */
export function statedOutputDir(tool: string, script: string, source: string): string | undefined {
  const output = TOOLS[tool]?.output
  if (!output) return undefined
  const flagged = fromScript(script, TOOLS[tool]?.command ?? 'vite', output.flags)
  const dirs = flagged.length > 0 ? flagged : fromConfig(source, output.keys)
  if (dirs.length === 0 || dirs.some(pathError)) return undefined
  const common = commonFolder(dirs)
  return common === '.' ? undefined : common
}
