import { notice, type Report } from '../../../base/diagnostics/diagnostic.ts'
import { count } from '../../../base/text/amounts.ts'
import { COMMIT_WINDOW, formatDate, type Moment, parseDate } from '../date.ts'
import type { CheckIn } from '../model.ts'

/** A commit that has revisions in the export. */
export interface ExportedCommit {
  id: string
  checkIn: CheckIn
}

/**
 * Dates are all that tells an importer of commits and their order, and git's have only seconds. So commits
 * that share a second, or could be taken for one, are numbered in the fraction. `commits` are oldest first.
 */
export function numberCloseCommits(commits: ExportedCommit[], place: string, report: Report): void {
  const dated = commits.map(({ id, checkIn }) => {
    const { seconds, offset } = parseDate(checkIn.date ?? '') as Moment
    return { id, checkIn, seconds, offset }
  })

  let previous: (typeof dated)[number] | undefined
  let ticks = 0
  for (const commit of dated.toSorted((a, b) => a.seconds - b.seconds)) {
    const { checkIn, seconds, offset } = commit
    const gap = seconds - (previous?.seconds ?? Number.NEGATIVE_INFINITY)
    const alike = checkIn.user === previous?.checkIn.user && checkIn.comment === previous?.checkIn.comment
    if (gap === 0) ticks++
    else ticks = alike && gap <= COMMIT_WINDOW ? 1 : 0
    if (ticks > 0) checkIn.date = formatDate({ seconds, offset, ticks })
    previous = commit
  }

  const backwards = dated.filter(({ seconds }, index) => seconds < (dated[index - 1]?.seconds ?? seconds))
  if (!backwards[0]) return
  const message = `Dates run backwards at ${count(backwards.length, 'commit')}, such as ${backwards[0].id.slice(0, 12)}, as they do after a rebase or on parallel branches.`
  const remedy = "Each file's versions stay in order, but an import by date may put commits in another order."
  report(notice('evolution/dates-backwards', place, message, remedy))
}
