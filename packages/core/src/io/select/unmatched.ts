import { ancestorsOf, nameOf } from '../../base/paths.ts'
import { compileGlobs, splitNegated } from './glob.ts'
import { type Choice, type Correction, candidatesFor, choicesOf, corrector } from './near-miss.ts'
import { junkIn, pathsIn, type Source } from './source.ts'

/** A pattern in `include` that added nothing, or such a choice in its braces. */
export interface Unmatched {
  glob: string
  correction?: Correction
}

export interface Search {
  source: Source
  bases: string[]
  /** The patterns as they were applied. */
  include: string[]
  /** The paths that were selected, which a correction would not add. */
  taken: string[]
  /** Whether `exclude`, a filter or an ignore file leaves a path out. */
  isExcluded(path: string): boolean
}

/** Looks for what each pattern was meant to match, among the paths that `isWanted` allows. */
function correctAll(
  choices: Choice[],
  { source, bases, taken }: Search,
  isWanted: (path: string) => boolean = () => true,
): Unmatched[] {
  const candidates = choices.flatMap(({ trimmed }) => [...candidatesFor(trimmed, { bases }).keys()])
  const { reaches } = compileGlobs(candidates.map((one) => one.toLowerCase()))
  const isJunkPath = junkIn(source)
  const enter = (folder: string): boolean =>
    reaches(folder.toLowerCase()) &&
    !isJunkPath(folder) &&
    isWanted(folder) &&
    (nameOf(folder) !== 'node_modules' || choices.some(({ glob }) => glob.includes('node_modules')))
  const paths = pathsIn(source, enter)
  const covered = new Set(taken.flatMap((path) => [path, ...ancestorsOf(path)]))
  const wanted = paths.filter((path) => !covered.has(path) && !isJunkPath(path) && isWanted(path))
  const correct = corrector(wanted, { bases })
  return choices.map(({ glob, trimmed }) => ({
    glob,
    // A pattern whose matches were all left out again is spelled correctly.
    correction: paths.some(compileGlobs([glob]).matches) ? undefined : correct(glob, trimmed),
  }))
}

/**
 * The patterns that added nothing, as they were `written`. Braces often list more kinds of file than there are,
 * so where one choice has added something, another counts only if it narrowly missed.
 */
export function findUnmatched(written: string[], search: Search): Unmatched[] {
  const { wanted } = splitNegated(search.include)
  const isIdle = (glob: string): boolean => !search.taken.some(compileGlobs([glob]).matches)

  return splitNegated(written).wanted.flatMap((glob, index) => {
    const applied = wanted[index] ?? glob
    if (isIdle(applied)) return correctAll([{ glob, trimmed: glob }], search)
    const idle = applied.includes('{') ? choicesOf(applied).filter((one) => isIdle(one.glob)) : []
    if (idle.length === 0) return []
    const included = compileGlobs(wanted)
    // What the other choices matched was left out for a reason, as `a.jpg` may be beside `*.{jpg,JPG}`.
    const isWanted = (path: string): boolean => !included.matches(path) && !search.isExcluded(path)
    return correctAll(idle, search, isWanted).filter(({ correction }) => correction)
  })
}
