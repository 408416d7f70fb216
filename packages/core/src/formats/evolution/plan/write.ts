import type { DiskContents } from '../../../base/entry.ts'
import { parentOf } from '../../../base/paths.ts'
import { writeOutput } from '../../../io/files/output-file.ts'
import { escapeText, openTag } from '../../../io/xml/markup.ts'
import { XML_DECLARATION } from '../../../io/xml/write.ts'
import type { Document, Folder, History, Revision } from '../model.ts'

function revisionMarkup(revision: Revision, indent: string, dateElement: string): string {
  const { version, action, contents, checkIn, place } = revision
  const field = (name: string, text = ''): string =>
    `${indent}  <${name}>${escapeText(text, place)}</${name}>\n`
  return (
    `${indent}${openTag('Revision', { version, action }, place)}>\n` +
    field('Contents', contents) +
    field('User', checkIn.user) +
    field(dateElement, checkIn.date) +
    field('Comment', checkIn.comment) +
    `${indent}</Revision>\n`
  )
}

function* markup({ folders, documents }: History, dateElement: string): Generator<string> {
  const children = new Map<string, (Folder | Document)[]>([['', []]])
  for (const { path } of folders) children.set(path, [])
  for (const item of [...documents, ...folders]) children.get(parentOf(item.path))?.push(item)

  function* inside(folder: string, indent: string): Generator<string> {
    for (const item of children.get(folder) ?? []) {
      const element = 'revisions' in item ? 'Document' : 'Folder'
      yield `${indent}${openTag(element, { name: item.name }, item.place)}>\n`
      if (!('revisions' in item)) yield* inside(item.path, `${indent}  `)
      else for (const revision of item.revisions) yield revisionMarkup(revision, `${indent}  `, dateElement)
      yield `${indent}</${element}>\n`
    }
  }

  yield `${XML_DECLARATION}\n<Documents>\n`
  yield* inside('', '  ')
  yield '</Documents>\n'
}

/** Writes the XML into a scratch file, a revision at a time. */
export function writeHistory(
  history: History,
  file: string,
  dateElement = 'RevisionDate',
): Promise<DiskContents> {
  return writeOutput(file, async (output) => {
    for (const piece of markup(history, dateElement)) output.write(Buffer.from(piece))
    return { type: 'disk', file, size: output.position }
  })
}
