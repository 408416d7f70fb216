import type { Entry } from '../../base/entry.ts'
import { ancestorsOf, parentOf } from '../../base/paths.ts'
import { compileGlobs, excludes, type Globs, splitNegated } from './glob.ts'
import { matchedPath } from './source.ts'

/** Applies `include`, `exclude` and the rule for junk, one path at a time, from the top down. */
export interface Selector {
  /** Whether a path is worth a look, given that the folders above it were. */
  visit(path: string): boolean
  /** Whether a folder that was visited could hold anything wanted. */
  enter(path: string): boolean
  /** Whether a file, link or empty folder that was visited is wanted. */
  keep(entry: Entry): boolean
  /** Whether `include` spells the path out. */
  names(path: string): boolean
  /** Whether `exclude` leaves the file out, or a folder above it. */
  excludes(path: string): boolean
  /** Whether `include` asks for the path, or for something in it if it is a folder. */
  includes(path: string, isFolder: boolean): boolean
}

export interface SelectorOptions {
  isJunk(path: string): boolean
  /** Let wildcards match junk files. A junk folder, which may be a repository, still has to be named. */
  junkFiles?: boolean
}

export function selectorFor(
  include: readonly string[],
  exclude: readonly string[],
  { isJunk, junkFiles }: SelectorOptions,
): Selector {
  const { wanted, unwanted } = splitNegated(include)
  const included = wanted.length > 0 ? compileGlobs(wanted) : undefined
  const excluded = exclude.length + unwanted.length > 0 ? compileGlobs([...exclude, ...unwanted]) : undefined
  // Inside junk only the patterns that name it count, so `['**', '.git/HEAD']` takes one file from `.git`.
  const namedJunk = new Map<string, Globs>()

  function globsFor(path: string): Globs | undefined {
    for (let at = namedJunk.size > 0 ? path : ''; at !== ''; at = parentOf(at)) {
      if (namedJunk.has(at)) return namedJunk.get(at)
    }
    return included
  }

  return {
    visit(path) {
      if (isJunk(path)) {
        const naming = included?.startingWith(path)
        if (naming) namedJunk.set(path, naming)
        else if (!junkFiles) return false
      }
      if (excluded?.matches(path)) return false
      const globs = globsFor(path)
      return globs === undefined || globs.matches(path) || globs.reaches(path)
    },
    enter(path) {
      if (junkFiles && isJunk(path) && !namedJunk.has(path)) return false
      return !excluded?.matches(`${path}/`) && (globsFor(path)?.reaches(path) ?? true)
    },
    keep: (entry) => globsFor(entry.path)?.matches(matchedPath(entry)) ?? true,
    names: (path) => included?.names(path) ?? false,
    excludes: (path) => excluded !== undefined && excludes(excluded, path),
    includes: (path, isFolder) => (isFolder ? included?.reaches(path) : included?.matches(path)) ?? true,
  }
}

/** Goes through entries that are already listed, as a walk of their folder would. */
export function walkEntries(
  entries: readonly Entry[],
  { visit, enter, isJunk }: Pick<Selector, 'visit' | 'enter'> & SelectorOptions,
): Entry[] {
  const occupied = new Set<string>()
  const opened = new Map([['', true]])

  function isOpen(folder: string): boolean {
    const open = opened.get(folder) ?? (isOpen(parentOf(folder)) && visit(folder) && enter(folder))
    opened.set(folder, open)
    return open
  }

  for (const { path } of entries.some(({ kind }) => kind === 'folder') ? entries : []) {
    for (const part of [path, ...ancestorsOf(path)]) if (!isJunk(part)) occupied.add(parentOf(part))
  }
  return entries.filter(({ kind, path }) =>
    kind === 'folder' ? isOpen(path) && !occupied.has(path) : isOpen(parentOf(path)) && visit(path),
  )
}
