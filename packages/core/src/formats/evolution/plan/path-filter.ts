import { type Report, warning } from '../../../base/diagnostics/diagnostic.ts'
import { toList } from '../../../base/schema.ts'
import { splitNegated } from '../../../io/select/glob.ts'
import { createMatcher, preferRouteNames, suggestGlob } from '../../../io/select/match.ts'
import { missedExcludes } from '../../../io/select/near-miss.ts'
import type { RepositoryOptions } from '../options.ts'

export interface PathFilter {
  /** Whether a file with this last path is exported. */
  accepts(path: string): boolean
  /** Whether no version is exported from this path. */
  excludes(path: string): boolean
}

/**
 * `include` and `exclude`, with the meaning and the warnings that they have in a file set.
 * `paths` are all that the history has ever had, and `place` is the package's.
 */
export function pathFilter(
  options: RepositoryOptions,
  paths: string[],
  place: string,
  report: Report,
): PathFilter {
  const exists = (glob: string): boolean => paths.some(createMatcher([glob]))
  const include = preferRouteNames(toList(options.include), exists)
  const exclude = preferRouteNames(toList(options.exclude), exists)
  const { wanted, unwanted } = splitNegated(include)
  const accepts = createMatcher(include, exclude)
  const allows = createMatcher([], [...exclude, ...unwanted])

  const seen = { kept: paths.filter(accepts), skipped: paths.filter((path) => !accepts(path)) }
  missedExcludes(exclude, seen, `${place}.exclude`).forEach(report)
  missedExcludes(unwanted, seen, `${place}.include`).forEach(report)
  for (const glob of wanted.filter((one) => !exists(one))) {
    const remedy = suggestGlob(glob, paths)
    if (remedy) report(warning('files/near-miss', `${place}.include`, `"${glob}" matches nothing.`, remedy))
  }
  return { accepts, excludes: (path) => !allows(path) }
}
