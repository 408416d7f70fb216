import { writeFileSync } from 'node:fs'
import { basename, dirname, relative, sep } from 'node:path'
import * as v from 'valibot'
import { isFile, sizeOf } from '../../base/entry.ts'
import { pathInside, realPath } from '../../base/paths.ts'
import { template } from '../../base/schema.ts'
import { count } from '../../base/text/amounts.ts'
import type { ChecksumTask } from '../../engine/config/target.ts'
import { hashContents } from '../../io/checksums/hash.ts'
import { formatSums, type Sums } from '../../io/checksums/sums-file.ts'
import { readInto } from '../../io/files/contents.ts'
import { describeSets, diskSets, filesInPlaceSchema, locationsOf } from '../file-sets.ts'
import { listFiles, listPaths, requireFiles } from '../find-files.ts'
import { failLinkOut, linkOutAbove } from '../links-out.ts'
import { protectFromOutput } from '../overwriting.ts'
import { identity, pathOption, relativePath } from '../paths.ts'
import { withProgress } from '../progress.ts'
import { readsOf } from '../reads.ts'
import type { TaskKind, TaskScope } from '../task-kind.ts'
import { writeFiles } from '../write-files.ts'

const ALGORITHMS = ['md5', 'sha1', 'sha256', 'sha384', 'sha512']

/** A list that this task wrote beside a file, which gets no checksum of its own. */
const BESIDE = new RegExp(`\\.(${ALGORITHMS.join('|')})$`)

/** Whether a file is there that is neither empty nor a list of checksums. */
function holdsSomethingElse(file: string): boolean {
  const entry = listPaths([file]).find(isFile)
  if (entry?.contents.type !== 'disk') return false
  const start = Buffer.alloc(Math.min(sizeOf(entry), 256))
  readInto(entry.contents, start, 0)
  return !/^(\s*$|\\?[0-9a-f]{32,128}\s)/i.test(start.toString('latin1'))
}

/** The list is written where a link in its place leads. Outside the project, it may replace only an earlier list. */
function guardList(list: string, scope: TaskScope): void {
  const real = realPath(list)
  protectFromOutput(real, `${scope.place}.file`, scope)
  const leavesProject = identity(list) !== real && pathInside(realPath(scope.root), real) === undefined
  const link = leavesProject ? list : linkOutAbove(list, scope)
  if (link && holdsSomethingElse(real))
    failLinkOut(
      link,
      'file',
      'The file there is no checksum list. Delete the link, or give the real path.',
      scope,
    )
}

export const checksumTask: TaskKind<ChecksumTask> = {
  keys: {
    files: filesInPlaceSchema,
    algorithm: v.optional(v.picklist(ALGORITHMS)),
    file: v.optional(template),
  },
  prepare({ files, algorithm = 'sha256', file: given }, scope) {
    const sets = diskSets(files, 'files', 'read', scope)
    const list = given === undefined ? undefined : pathOption(given, 'file', 'write', scope)
    return {
      summary: `checksum ${describeSets(sets, scope)} with ${algorithm}${list ? ` to ${relativePath(list, scope)}` : ''}`,
      usage: {
        reads: readsOf(sets),
        writes: list ? [list] : locationsOf(sets).flatMap((path) => [path, `${path}.${algorithm}`]),
      },
      creates: list ? { files: [list], from: scope.place } : undefined,
      inputs: () => ({ files: listFiles(sets) }),
      async run(runner) {
        if (list) guardList(list, scope)
        const oneList = list && realPath(list)
        const found = requireFiles(sets, scope, runner.problems.report)
        const subjects = found.filter(({ file }) => file !== oneList && !BESIDE.test(basename(file)))
        runner.problems.throwIfErrors()

        const checksums: Sums = new Map()
        const lists = new Map<string, Sums>()
        for await (const { file, contents } of withProgress(subjects, 'checksum', runner)) {
          const into = oneList ?? `${file}.${algorithm}`
          // Relative to the list, where `sha256sum -c` is run.
          const name = relative(dirname(into), file).split(sep).join('/')
          const hash = await hashContents(contents, algorithm)
          lists.set(into, (lists.get(into) ?? new Map()).set(name, hash))
          checksums.set(relativePath(file, { root: realPath(scope.root) }), hash)
        }
        await writeFiles(
          [...lists].map(([file, sums]) => ({
            file,
            make: (temp) => writeFileSync(temp, formatSums(sums)),
          })),
          runner,
        )
        runner.logResult(count(subjects.length, 'file'))
        return { algorithm, checksums: Object.fromEntries(checksums) }
      },
    }
  },
}
