import type { Report } from '../../base/diagnostics/diagnostic.ts'
import { escapeRouteNames } from './brackets.ts'
import { compileGlobs, excludes, isNegated, splitNegated } from './glob.ts'
import { choicesOf, corrector, didYouMean, missedExcludes, nearMiss } from './near-miss.ts'

/** A test for one path. It agrees with a file set's `include` and `exclude`; no `include` means everything. */
export function createMatcher(
  include: readonly string[],
  exclude: readonly string[] = [],
): (path: string) => boolean {
  const { wanted, unwanted } = splitNegated(include)
  const included = compileGlobs(wanted.length > 0 ? wanted : ['.'])
  if (exclude.length + unwanted.length === 0) return included.matches
  const excluded = compileGlobs([...exclude, ...unwanted])
  return (path) => included.matches(path) && !excludes(excluded, path)
}

/** Where a file is really named like `[id].js`, the pattern means that file, and not `i.js` too. */
export function preferRouteNames(patterns: readonly string[], exists: (glob: string) => boolean): string[] {
  return patterns.map((pattern) => {
    const literal = escapeRouteNames(pattern)
    return literal !== pattern && exists(isNegated(literal) ? literal.slice(1) : literal) ? literal : pattern
  })
}

/**
 * The paths that a list of globs selects, in their order. An empty list selects none.
 * With `where`, a `!` pattern that narrowly misses gets a warning.
 */
export function matchPaths(
  globs: readonly string[],
  paths: readonly string[],
  where?: { place: string; report: Report },
): string[] {
  if (globs.length === 0) return []
  const patterns = preferRouteNames(globs, (glob) => paths.some(compileGlobs([glob]).matches))
  const kept = paths.filter(createMatcher(patterns))
  const { unwanted } = splitNegated(patterns)
  if (where && unwanted.length > 0) {
    missedExcludes(unwanted, { kept, skipped: paths }, where.place, { negated: true }).forEach(where.report)
  }
  return kept
}

/** Warns of each glob that matches none of the paths, where a small correction would add one to `matched`. */
export function reportMissedIncludes(
  globs: readonly string[],
  paths: readonly string[],
  matched: readonly string[],
  { place, report, bases }: { place: string; report: Report; bases?: string[] },
): void {
  const taken = new Set(matched)
  const correct = corrector(
    paths.filter((path) => !taken.has(path)),
    { bases },
  )
  for (const { glob, trimmed } of splitNegated(globs).wanted.flatMap(choicesOf)) {
    const correction = !paths.some(compileGlobs([glob]).matches) && correct(glob, trimmed)
    if (correction) report(nearMiss(glob, correction, place))
  }
}

/** For a glob that matches none of the paths: `Did you mean "…"?`, if a small correction would match. */
export function suggestGlob(glob: string, paths: readonly string[]): string | undefined {
  const correction = isNegated(glob) ? undefined : corrector(paths)(glob)
  return correction && didYouMean(correction)
}
