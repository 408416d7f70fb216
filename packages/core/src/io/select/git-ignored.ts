import { type Diagnostic, fail, warning } from '../../base/diagnostics/diagnostic.ts'
import { ancestorsOf, normalizePath } from '../../base/paths.ts'
import { ignoredPaths } from '../git/facts.ts'
import type { Source } from './source.ts'

export interface GitIgnored {
  ignores(path: string): boolean
  /** A warning if another machine's git would decide otherwise about a path that was kept, or was asked about. */
  doubts(kept: string[]): Diagnostic[]
}

/**
 * What `gitignore: true` leaves out. Git ignores letter case on macOS and Windows, and not on Linux. Either rule
 * would surprise the users of the other, so each gets what `git status` shows them, and is told where that matters.
 */
export function ignoredByGit(source: Source, place: string): GitIgnored {
  if ('entries' in source) {
    const remedy = 'Give a `dir` in a repository, or use `ignoreFile`.'
    fail('files/no-repository', place, 'Git cannot tell which files are ignored.', remedy)
  }
  const { paths, elsewhere } = ignoredPaths(source.dir, place)
  const leftOut: string[] = []

  return {
    ignores(path) {
      const ignored = paths.has(path.normalize())
      if (ignored) leftOut.push(path)
      return ignored
    },
    doubts(kept) {
      if (!elsewhere) return []
      const isIgnoredElsewhere = (path: string): boolean =>
        [normalizePath(path), ...ancestorsOf(path), ''].some((one) => elsewhere.has(one.normalize()))
      const taken = kept.find(isIgnoredElsewhere)
      const path = taken ?? leftOut.find((one) => !isIgnoredElsewhere(one))
      if (path === undefined) return []
      const message = `A line of .gitignore matches "${path}" only if letter case is ignored, as git does on macOS and Windows. It is ${taken ? 'not ' : ''}left out here, and other machines may differ.`
      const remedy =
        'Spell the line as the name is on disk. To keep the file, add its name with "!" before it.'
      return [warning('files/near-miss', place, message, remedy)]
    },
  }
}
