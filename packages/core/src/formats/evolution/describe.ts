import { count, formatNumber } from '../../base/text/amounts.ts'
import { parseDate } from './date.ts'
import { countRevisions, type Document, type History } from './model.ts'

function overview(history: History): string[] {
  const { folders, documents } = history
  const byUser = new Map<string, number>()
  let first: { seconds: number; day: string } | undefined
  let last = first
  for (const { checkIn } of documents.flatMap(({ revisions }) => revisions)) {
    const { user, date = '' } = checkIn
    if (user) byUser.set(user, (byUser.get(user) ?? 0) + 1)
    const moment = parseDate(date)
    if (!moment) continue
    const dated = { seconds: moment.seconds, day: date.slice(0, 10) }
    if (!first || dated.seconds < first.seconds) first = dated
    if (!last || dated.seconds > last.seconds) last = dated
  }
  const amounts = `${count(countRevisions(history), 'revision')} of ${count(documents.length, 'document')}`
  const span = first && last ? `, from ${first.day} to ${last.day}` : ''
  const users = [...byUser]
    .sort(([, a], [, b]) => b - a)
    .map(([user, made]) => `${user} (${formatNumber(made)})`)
  return [`${amounts} in ${count(folders.length, 'folder')}${span}`, `Users: ${users.join(', ') || 'none'}`]
}

function documentLine({ path, revisions }: Document): string {
  const { user = '', date = '', comment = '' } = revisions.at(-1)?.checkIn ?? {}
  const [subject] = comment.split(/[\r\n]/)
  return `${path}  v${revisions.length}  ${date.slice(0, 10)}  ${user}  ${subject}`.trimEnd()
}

/** For people, each document's last revision. The data has them all. */
export function describeHistory(history: History): { lines: string[]; manifest: unknown } {
  const documents = history.documents.map(({ path, revisions }) => ({
    path,
    revisions: revisions.map(({ version, action, contents, checkIn }) => ({
      version: Number(version),
      action,
      contents,
      ...checkIn,
    })),
  }))
  return {
    lines: [...overview(history), ...history.documents.map(documentLine)],
    manifest: { folders: history.folders.map(({ path }) => path), documents },
  }
}
