import { lstatSync, rmSync } from 'node:fs'
import { dirname } from 'node:path'
import * as v from 'valibot'
import { fail } from '../../base/diagnostics/diagnostic.ts'
import { realPath } from '../../base/paths.ts'
import { template } from '../../base/schema.ts'
import { count } from '../../base/text/amounts.ts'
import type { DeleteTask } from '../../engine/config/target.ts'
import { expandGlobs } from '../../io/select/file-set.ts'
import {
  type DiskSet,
  describeSets,
  diskSets,
  excludeSchema,
  filesInPlaceSchema,
  findFiles,
  includeSchema,
} from '../file-sets.ts'
import { paced } from '../paced.ts'
import { failNeedsOne, pathOption } from '../paths.ts'
import { guardRemoval, isWholeFolder, pruneFolders } from '../removal.ts'
import type { Setting, TaskKind, Work } from '../task-kind.ts'

function setsOf({ dir, include, exclude, files }: DeleteTask, setting: Setting): DiskSet[] {
  const { place, expand } = setting
  if (files !== undefined && dir === undefined) {
    if ((include ?? exclude) === undefined) return diskSets(files, 'files', setting)
    fail('config/invalid', place, '`include` and `exclude` go with `dir`.', 'Put them into the file set.')
  }
  if (files !== undefined || dir === undefined) failNeedsOne(['dir', 'files'], setting)
  return [
    {
      place: `${place}.dir`,
      origin: { dir: pathOption(dir, 'dir', setting) },
      include: expandGlobs(include, `${place}.include`, expand),
      exclude: expandGlobs(exclude, `${place}.exclude`, expand),
    },
  ]
}

async function deleteMatches(set: DiskSet, work: Work): Promise<number> {
  const files = findFiles(set, { report: work.problems.report, litter: true })
  work.problems.throwIfErrors()
  // A folder is listed when it holds nothing but litter, which may be a repository. So it goes only if empty.
  const leaves = files.filter(({ kind }) => kind !== 'folder')
  for await (const { file } of paced(leaves, 'delete', work)) rmSync(file, { force: true })
  pruneFolders(
    files.map(({ kind, file }) => (kind === 'folder' ? file : dirname(file))),
    realPath(set.origin.dir),
  )
  return leaves.length
}

export const deleteTask: TaskKind<DeleteTask> = {
  keys: {
    dir: v.optional(template),
    include: includeSchema,
    exclude: excludeSchema,
    files: v.optional(filesInPlaceSchema),
  },
  prepare(options, setting) {
    const sets = setsOf(options, setting)
    for (const set of sets) guardRemoval(set, 'delete', setting)
    return {
      summary: `delete ${describeSets(sets, setting)}`,
      async run(work) {
        let matches = 0
        for (const set of sets) {
          const { dir } = set.origin
          if (!isWholeFolder(set)) matches += await deleteMatches(set, work)
          else if (lstatSync(dir, { throwIfNoEntry: false })) rmSync(dir, { recursive: true, maxRetries: 3 })
        }
        if (!sets.some(isWholeFolder)) work.tell(count(matches, 'file'))
      },
    }
  },
}
