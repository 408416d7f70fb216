import { createRequire } from 'node:module'
import type { Minimatch } from 'minimatch'

/** Globs as one test. This is the only place that gives a glob its meaning. */
export interface Globs {
  /** Whether a pattern matches the path, or spells out a folder above it. */
  matches(path: string): boolean
  /** Whether a pattern spells the path out, with no wildcard. */
  names(path: string): boolean
  /** Whether anything inside the folder could match. */
  reaches(folder: string): boolean
}

const require = createRequire(import.meta.url)

const OPTIONS = { dot: true, nocomment: true, nonegate: true, platform: 'linux' } as const

function compile(pattern: string): Minimatch {
  // Loaded here because the usual pack, of a whole folder, has no pattern.
  const { Minimatch } = require('minimatch') as typeof import('minimatch')
  return new Minimatch(pattern, OPTIONS)
}

export function compileGlobs(patterns: readonly string[]): Globs {
  const tidy = patterns.map((pattern) => pattern.replace(/^(\.\/)+|\/+$/g, ''))
  const globs = tidy.map(compile)
  // A pattern also stands for the path spelled like it, so that `pages/[id].js` finds that file.
  const literals = new Set(tidy)
  for (const parts of globs.flatMap((glob) => glob.set)) {
    if (parts.every((part) => typeof part === 'string')) literals.add(parts.join('/'))
  }
  const spelledOut = [...literals]
  const withinLiteral = (path: string): boolean =>
    spelledOut.some((literal) => literal === '.' || path === literal || path.startsWith(`${literal}/`))

  return {
    matches: (path) => withinLiteral(path) || globs.some((glob) => glob.match(path)),
    names: (path) => literals.has(path),
    reaches: (folder) =>
      withinLiteral(folder) ||
      spelledOut.some((literal) => literal.startsWith(`${folder}/`)) ||
      globs.some((glob) => glob.match(folder, true)),
  }
}

/** Parts a list of globs into those that select and those that, starting with `!`, deselect. */
export function splitNegated(patterns: readonly string[]): { wanted: string[]; unwanted: string[] } {
  const negated = (pattern: string): boolean => pattern.startsWith('!') && !pattern.startsWith('!(')
  const wanted = patterns.filter((pattern) => !negated(pattern))
  return { wanted, unwanted: patterns.filter(negated).map((pattern) => pattern.slice(1)) }
}

/** Makes text match only itself when it is put into a glob. */
export function escapeGlob(text: string): string {
  return text.replace(/[\\*?[\]{}()!]/g, '\\$&')
}
