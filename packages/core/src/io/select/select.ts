import { existsSync } from 'node:fs'
import { type Diagnostic, error, type Report, warning } from '../../base/diagnostics/diagnostic.ts'
import type { Entry } from '../../base/entry.ts'
import { ancestorsOf, displayPath, pathInside, realPath } from '../../base/paths.ts'
import { isSecret } from '../files/default-excludes.ts'
import { type FollowedLink, walk } from '../files/walk.ts'
import { escapeRouteNames } from './brackets.ts'
import { excludedBehindLinks, secretBehind } from './followed.ts'
import { compileGlobs, isNegated, splitNegated } from './glob.ts'
import { type IgnoreOptions, ignoreRules } from './ignored.ts'
import { preferRouteNames } from './match.ts'
import { missedExcludes, nearMiss } from './near-miss.ts'
import { selectorFor, walkEntries } from './selector.ts'
import { isInSource, junkIn, matchedPath, pathsIn, type Source } from './source.ts'
import { findUnmatched, type Unmatched } from './unmatched.ts'

export type { Unmatched } from './unmatched.ts'

/** Which files to take from a source, with every template filled in. */
export interface Criteria extends IgnoreOptions {
  /** The option that this came from, for diagnostics. */
  place: string
  include: string[]
  exclude: string[]
  filter?: (path: string) => boolean
  followLinks?: boolean | 'outside'
  /** The folder that the files go under, which a pattern might start with by mistake. */
  prefix?: string
}

export interface SelectOptions {
  report: Report
  /** Whether a real path on disk is one of Waybill's own outputs. */
  isOutput?: (file: string) => boolean
  /** The files will be deleted or moved. A near miss is then an error, and so are brackets that could be a name. */
  destructive?: boolean
  /** Let wildcards match junk files such as `.DS_Store`. A junk folder such as `.git` still has to be named. */
  junkFiles?: boolean
  /** Told of each link that is replaced by what it points to. */
  onFollow?: (path: string, real: string) => void
}

export interface Selected {
  /** Files, links and empty folders. */
  entries: Entry[]
  unmatched: Unmatched[]
  /** The links that were replaced by what they point to, by path. */
  followed: Map<string, FollowedLink>
}

function firstMatch(source: Source, glob: string): string | undefined {
  const { matches, reaches } = compileGlobs([glob])
  return pathsIn(source, reaches).find(matches)
}

/** Decides what `[id]` means in each pattern. Before anything is destroyed, it never stands for `i` or `d`. */
function settleBrackets(
  source: Source,
  criteria: Criteria,
  { destructive, report }: SelectOptions,
): Criteria {
  const exists = (glob: string): boolean => firstMatch(source, glob) !== undefined
  const { include, exclude, place } = criteria
  if (!destructive) {
    return {
      ...criteria,
      include: preferRouteNames(include, exists),
      exclude: preferRouteNames(exclude, exists),
    }
  }
  // An exclude keeps both of its meanings, which spares more files.
  const literally = (glob: string): string => {
    const literal = escapeRouteNames(glob)
    if (isNegated(glob) || literal === glob) return glob
    const other = exists(literal) ? undefined : firstMatch(source, glob)
    if (other !== undefined) {
      const message = `Nothing is named like "${glob}", but as a set of characters its brackets match "${other}".`
      const remedy = `For the name, write "${literal}". For a choice of characters, use braces, as in {a,b}.`
      report(error('files/ambiguous-brackets', place, message, remedy))
    }
    return literal
  }
  return { ...criteria, include: include.map(literally) }
}

function secretLeftOut({ path }: Entry, place: string, target?: string): Diagnostic {
  const subject = target ? `"${path}" is a link to "${displayPath(target)}", which` : `"${path}"`
  const message = `${subject} looks like an environment file or a private key, so it was left out.`
  const remedy = `To pack it, name it: include: ['**', '${path}']. To silence this, exclude it.`
  return warning('files/secret', place, message, remedy)
}

/**
 * The one way in which files are selected, from a folder or from a list of entries. It reports the excludes
 * that narrowly missed, and leaves it to the caller to say what an unmatched include means.
 */
