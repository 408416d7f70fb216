import { error } from '../../../base/diagnostics/diagnostic.ts'
import { releaseName } from '../../../base/template.ts'
import { hashContents } from '../../../io/checksums/hash.ts'
import { checkXmlText } from '../../../io/xml/characters.ts'
import type { PlanContext } from '../../format.ts'
import { formatDate } from '../date.ts'
import type { SnapshotOptions } from '../options.ts'
import type { ExportSource } from './source.ts'

/** Each of the package's files as version 1, checked in at the release's time. */
export async function sourceFromFiles(context: PlanContext<SnapshotOptions>): Promise<ExportSource> {
  const { entries, options, place, project, values, expand, report, signal } = context

  function text(key: keyof SnapshotOptions, fallback: string): string {
    const given = options[key]
    const value = given === undefined ? fallback : expand(given, `${place}.${key}`)
    const refused = checkXmlText(value, `${place}.${key}`)
    if (refused) report(refused)
    return refused ? '' : value
  }

  const checkIn = {
    user: text('user', project.author ?? values.name).trim(),
    date: formatDate({ seconds: context.time, offset: '+00:00' }),
    comment: text('comment', releaseName(values, ' ')),
  }
  const source: ExportSource = { files: [], emptyFolders: [] }
  for (const entry of entries) {
    signal?.throwIfAborted()
    const { path } = entry
    if (entry.kind === 'file') {
      const { contents } = entry
      source.files.push({ path, versions: [{ contents, id: await hashContents(contents), checkIn }] })
    } else if (entry.kind === 'folder') {
      source.emptyFolders.push(path)
    } else {
      const message = `"${path}" is a symbolic link, which the format cannot hold.`
      report(
        error('evolution/link', place, message, 'Set `followLinks: true` in its file set, or exclude it.'),
      )
    }
  }
  if (entries.length === 0) {
    report(error('files/empty', place, 'The package would be empty.', 'Give it some `files`, or a `repo`.'))
  }
  return source
}
