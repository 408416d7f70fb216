import { type Diagnostic, isError, warning } from '../base/diagnostics/diagnostic.ts'
import { realPath } from '../base/paths.ts'
import { cacheDir } from '../io/files/user-dirs.ts'
import { didYouMean, nearMiss } from '../io/select/near-miss.ts'
import { describeSets, diskSets } from './file-sets.ts'
import { type Found, findFiles } from './find-files.ts'
import type { TargetNode } from './graph.ts'
import type { TaskScope } from './task-kind.ts'

/** What a target's `inputs` or `outputs` hold. Each entry's path is its place on disk. */
export interface DeclaredFiles {
  files: Found[]
  /** All that lies beside a pattern that matches nothing, since it may be a misspelling for some of that. */
  nearby: Found[]
  /** Why the list cannot be relied on. */
  doubts: Diagnostic[]
  /** Near misses that only make the list longer. */
  warnings: Diagnostic[]
}

export function listDeclared(node: TargetNode, key: 'inputs' | 'outputs', scope: TaskScope): DeclaredFiles {
  const declared: DeclaredFiles = { files: [], nearby: [], doubts: [], warnings: [] }
  const doubt = (place: string, cause: string, remedy: string): void =>
    void declared.doubts.push(
      warning('target/cannot-compare', place, `${cause} So the target runs every time.`, remedy),
    )
  const byFile = (found: Found[]): Found[] => found.map((entry) => ({ ...entry, path: entry.file }))
  const own = [cacheDir(), scope.config.outDir].map(realPath)

  // Resolved each time, since a string names a file or a folder only once that exists.
  for (const given of diskSets(node[key] ?? [], key, 'read', scope)) {
    // A tool reads what a link points to, so that is what counts.
    const set = { ...given, followLinks: true }
    const { found, unmatched } = findFiles(set, {
      isOutput: (file) => file === own[0],
      report(one) {
        if (isError(one)) doubt(one.place, one.message, one.remedy)
        else if (one.code === 'files/near-miss' && one.place !== set.place) declared.warnings.push(one)
      },
    })
    declared.files = declared.files.concat(byFile(found))
    const doubtsBefore = declared.doubts.length
    for (const { glob, correction } of unmatched) {
      if (!correction) continue
      // Beside `src/**`, `*.js` is often there for a config file to come. What lies deeper is watched below.
      if (correction.deeper && found.length > 0)
        declared.warnings.push({ ...nearMiss(glob, correction, set.place), severity: 'notice' })
      else doubt(set.place, `Nothing matches "${glob}".`, didYouMean(correction))
    }
    if (declared.doubts.length > doubtsBefore) continue
    if (found.length === 0)
      doubt(set.place, `Nothing matches "${describeSets([set], scope)}".`, 'Correct or remove it.')
    else if (unmatched.length > 0) {
      const all = { ...given, include: [], exclude: [...given.exclude, '**/node_modules'] }
      const beside = findFiles(all, { report() {}, isOutput: (file) => own.includes(file) })
      declared.nearby = declared.nearby.concat(byFile(beside.found))
    }
  }
  return declared
}
