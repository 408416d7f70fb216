import { error, type Report, warning } from '../../base/diagnostics/diagnostic.ts'
import { byPath, type Entry } from '../../base/entry.ts'
import { displayPath, parentOf } from '../../base/paths.ts'
import { entryPathError } from './entry-path.ts'
import { compose } from './spelling.ts'

/** The most that a zip header can hold. */
const MAX_PATH_BYTES = 0xffff

function origin(entry: Entry): string {
  if (entry.kind !== 'file') return `a ${entry.kind}`
  return entry.contents.type === 'disk' ? displayPath(entry.contents.file) : 'generated contents'
}

/** What a file system that ignores case and Unicode normalisation takes the path for. */
export function foldPath(path: string): string {
  return compose(path).toLowerCase()
}

/**
 * Puts a package's entries in their one order, and reports paths that cannot stand together.
 * A folder that holds something needs no entry of its own, and loses it.
 */
export function arrange(entries: readonly Entry[], place: string, report: Report): Entry[] {
  const leaves: Entry[] = []
  const folders = new Set<string>()
  const spellings = new Map<string, string>()

  function checkCase(path: string): void {
    const folded = foldPath(path)
    const other = spellings.get(folded)
    if (other === undefined) spellings.set(folded, path)
    else if (other !== path && parentOf(other) === parentOf(path)) {
      const message = `"${other}" and "${path}" differ only in case, so they are one path on Windows and macOS.`
      report(warning('files/case-collision', place, message, 'Rename one of them.'))
    }
  }

  function reportDuplicate(path: string, first: string, second: string): void {
    const message = `"${path}" is in the package twice: from ${first} and from ${second}.`
    report(error('files/duplicate', place, message, 'Exclude or rename one, or give its file set a prefix.'))
  }

  for (const entry of entries.toSorted(byPath)) {
    const { path } = entry
    const tooLong = path.length * 3 > MAX_PATH_BYTES && Buffer.byteLength(path) > MAX_PATH_BYTES
    const mistake = tooLong ? 'is too long' : entryPathError(path)
    if (mistake) {
      const remedy = 'Use a relative path with forward slashes: rename the file, or fix `prefix` or `rename`.'
      report(error('files/bad-path', place, `The path "${path}" ${mistake}.`, remedy))
      continue
    }
    const duplicate = leaves.at(-1)?.path === path ? leaves.pop() : undefined
    if (duplicate && (duplicate.kind !== 'folder' || entry.kind !== 'folder')) {
      reportDuplicate(path, origin(duplicate), origin(entry))
    }
    leaves.push(entry)
    checkCase(path)
    for (let folder = parentOf(path); folder !== '' && !folders.has(folder); folder = parentOf(folder)) {
      folders.add(folder)
      checkCase(folder)
    }
  }

  return leaves.filter((leaf) => {
    if (!folders.has(leaf.path)) return true
    if (leaf.kind !== 'folder') reportDuplicate(leaf.path, origin(leaf), 'a folder')
    return false
  })
}
