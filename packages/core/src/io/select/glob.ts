import { createRequire } from 'node:module'
import { ancestorsOf } from '../../base/paths.ts'
import { compose } from '../files/spelling.ts'
import { escapeBrackets, escapeRouteNames } from './brackets.ts'

/** Globs as one test. This is the only place that gives a glob its meaning. */
export interface Globs {
  /** Whether a pattern matches the path, or spells out a folder above it. An empty folder's path ends in a slash. */
  matches(path: string): boolean
  /** Whether a pattern spells the path out, with no wildcard. */
  names(path: string): boolean
  /** Whether anything inside the folder could match. */
  reaches(folder: string): boolean
  /** Only the patterns that start by spelling this path out, if there are any. */
  startingWith(path: string): Globs | undefined
}

/** One way to read a pattern. */
interface Reading {
  /** The path that it starts with, up to the first part that has a wildcard. */
  start: string
  /** Absent if `start` is all of it. */
  glob?: { match(path: string, partial?: boolean): boolean }
}

const require = createRequire(import.meta.url)

/** Loaded on demand, because most packs have no pattern, or only plain names. */
const minimatch = (): typeof import('minimatch') => require('minimatch')

const OPTIONS = { dot: true, nocomment: true, nonegate: true, platform: 'linux' } as const

export function hasWildcard(pattern: string): boolean {
  return /[*?[{(\\]/.test(pattern)
}

/** Drops what only anchors a pattern or repeats a separator: a leading `/`, `./` and `//`. */
function trimSlashes(pattern: string): string {
  const parts = pattern.split('/').filter((part) => part !== '')
  return parts.filter((part) => part !== '.').join('/') || (pattern === '.' ? '.' : '')
}

/** `a.{js,css}` as `a.js` and `a.css`. Expanding drops escapes, so they are hidden from it. */
export function alternativesOf(pattern: string): string[] {
  if (!pattern.includes('{')) return [pattern]
  const escapes: string[] = []
  const hidden = pattern.replace(/\\./gs, (found) => `\0${escapes.push(found) - 1}\0`)
  return minimatch()
    .braceExpand(hidden)
    .map((one) => one.replace(/\0(\d+)\0/g, (_, index: string) => escapes[Number(index)] ?? ''))
}

function parse(pattern: string): Reading[] {
  if (!hasWildcard(pattern)) return [{ start: pattern }]
  const glob = new (minimatch().Minimatch)(pattern, OPTIONS)
  return glob.set.map((parts) => {
    const wild = parts.findIndex((part) => typeof part !== 'string')
    return wild < 0 ? { start: parts.join('/') } : { start: parts.slice(0, wild).join('/'), glob }
  })
}

function readingsOf(given: string): Reading[] {
  const globs = (given.includes('\\') ? [given] : alternativesOf(given)).flatMap((alternative) => {
    const glob = trimSlashes(alternative)
    if (!alternative.endsWith('/') || !hasWildcard(glob)) return glob
    // A trailing slash asks for folders. A name before it may also be a link to one.
    return hasWildcard(glob.slice(glob.lastIndexOf('/') + 1)) ? `${glob}/**` : [glob, `${glob}/**`]
  })
  // A pattern also stands for the path spelled like it, so that `pages/[id].js` finds that file.
  const spellings = new Set(globs.flatMap((glob) => [glob, escapeRouteNames(glob), escapeBrackets(glob)]))
  const readings = [...spellings].flatMap(parse)
  return hasWildcard(given) && !given.includes('*') ? [...readings, { start: trimSlashes(given) }] : readings
}

function isWithin(folder: string, path: string): boolean {
  return path.startsWith(folder) && (path.length === folder.length || path[folder.length] === '/')
}

function combine(readings: Reading[]): Globs {
  const globs = [...new Set(readings.flatMap(({ glob }) => glob ?? []))]
  const literals = new Set(readings.filter(({ start, glob }) => start && !glob).map(({ start }) => start))
  const aboveLiterals = new Set([...literals].flatMap(ancestorsOf))
  const everything = literals.has('.')

  function matchesGlob(path: string, partial: boolean): boolean {
    for (const glob of globs) if (glob.match(path, partial)) return true
    return false
  }

  function withinLiteral(path: string): boolean {
    if (literals.size === 0) return false
    for (let end = path.indexOf('/'); end >= 0; end = path.indexOf('/', end + 1)) {
      if (literals.has(path.slice(0, end))) return true
    }
    return everything || literals.has(path)
  }

  return {
    matches(given) {
      const path = compose(given)
      return matchesGlob(path, false) || withinLiteral(path)
    },
    names: (path) => literals.has(compose(path)),
    reaches(given) {
      const folder = compose(given)
      return aboveLiterals.has(folder) || withinLiteral(folder) || matchesGlob(folder, true)
    },
    startingWith(path) {
      const kept = readings.filter(({ start }) => isWithin(compose(path), start))
      return kept.length > 0 ? combine(kept) : undefined
    },
  }
}

/** Patterns and paths are compared composed (NFC), since macOS may store `é` as two characters. */
export function compileGlobs(patterns: readonly string[]): Globs {
  return combine(patterns.flatMap((pattern) => readingsOf(compose(pattern))))
}

export function isNegated(pattern: string): boolean {
  return pattern.startsWith('!') && !pattern.startsWith('!(')
}

/** Splits a list of globs into those that select and those that, starting with `!`, deselect. */
export function splitNegated(patterns: readonly string[]): { wanted: string[]; unwanted: string[] } {
  const wanted = patterns.filter((pattern) => !isNegated(pattern))
  return { wanted, unwanted: patterns.filter(isNegated).map((pattern) => pattern.slice(1)) }
}

/** Whether patterns exclude a path. Excluding a folder, even by a wildcard, excludes all that is in it. */
export function excludes(globs: Globs, path: string): boolean {
  return globs.matches(path) || ancestorsOf(path).some((folder) => globs.matches(folder))
}

/** Makes text match only itself when it is put into a glob. */
export function escapeGlob(text: string): string {
  return text.replace(/[\\*?[\]{}()!]/g, '\\$&')
}
