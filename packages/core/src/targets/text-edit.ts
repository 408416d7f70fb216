import { chmodSync, statSync, writeFileSync } from 'node:fs'
import { fail, notice, type Report, warning } from '../base/diagnostics/diagnostic.ts'
import { type FileEntry, sizeOf } from '../base/entry.ts'
import { displayPath, realPath } from '../base/paths.ts'
import { count, formatSize } from '../base/text/amounts.ts'
import { readContents, readInto } from '../io/files/contents.ts'
import type { DiskSet } from './file-sets.ts'
import { requireFiles } from './find-files.ts'
import { protectHistory } from './overwriting.ts'
import { withProgress } from './progress.ts'
import type { TaskRunner, TaskScope } from './task-kind.ts'
import { readText, startsBinary, type TextFile } from './text-file.ts'
import { type NewFile, writeFiles } from './write-files.ts'

/** A search and replacement. It remembers what it has found, for `reportMissing`. */
export interface TextEdit {
  /** `onReplace` is told of each replacement, with the text that it brings into the file. */
  apply(text: string, onReplace: (added: string) => void): string
  /** What it looks for, if a file that is not text holds that. */
  findIn?(bytes: Buffer): string | undefined
  /** Warns of whatever it has looked for in vain. */
  reportMissing(report: Report): void
}

const SAMPLE = 8192
/** A text file is held in memory while it is changed. */
const MAX_TEXT = 256_000_000

export function placeOfEntry({ contents, path }: FileEntry): string {
  return contents.type === 'disk' ? displayPath(contents.file) : path
}

/** A file's bytes, or only its first ones if those show that it is binary. */
export async function readUnlessBinary(entry: FileEntry): Promise<Buffer> {
  const size = sizeOf(entry)
  if (entry.contents.type === 'disk') {
    const start = Buffer.alloc(Math.min(size, SAMPLE))
    readInto(entry.contents, start, 0)
    if (size <= SAMPLE || startsBinary(start)) return start
  }
  if (size > MAX_TEXT) {
    const message = `It is ${formatSize(size)}, and a task handles text up to ${formatSize(MAX_TEXT)}.`
    fail('task/too-large', placeOfEntry(entry), message, 'Exclude it.')
  }
  const { buffer, byteOffset, byteLength } = await readContents(entry.contents)
  return Buffer.from(buffer, byteOffset, byteLength)
}

function checkEncoding({ codec }: TextFile, added: string, place: string, report: Report): void {
  if (!codec.holds(added)) {
    const message = 'The file is not Unicode, and Windows-1252 lacks a character of the new text.'
    fail('task/cannot-encode', place, message, 'Save the file as UTF-8.')
  }
  if (/\P{ASCII}/u.test(added) && codec.name === 'windows-1252') {
    const message = 'The file is not Unicode, so the new text was written in Windows-1252.'
    report(
      warning('task/assumed-encoding', place, message, 'If it is in another code page, save it as UTF-8.'),
    )
  }
}

/** A file after an edit, in its own encoding. There is no result if it is binary, or nothing in it matches. */
export async function editFile(
  entry: FileEntry,
  edit: TextEdit,
  report: Report,
): Promise<{ bytes(): Buffer; replacements: number } | undefined> {
  const bytes = await readUnlessBinary(entry)
  const source = readText(bytes)
  if (!source) {
    const found = edit.findIn?.(bytes)
    const message = `It holds "${found}", but is not text, so nothing in it was replaced.`
    if (found)
      report(notice('task/binary-file', placeOfEntry(entry), message, 'To silence this, exclude it.'))
    return undefined
  }
  // The byte-order mark stays in front, where `^` and a replacement of the first line would move or drop it.
  const mark = source.text.startsWith('\ufeff') ? '\ufeff' : ''
  const added = new Set<string>()
  let replacements = 0
  const text = edit.apply(source.text.slice(mark.length), (one) => {
    added.add(one)
    replacements++
  })
  if (replacements === 0) return undefined
  checkEncoding(source, [...added].join(''), placeOfEntry(entry), report)
  return { bytes: () => source.codec.encode(mark + text), replacements }
}

/** Edits the files of some sets where they are. */
export async function editInPlace(
  sets: DiskSet[],
  edit: TextEdit,
  scope: TaskScope,
  runner: TaskRunner,
): Promise<{ files: number; replacements: number }> {
  const { report } = runner.problems
  const found = requireFiles(sets, scope, report)
  // The config holds the very text that is looked for, so it is changed only when it is the one file given.
  const configs = found.length > 1 ? scope.config.configFiles.map(realPath) : []
  const changes: NewFile[] = []
  let replacements = 0

  for await (const entry of withProgress(found, 'replace', runner)) {
    const edited = configs.includes(entry.file) ? undefined : await editFile(entry, edit, report)
    if (!edited) continue
    replacements += edited.replacements
    changes.push({
      file: entry.file,
      async make(temp) {
        // Read again, so that only one file is in memory at a time.
        const again = await editFile(entry, edit, report)
        writeFileSync(temp, again?.bytes() ?? (await readContents(entry.contents)))
        chmodSync(temp, statSync(entry.file).mode)
      },
    })
  }
  protectHistory(
    changes.map(({ file }) => file),
    scope.place,
    scope,
  )
  await writeFiles(changes, runner)
  edit.reportMissing(report)
  runner.logResult(`${count(replacements, 'replacement')} in ${count(changes.length, 'file')}`)
  return { files: changes.length, replacements }
}
