import { existsSync, readFileSync } from 'node:fs'
import { decodeText } from '../../base/text/decode.ts'

export const SUMS_FILE = 'SHA256SUMS'

/** Hashes in lower-case hex, by path. */
export type Sums = Map<string, string>

const ESCAPES: Record<string, string> = { '\\': '\\\\', '\n': '\\n', '\r': '\\r' }
const UNESCAPES: Record<string, string> = { '\\\\': '\\', '\\n': '\n', '\\r': '\r' }

/** The lines that `sha256sum` writes, sorted by path. */
export function formatSums(sums: Sums): string {
  const line = (path: string): string => {
    const escaped = path.replace(/[\\\n\r]/g, (character) => ESCAPES[character] ?? character)
    return `${escaped === path ? '' : '\\'}${sums.get(path)}  ${escaped}\n`
  }
  return [...sums.keys()].sort().map(line).join('')
}

// Without the `i` flag, with which `.` takes a millisecond to compile.
const GNU_LINE = /^\s*(?<escaped>\\?)(?<hash>[0-9a-fA-F]{64})[ \t][ *]?(?<path>.+)$/s
const BSD_LINE = /^\s*(?<escaped>\\?)[Ss][Hh][Aa]2?-?256 ?\((?<path>.+)\) ?= ?(?<hash>[0-9a-fA-F]{64})\s*$/s

/** Reads GNU and BSD lines, and skips all others. */
export function parseSums(text: string): Sums {
  const sums: Sums = new Map()
  for (const line of text.split(/\r\n|\r|\n/)) {
    const { escaped, hash, path } = (GNU_LINE.exec(line) ?? BSD_LINE.exec(line))?.groups ?? {}
    if (hash === undefined || path === undefined) continue
    const plain = escaped ? path.replace(/\\[\\nr]/g, (pair) => UNESCAPES[pair] ?? pair) : path
    sums.set(plain.replace(/^\.\//, ''), hash.toLowerCase())
  }
  return sums
}

/** The sums in a file, or none if there is no such file. */
export function readSums(file: string): Sums {
  return existsSync(file) ? parseSums(decodeText(readFileSync(file)).text) : new Map()
}
