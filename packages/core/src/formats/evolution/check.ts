import { error, type Report, warning } from '../../base/diagnostics/diagnostic.ts'
import { parentOf } from '../../base/paths.ts'
import { foldPath } from '../../io/files/arrange.ts'
import { DATE_EXAMPLE, parseDate } from './date.ts'
import { limitReports } from './limit-reports.ts'
import {
  type CheckIn,
  CONTENT_DIR,
  type Document,
  type Folder,
  type History,
  type Revision,
} from './model.ts'
import { nameError, windowsNameError } from './names.ts'

const RENAME = 'Rename it, or leave it out of the export.'

function checkName({ name, path, place }: Folder, report: Report): void {
  const problem = nameError(name)
  const onWindows = windowsNameError(name)
  if (problem) {
    const remedy = 'Give it a plain name, and nest <Folder> elements to make a path.'
    report(error('evolution/bad-name', place, `The name ${JSON.stringify(name)} ${problem}.`, remedy))
  } else if (onWindows) {
    const message = `Windows, where Evolution runs, cannot hold ${JSON.stringify(path)}: the name ${onWindows}.`
    report(warning('evolution/windows-name', place, message, RENAME))
  }
}

function checkNames({ folders, documents }: History, report: Report): void {
  const taken = new Set<string>()
  const spellings = new Map<string, string>()
  for (const item of [...folders, ...documents]) {
    const { path, place } = item
    const other = spellings.get(foldPath(path))
    checkName(item, report)
    if (taken.has(path)) {
      const message = `"${path}" is in the export twice.`
      report(error('evolution/duplicate-name', place, message, 'Join the two, or rename one.'))
    } else if (other !== undefined && parentOf(other) === parentOf(path)) {
      const message = `"${other}" and "${path}" differ only in case, so they are one name on Windows.`
      report(warning('evolution/case-collision', place, message, RENAME))
    }
    taken.add(path)
    spellings.set(foldPath(path), path)
  }
}

function checkVersions({ path, place, revisions }: Document, report: Report): void {
  if (revisions.length === 0) {
    report(error('evolution/no-revisions', place, `"${path}" has no revision.`, 'Add one, or remove it.'))
  }
  // After one gap all the rest are wrong too, which is no news.
  const index = revisions.findIndex(
    ({ version }, at) => !/^\d+$/.test(version ?? '') || Number(version) !== at + 1,
  )
  const wrong = revisions[index]
  if (!wrong) return
  const found = wrong.version === undefined ? 'none' : `"${wrong.version}"`
  const message = `Expected version ${index + 1} of "${path}", but found ${found}.`
  report(error('evolution/bad-version', wrong.place, message, 'Number its revisions 1, 2, 3… in order.'))
}

/** `what` names the revision, as the start of a sentence. */
function checkCheckIn({ user, date }: CheckIn, what: string, place: string, report: Report): void {
  if (!user) report(warning('evolution/no-user', place, `${what} has no user.`, 'Name one in <User>.'))
  if (date !== undefined && parseDate(date)) return
  const message = date
    ? `${what} has "${date}", which is not a date in Evolution's form.`
    : `${what} has no date.`
  const remedy = `Write a real date with seven digits of fraction and an offset, as in ${DATE_EXAMPLE}.`
  report(error('evolution/bad-date', place, message, remedy))
}

function checkStored({ contents, stored, place }: Revision, what: string, report: Report): void {
  if (stored === 'outside') {
    const message = `${what} is in "${contents}", which lies outside the export.`
    report(error('evolution/content-outside', place, message, `Move the file into ${CONTENT_DIR}.`))
  } else if (stored === 'missing') {
    const message = contents
      ? `${what} is in "${contents}", but there is no such file.`
      : `${what} has no <Contents>.`
    const remedy = `Keep the whole ${CONTENT_DIR} folder beside the XML file, or export again.`
    report(error('evolution/content-missing', place, message, remedy))
  } else if (!/\.csx$/i.test(stored.path)) {
    const message = `${what} is in "${contents}", but content files must end in .csx.`
    report(warning('evolution/content-ending', place, message, 'Rename the file, here and on disk.'))
  }
}

function checkRevisions({ documents }: History, report: Report): void {
  const owners = new Map<string, Document>()
  // The revisions of one commit share theirs, so a long history has far fewer to check.
  const checked = new Set<CheckIn>()
  for (const document of documents) {
    checkVersions(document, report)
    for (const [index, revision] of document.revisions.entries()) {
      const { action, checkIn, contents, stored, place } = revision
      const what = `Revision ${index + 1} of "${document.path}"`
      if (action === undefined) {
        const remedy = 'Add action="edit". Evolution ignores the value, but expects the attribute.'
        report(warning('evolution/no-action', place, `${what} has no action.`, remedy))
      }
      if (!checked.has(checkIn)) checkCheckIn(checkIn, what, place, report)
      checked.add(checkIn)
      checkStored(revision, what, report)
      if (typeof stored === 'string') continue
      const owner = owners.get(stored.path)
      if (owner) {
        const message = `${what} is in "${contents}", as an earlier one of "${owner.path}" is.`
        const remedy = 'Give each revision a copy of its own: the importer renames the files.'
        report(error('evolution/content-shared', place, message, remedy))
      } else owners.set(stored.path, document)
    }
  }
}

export function checkHistory(history: History, context: { report: Report }): void {
  const { report, finish } = limitReports(context.report)
  if (history.documents.length === 0) {
    report(warning('evolution/no-documents', history.place, 'The export has no documents.', 'Export again.'))
  }
  checkNames(history, report)
  checkRevisions(history, report)
  finish()
}
