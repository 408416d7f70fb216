import { type Report, warning } from '../../base/diagnostics/diagnostic.ts'
import type { Entry } from '../../base/entry.ts'
import { ancestorsOf, nameOf } from '../../base/paths.ts'
import { isJunk, isSecret } from '../files/default-excludes.ts'
import { compileGlobs, splitNegated } from './glob.ts'

/** Decides what a file set holds, in the same way for a folder on disk and for a list of entries. */
export interface Selector {
  /** Whether a path is worth a look, given that the folders above it were. */
  visit(path: string): boolean
  /** Whether a folder could hold anything wanted. */
  enter(path: string): boolean
  /** The last word on a file, link or empty folder that was visited. */
  keep(entry: Entry): boolean
}

export function createSelector(
  include: string[],
  exclude: string[],
  place: string,
  report: Report,
  filter?: (path: string) => boolean,
): Selector {
  const { wanted, unwanted } = splitNegated(include)
  const included = wanted.length > 0 ? compileGlobs(wanted) : undefined
  const excluded = exclude.length + unwanted.length > 0 ? compileGlobs([...exclude, ...unwanted]) : undefined
  const namedOutright = (path: string): boolean =>
    included !== undefined && (included.names(path) || wanted.some((glob) => glob.startsWith(`${path}/`)))

  return {
    visit(path) {
      if (isJunk(nameOf(path)) && !namedOutright(path)) return false
      if (excluded?.matches(path)) return false
      return included === undefined || included.matches(path) || included.reaches(path)
    },
    enter: (path) => !excluded?.matches(`${path}/`) && (included?.reaches(path) ?? true),
    keep(entry) {
      const path = entry.kind === 'folder' ? `${entry.path}/` : entry.path
      if (included?.matches(path) === false || filter?.(path) === false) return false
      if (!isSecret(entry) || namedOutright(entry.path)) return true
      report(
        warning(
          'files/secret',
          place,
          `"${entry.path}" looks like an environment file or a private key, so it was left out.`,
          `To pack it, name it outright: include: ['**', '${entry.path}']. To silence this, exclude it.`,
        ),
      )
      return false
    },
  }
}

/** Applies a selector to entries that are already listed, as a walk of their folder would. */
export function selectFrom(entries: readonly Entry[], selector: Selector): Entry[] {
  const occupied = new Set(
    entries.filter((entry) => !isJunk(nameOf(entry.path))).flatMap((entry) => ancestorsOf(entry.path)),
  )
  const open = (folder: string): boolean => selector.visit(folder) && selector.enter(folder)
  return entries.filter(
    (entry) =>
      ancestorsOf(entry.path).every(open) &&
      (entry.kind === 'folder'
        ? open(entry.path) && !occupied.has(entry.path)
        : selector.visit(entry.path)) &&
      selector.keep(entry),
  )
}
