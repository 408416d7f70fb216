import { writeFileSync } from 'node:fs'
import { basename, dirname, relative, sep } from 'node:path'
import * as v from 'valibot'
import { realPath } from '../../base/paths.ts'
import { template } from '../../base/schema.ts'
import { count } from '../../base/text/amounts.ts'
import type { ChecksumTask } from '../../engine/config/target.ts'
import { hashContents } from '../../io/checksums/hash.ts'
import { formatSums, type Sums } from '../../io/checksums/sums-file.ts'
import { describeSets, diskSets, filesInPlaceSchema, requireFiles } from '../file-sets.ts'
import { paced } from '../paced.ts'
import { pathOption, shown } from '../paths.ts'
import { replaceFiles } from '../staging.ts'
import type { TaskKind } from '../task-kind.ts'

const ALGORITHMS = ['md5', 'sha1', 'sha256', 'sha384', 'sha512']

/** A list that this task wrote beside a file, which gets no checksum of its own. */
const BESIDE = new RegExp(`\\.(${ALGORITHMS.join('|')})$`)

export const checksumTask: TaskKind<ChecksumTask> = {
  keys: {
    files: filesInPlaceSchema,
    algorithm: v.optional(v.picklist(ALGORITHMS)),
    file: v.optional(template),
  },
  prepare({ files, algorithm = 'sha256', file: given }, setting) {
    const sets = diskSets(files, 'files', setting)
    const list = given === undefined ? undefined : pathOption(given, 'file', setting)
    return {
      summary: `checksum ${describeSets(sets, setting)} with ${algorithm}${list ? ` to ${shown(list, setting)}` : ''}`,
      async run(work) {
        const oneList = list && realPath(list)
        const found = requireFiles(sets, setting, work.problems.report)
        const subjects = found.filter(({ file }) => file !== oneList && !BESIDE.test(basename(file)))
        work.problems.throwIfErrors()

        const lists = new Map<string, Sums>()
        for await (const { file, contents } of paced(subjects, 'checksum', work)) {
          const into = oneList ?? `${file}.${algorithm}`
          // Relative to the list, where `sha256sum -c` is run.
          const name = relative(dirname(into), file).split(sep).join('/')
          lists.set(into, (lists.get(into) ?? new Map()).set(name, await hashContents(contents, algorithm)))
        }
        await replaceFiles(
          [...lists].map(([file, sums]) => ({
            file,
            make: (draft) => writeFileSync(draft, formatSums(sums)),
          })),
          work,
        )
        work.tell(count(subjects.length, 'file'))
      },
    }
  },
}
