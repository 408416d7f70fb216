import { chmodSync, constants, copyFileSync, linkSync, statSync, symlinkSync, writeFileSync } from 'node:fs'
import type { Report } from '../base/diagnostics/diagnostic.ts'
import { isSystemError } from '../base/diagnostics/system-error.ts'
import { type Entry, normalizeMode } from '../base/entry.ts'
import { readContents } from '../io/files/contents.ts'
import { editFile, type TextEdit } from './text-edit.ts'

/** A second name for the same bytes costs nothing, but needs one file system that allows it. */
function linkOrCopy(from: string, to: string): void {
  try {
    linkSync(from, to)
  } catch (thrown) {
    if (!isSystemError(thrown)) throw thrown
    copyFileSync(from, to)
  }
}

/** Writes a file or link at a path that is free. With `moving`, the source is about to be removed. */
export async function copyEntry(
  entry: Entry,
  path: string,
  { moving, edit, report }: { moving: boolean; edit?: TextEdit; report: Report },
): Promise<void> {
  if (entry.kind === 'link') symlinkSync(entry.target, path)
  if (entry.kind !== 'file') return
  const { contents, mode } = entry
  const edited = edit && (await editFile(entry, edit, report))
  if (contents.type !== 'disk') writeFileSync(path, edited?.bytes() ?? (await readContents(contents)))
  else if (edited) {
    writeFileSync(path, edited.bytes())
    chmodSync(path, statSync(contents.file).mode)
  } else if (moving) linkOrCopy(contents.file, path)
  else copyFileSync(contents.file, path, constants.COPYFILE_FICLONE)
  // A private file stays private: the mode changes only if the file set asks for another.
  if (normalizeMode(statSync(path).mode) !== mode) chmodSync(path, mode)
}
