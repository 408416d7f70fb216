import { chmodSync, statSync } from 'node:fs'
import * as v from 'valibot'
import { warning } from '../../base/diagnostics/diagnostic.ts'
import { count } from '../../base/text/amounts.ts'
import type { ChmodTask } from '../../engine/config/target.ts'
import { describeSets, diskSets, filesInPlaceSchema, locationsOf } from '../file-sets.ts'
import { listFiles, requireFiles } from '../find-files.ts'
import { withProgress } from '../progress.ts'
import { ignoreFilesOf } from '../reads.ts'
import type { TaskKind } from '../task-kind.ts'

const PERM = /^(0?[0-7]{3}|[ugoa]*[-+=][rwx]*(,[ugoa]*[-+=][rwx]*)*)$/
const EXPECTED = "a string such as '755', '+x' or 'u=rw,go=r'"

const BITS: Record<string, number> = { u: 0o700, g: 0o070, o: 0o007, a: 0o777, r: 0o444, w: 0o222, x: 0o111 }

const bitsOf = (letters: string): number => [...letters].reduce((bits, one) => bits | (BITS[one] ?? 0), 0)

/** As the chmod program does under the usual umask of 022, so that the result is the same on every machine. */
function changeMode(mode: number, perm: string): number {
  if (/^\d/.test(perm)) return Number.parseInt(perm, 8)
  return perm.split(',').reduce((before, clause) => {
    const [who = '', operator, what = ''] = clause.split(/([-+=])/)
    const bits = (who ? bitsOf(who) : 0o755) & bitsOf(what)
    if (operator === '=') return (before & ~bitsOf(who || 'a')) | bits
    return operator === '+' ? before | bits : before & ~bits
  }, mode & 0o7777)
}

export const chmodTask: TaskKind<ChmodTask> = {
  keys: { files: filesInPlaceSchema, perm: v.pipe(v.string(EXPECTED), v.regex(PERM, EXPECTED)) },
  prepare({ files, perm }, scope) {
    const sets = diskSets(files, 'files', 'change', scope)
    return {
      summary: `chmod ${perm} ${describeSets(sets, scope)}`,
      usage: { reads: ignoreFilesOf(sets), writes: locationsOf(sets) },
      inputs: () => ({
        facts: listFiles(sets).map(({ kind, file }) => kind === 'file' && [file, statSync(file).mode]),
      }),
      async run(runner) {
        const { report, throwIfErrors } = runner.problems
        const found = requireFiles(sets, scope, report)
        throwIfErrors()
        for await (const { file } of withProgress(found, 'chmod', runner)) {
          chmodSync(file, changeMode(statSync(file).mode, perm))
        }
        if (process.platform === 'win32' && changeMode(0, perm) & 0o100) {
          const message = 'Windows has no execute bit, so these files will not be executable in a package.'
          report(
            warning('task/no-execute-bit', scope.place, message, "Set `mode` in the package's file set."),
          )
        }
        runner.logResult(count(found.length, 'file'))
        return { files: found.length }
      },
    }
  },
}