export function select(
  source: Source,
  given: Criteria,
  options: SelectOptions & { secrets: boolean },
): Selected {
  const { report, isOutput, destructive, junkFiles, onFollow } = options
  const criteria = settleBrackets(source, given, options)
  const { include, exclude, filter, followLinks, place, prefix } = criteria
  const { unwanted } = splitNegated(include)
  const isJunk = junkIn(source)
  const selector = selectorFor(include, exclude, { isJunk, junkFiles })
  const ignored = ignoreRules(source, criteria, report)
  const skipped: string[] = []
  const filtered = new Set<string>()
  const followed = new Map<string, FollowedLink>()
  const top = followLinks && 'dir' in source ? realPath(source.dir) : ''

  function skip(path: string): false {
    skipped.push(path)
    return false
  }
  const visit = (path: string): boolean => (selector.visit(path) && !ignored?.file(path)) || skip(path)
  const enter = (path: string): boolean => (selector.enter(path) && !ignored?.folder(path)) || skip(path)

  function keep(entry: Entry): boolean {
    if (!selector.keep(entry)) return false
    if (filter?.(matchedPath(entry)) === false) {
      filtered.add(entry.path)
      return false
    }
    if (options.secrets) return true
    const link = followed.get(entry.path)
    const target = link && secretBehind(entry, link)
    const isBehind = target !== undefined && !selector.names(pathInside(top, target) ?? '')
    if (!(isBehind || isSecret(entry)) || selector.names(entry.path)) return true
    report(secretLeftOut(entry, place, target))
    return false
  }

  function isExcluded(path: string): boolean {
    if (filtered.has(path) || selector.excludes(path)) return true
    return ignored !== undefined && (ancestorsOf(path).reverse().some(ignored.folder) || ignored.file(path))
  }

  const found =
    'entries' in source
      ? walkEntries(source.entries, { visit, enter, isJunk })
      : walk(source.dir, {
          report,
          followLinks,
          onFollow(path, link) {
            followed.set(path, link)
            onFollow?.(path, link.real)
          },
          includes: selector.includes,
          visit: (path, file) => isInSource(source, path) && visit(path) && !isOutput?.(file),
          enter,
        })
  const entries = found.filter(keep)
  if (followed.size > 0 && !options.secrets) {
    excludedBehindLinks(entries, { top, place, followed, isExcluded, names: selector.names }).forEach(report)
  }

  if (include.length + exclude.length === 0 && !ignored) return { entries, unmatched: [], followed }

  const paths = { kept: entries.map(matchedPath), skipped }
  const bases = [...('dir' in source ? [source.dir] : []), ...(prefix ? [prefix] : [])]
  const misses = [
    ...missedExcludes(exclude, paths, `${place}.exclude`, { bases }),
    ...missedExcludes(unwanted, paths, `${place}.include`, { bases, negated: true }),
    ...(ignored?.misses(paths.kept) ?? []),
  ]
  for (const miss of misses) report(destructive ? { ...miss, severity: 'error' } : miss)

  const search = { source, bases, include, taken: paths.kept, isExcluded }
  return { entries, unmatched: findUnmatched(given.include, search), followed }
}

/**
 * Selects files to work on where they lie. Nothing leaves the machine, so unlike a package this takes `.env`
 * files and keys too. A folder that is not there holds nothing.
 */
export function selectInPlace(dir: string, criteria: Criteria, options: SelectOptions): Selected {
  const { report, destructive } = options
  if (!existsSync(dir)) {
    const unmatched = splitNegated(criteria.include).wanted.map((glob) => ({ glob }))
    return { entries: [], unmatched, followed: new Map() }
  }
  const selected = select({ dir }, criteria, { ...options, secrets: true })
  for (const { glob, correction } of selected.unmatched) {
    if (!correction) continue
    // Once `*.log` has been deleted it matches nothing, and a second run must not fail on the logs further down.
    const severity = !destructive ? 'warning' : correction.deeper ? 'notice' : 'error'
    report({ ...nearMiss(glob, correction, criteria.place), severity })
  }
  return selected
}
