import { error, notice, type Report, warning } from '../../base/diagnostics/diagnostic.ts'
import { suggest } from '../../base/diagnostics/near-miss.ts'
import { parentOf } from '../../base/paths.ts'
import { count } from '../../base/text/amounts.ts'
import { parseAuthor } from '../../formats/evolution/author.ts'
import { COMMIT_WINDOW, type Moment, offsetSeconds, parseDate } from '../../formats/evolution/date.ts'
import type { CheckIn, History, Revision } from '../../formats/evolution/model.ts'
import type { NewCommit } from '../../io/git/fast-import.ts'
import { byTime, groupIntoCommits, type Step } from './group-commits.ts'
import type { EvolutionImportOptions } from './options.ts'

/** `.git`, as any file system may spell it: in another case, with a suffix that is ignored, or shortened. */
const GIT_FOLDER = /(^|\\)(\.git|git~1)[. ]*($|[:\\])/i
const IGNORED_BY_MACOS = /[\u200C-\u200F\u202A-\u202E\u206A-\u206F\uFEFF]/g

/** Reports what an export may hold, but git cannot. */
export function checkForGit({ folders, documents, place }: History, report: Report): void {
  if (documents.length === 0) {
    report(error('files/empty', place, 'There is nothing to import.', 'Give an export that has documents.'))
  }
  const items = [...folders, ...documents]
  for (const { name, path, place } of items) {
    if (!GIT_FOLDER.test(name.replace(IGNORED_BY_MACOS, ''))) continue
    const message = `Git keeps the name of "${path}" for its own data.`
    report(error('evolution/git-name', place, message, 'Rename or remove it in the XML file.'))
  }
  const occupied = new Set(items.map(({ path }) => parentOf(path)))
  const empty = folders.filter(({ path }) => !occupied.has(path))
  if (empty[0]) {
    const message = `Git holds only files, so it lacks ${count(empty.length, 'empty folder')}, such as "${empty[0].path}".`
    report(notice('evolution/empty-folder', empty[0].place, message, 'Commit a file in each that matters.'))
  }
}

function gitAuthor(user: string, authors: Map<string, string>, place: string, report: Report): string {
  const given = authors.get(user) ?? user
  const { name, email } = parseAuthor(given)
  const parts = [name || user || 'unknown', email]
  const [safeName, safeEmail] = parts.map((part) => part.replace(/[<>\r\n\0]+/g, ' ').trim())
  const author = `${safeName || 'unknown'} <${safeEmail}>`
  if (safeName !== parts[0] || safeEmail !== email) {
    const message = `Git cannot hold the author ${JSON.stringify(given)}, so it became "${author}".`
    report(warning('evolution/user-changed', place, message, 'Map the user to a name and an address.'))
  }
  return author
}

function gitDate({ seconds, offset }: Moment, { checkIn, place }: Revision, report: Report): string {
  if (Math.min(seconds, seconds + offsetSeconds(offset)) >= 0) return `${seconds} ${offset.replace(':', '')}`
  const message = `Git has no dates before 1970, so ${checkIn.date} became the start of that year.`
  report(warning('evolution/date-changed', place, message, 'Correct it in the XML file if it matters.'))
  return `${Math.max(0, seconds)} +0000`
}

function checkDateOrder(files: (Step & { path: string; revision: Revision })[][], report: Report): void {
  const backwards = files.flatMap((steps) =>
    steps.filter((step, index) => byTime(step, steps[index - 1] ?? step) < 0),
  )
  if (!backwards[0]) return
  const { path, revision } = backwards[0]
  const message = `Dates run backwards at ${count(backwards.length, 'revision')}, such as version ${revision.version} of "${path}".`
  const remedy = "Each file's versions stay in order, but a commit may hold files that never stood together."
  report(notice('evolution/dates-backwards', revision.place, message, remedy))
}

/** The commits of a history that has passed its checks. Blobs are numbered through all documents in turn. */
export function toCommits(history: History, options: EvolutionImportOptions, report: Report): NewCommit[] {
  const known = new Map<CheckIn, { label: string; moment: Moment }>()
  let blob = 0
  const files = history.documents.map(({ path, revisions }) =>
    revisions.map((revision) => {
      const { checkIn } = revision
      const { user = '', date = '', comment = '' } = checkIn
      const facts = known.get(checkIn) ?? { label: `${user}\0${comment}`, moment: parseDate(date) as Moment }
      known.set(checkIn, facts)
      return {
        ...facts,
        seconds: facts.moment.seconds,
        ticks: facts.moment.ticks,
        revision,
        path,
        blob: blob++,
      }
    }),
  )
  checkDateOrder(files, report)

  const authors = new Map(Object.entries(options.authors ?? {}))
  const byUser = new Map<string, string>()
  const commits = groupIntoCommits(files, options.window ?? COMMIT_WINDOW).map((steps) => {
    const { moment, revision } = steps.at(-1) as (typeof steps)[number]
    const { user = '', comment } = revision.checkIn
    const author = byUser.get(user) ?? gitAuthor(user, authors, revision.place, report)
    byUser.set(user, author)
    return {
      author,
      date: gitDate(moment, revision, report),
      message: comment ? `${comment}\n` : '',
      files: steps,
    }
  })

  for (const user of authors.keys()) {
    if (byUser.has(user)) continue
    const remedy = suggest(user, [...byUser.keys()])
    report(warning('evolution/unused-user', history.place, `No revision is by "${user}".`, remedy))
  }
  return commits
}
