import { lstatSync, rmSync } from 'node:fs'
import { dirname } from 'node:path'
import * as v from 'valibot'
import { fail, isError, type Report } from '../../base/diagnostics/diagnostic.ts'
import { realPath } from '../../base/paths.ts'
import { template } from '../../base/schema.ts'
import { count } from '../../base/text/amounts.ts'
import type { DeleteTask } from '../../engine/config/target.ts'
import { cacheDir } from '../../io/files/user-dirs.ts'
import {
  type DiskSet,
  describeSets,
  diskSets,
  filesInPlaceSchema,
  locationsOf,
  patternKeys,
  taskSet,
} from '../file-sets.ts'
import { type Found, findFiles, listWhole } from '../find-files.ts'
import { failNeedsOne } from '../paths.ts'
import { withProgress } from '../progress.ts'
import { ignoreFilesOf } from '../reads.ts'
import { guardRemoval, isWholeFolder, protectProject, pruneFolders } from '../removal.ts'
import type { TaskInputs, TaskKind, TaskRunner, TaskScope } from '../task-kind.ts'

function setsOf({ dir, include, exclude, files }: DeleteTask, scope: TaskScope): DiskSet[] {
  const { place } = scope
  if (files !== undefined && dir === undefined) {
    if ((include ?? exclude) === undefined) return diskSets(files, 'files', 'change', scope)
    fail('config/invalid', place, '`include` and `exclude` go with `dir`.', 'Put them into the file set.')
  }
  if (files !== undefined || dir === undefined) failNeedsOne(['dir', 'files'], scope)
  return [taskSet({ dir, include, exclude }, place, 'change', scope) as DiskSet]
}

function findMatches(set: DiskSet, scope: TaskScope, report: Report): Found[] {
  const { found } = findFiles(set, { report, destructive: true, junkFiles: true })
  protectProject(
    found.map(({ file }) => file),
    'delete',
    set.place,
    scope,
  )
  return found
}

/** What the task would remove, and the errors that would stop it. */
function pendingWork(sets: DiskSet[], scope: TaskScope): TaskInputs {
  const facts: string[] = []
  const removes = sets.flatMap((set) =>
    isWholeFolder(set)
      ? listWhole(set.origin.dir, realPath(cacheDir()))
      : findMatches(set, scope, (one) => isError(one) && facts.push(one.message)),
  )
  return { removes, facts }
}

async function deleteMatches(found: Found[], top: string, runner: TaskRunner): Promise<void> {
  // A folder is listed when it holds nothing but junk files, which may be a repository. So it goes only if empty.
  const leaves = found.filter(({ kind }) => kind !== 'folder')
  for await (const { file } of withProgress(leaves, 'delete', runner)) rmSync(file, { force: true })
  pruneFolders(
    found.map(({ kind, file }) => (kind === 'folder' ? file : dirname(file))),
    top,
  )
}

export const deleteTask: TaskKind<DeleteTask> = {
  keys: {
    dir: v.optional(template),
    ...patternKeys,
    files: v.optional(filesInPlaceSchema),
  },
  prepare(options, scope) {
    const sets = setsOf(options, scope)
    for (const set of sets) guardRemoval(set, 'delete', scope)
    return {
      summary: `delete ${describeSets(sets, scope)}`,
      usage: { reads: ignoreFilesOf(sets), removes: locationsOf(sets) },
      inputs: () => pendingWork(sets, scope),
      async run(runner) {
        // All the sets are listed first, so that a mistake in the last one costs nothing.
        const matches = sets
          .filter((set) => !isWholeFolder(set))
          .map((set) => ({
            top: realPath(set.origin.dir),
            found: findMatches(set, scope, runner.problems.report),
          }))
        runner.problems.throwIfErrors()
        for (const { found, top } of matches) await deleteMatches(found, top, runner)
        const whole = sets.filter(
          (set) => isWholeFolder(set) && lstatSync(set.origin.dir, { throwIfNoEntry: false }),
        )
        for (const { origin } of whole) rmSync(origin.dir, { recursive: true, force: true, maxRetries: 3 })

        const leaves = matches.flatMap(({ found }) => found).filter(({ kind }) => kind !== 'folder')
        const files = new Set(leaves.map(({ file }) => file)).size
        if (!sets.some(isWholeFolder)) runner.logResult(count(files, 'file'))
        return { files, folders: whole.length }
      },
    }
  },
}
