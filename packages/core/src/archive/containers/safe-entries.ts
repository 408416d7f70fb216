import { error, notice, type Report, warning } from '../../base/diagnostics/diagnostic.ts'
import type { Entry, FileEntry } from '../../base/entry.ts'
import { nameOf, normalizePath, parentOf } from '../../base/paths.ts'
import { count, listSome } from '../../base/text/amounts.ts'
import { foldPath } from '../../io/files/arrange.ts'
import { entryPathError } from '../../io/files/entry-path.ts'
import { linkFollower } from '../../io/files/links.ts'
import type { ContainerName, StoredEntry } from './container.ts'

interface Context {
  container: ContainerName
  place: string
  report: Report
  /** Keep the links that lead outside too. */
  anyLinks?: boolean
}

/** Linux's own bound, which also keeps the work on a path's folders small. */
const MAX_PATH = 4096

const UNSAFE_REMEDY = 'Do not unpack it with another tool. Ask its maker for a package without that entry.'

/** The Finder keeps a file's extra data in `__MACOSX`, and macOS's tar keeps that of `a` in `._a`. */
const MAYBE_JUNK = /(^|\/)(__MACOSX(\/|$)|\.DS_Store$|\._[^/]+$)/

/** Paths that need no closer look: every name has only the commonest characters, and none starts with a dot. */
const ORDINARY = /^(?!__MACOSX)[\w@-][\w@.+ -]*(\/(?!__MACOSX)[\w@-][\w@.+ -]*)*$/

function quote(path: string): string {
  return JSON.stringify(path.length > 200 ? `${path.slice(0, 200)}…` : path)
}

function normalized(entry: StoredEntry): StoredEntry {
  const stored = entry.kind === 'folder' ? entry.path.replace(/(?<=.)\/$/, '') : entry.path
  const path = /\\|(^|\/)\.?(\/|$)/.test(stored) ? normalizePath(stored.replaceAll('\\', '/')) : stored
  if (path !== stored) return { ...entry, path, storedPath: entry.path }
  return path === entry.path ? entry : { ...entry, path }
}

function faultOf(path: string): string | undefined {
  return path.length > MAX_PATH ? 'is too long' : entryPathError(path)
}

function isOrdinary(path: string): boolean {
  return path.length <= MAX_PATH && ORDINARY.test(path)
}

/** The entries with normalized paths, less those that are unsafe or junk. */
function withSafePaths(stored: StoredEntry[], context: Context): StoredEntry[] {
  const entries: StoredEntry[] = []
  const suspects: StoredEntry[] = []
  for (const given of stored) {
    if (isOrdinary(given.path)) {
      entries.push(given)
      continue
    }
    const entry = normalized(given)
    const { kind, path, storedPath = path } = entry
    // `tar -c .` stores the folder itself.
    if (kind === 'folder' && (path === '' || path === '/')) continue
    const fault = faultOf(path)
    if (fault) {
      const message = `The path ${quote(storedPath)} ${fault}.`
      context.report(error('container/unsafe-path', context.place, message, UNSAFE_REMEDY))
      continue
    }
    entries.push(entry)
    if (MAYBE_JUNK.test(path)) suspects.push(entry)
  }
  return suspects.length > 0 ? withoutJunk(entries, suspects, context) : entries
}

function withoutJunk(
  entries: StoredEntry[],
  suspects: StoredEntry[],
  { place, report }: Context,
): StoredEntry[] {
  const paths = new Set(entries.map(({ path }) => path)).add('.')
  const junk = new Set(
    suspects.filter(
      ({ path }) =>
        !nameOf(path).startsWith('._') ||
        /(^|\/)__MACOSX\//.test(path) ||
        paths.has(path.replace(/(?<=^|\/)\._(?=[^/]+$)/, '')),
    ),
  )
  const [first] = junk
  if (first) {
    const message = `Skipped ${count(junk.size, 'entry', 'entries')} of macOS junk files, such as ${quote(first.path)}.`
    report(
      notice('container/litter', place, message, 'To leave it out, make the package with `waybill pack`.'),
    )
  }
  return entries.filter((entry) => !junk.has(entry))
}

/**
 * Whether tar itself takes the later entry for a new version of the earlier, as `tar -r` and `tar -u` mean it.
 * Old tars write through a link instead, which must not lead outside.
 */
function replaces(later: StoredEntry, earlier: StoredEntry): boolean {
  const pathInTar = ({ path, storedPath = path }: StoredEntry): string => normalizePath(storedPath)
  if (pathInTar(later) !== pathInTar(earlier)) return false
  return earlier.kind !== 'link' || linkFollower([earlier])(earlier.path) !== 'outside'
}

function withoutDuplicates(entries: StoredEntry[], { container, place, report }: Context): StoredEntry[] {
  const byPath = new Map<string, StoredEntry>()
  const replaced = new Set<string>()
  for (const entry of entries) {
    const earlier = byPath.get(entry.path)
    if (earlier?.kind === 'folder' && entry.kind === 'folder') continue
    if (earlier) {
      if (!container.startsWith('tar') || !replaces(entry, earlier)) {
        const message = `${quote(entry.path)} is in the package twice, and readers differ in which they take.`
        report(error('container/duplicate', place, message, 'Make the package again, with one of them.'))
        continue
      }
      replaced.add(entry.path)
      // So that the entries stay in the order of their data.
      byPath.delete(entry.path)
    }
    byPath.set(entry.path, entry)
  }
  if (replaced.size > 0) {
    const paths = listSome([...replaced].map(quote), 3)
    const message = `The tar holds more than one version of ${paths}. The last is used, as tar does.`
    report(warning('container/duplicate', place, message, 'To drop the earlier ones, make the tar again.'))
  }
  return byPath.size === entries.length ? entries : [...byPath.values()]
}

/** Every folder that the entries need, whether it has an entry or not. */
export function foldersOf(entries: readonly Entry[]): Set<string> {
  const folders = new Set<string>()
  let last = ''
  for (const { kind, path } of entries) {
    let folder = kind === 'folder' ? path : parentOf(path)
    if (folder === last) continue
    for (last = folder; folder !== '' && !folders.has(folder); folder = parentOf(folder)) folders.add(folder)
  }
  return folders
}

/** An entry below a link would be written where the link says. */
function withFoldersOnlyAbove(entries: StoredEntry[], { place, report }: Context): StoredEntry[] {
  const folders = foldersOf(entries)
  const blocking = new Map<string, string>()
  for (const { kind, path } of entries) if (kind !== 'folder' && folders.has(path)) blocking.set(path, kind)
  if (blocking.size === 0) return entries

  // For each folder, the nearest path at or above it that is no folder. Sorting puts parents first.
  const blockedBy = new Map<string, string | undefined>()
  for (const folder of [...folders].sort()) {
    blockedBy.set(folder, blocking.has(folder) ? folder : blockedBy.get(parentOf(folder)))
  }
  return entries.filter(({ path }) => {
    const folder = blockedBy.get(parentOf(path))
    if (folder === undefined) return true
    const message = `The path ${quote(path)} goes through ${quote(folder)}, which is a ${blocking.get(folder)}.`
    report(error('container/unsafe-path', place, message, UNSAFE_REMEDY))
    return false
  })
}

function folded(entry: Entry): Entry {
  const path = foldPath(entry.path)
  return entry.kind === 'link' ? { ...entry, path, target: foldPath(entry.target) } : { ...entry, path }
}

function isPath(target: string): boolean {
  return target !== '' && target.length <= MAX_PATH && !target.includes('\0')
}

function withSafeLinks(
  entries: StoredEntry[],
  { container, place, report, anyLinks }: Context,
): StoredEntry[] {
  if (anyLinks || !entries.some(({ kind }) => kind === 'link')) return entries
  const links = entries.filter((entry) => entry.kind === 'link' && isPath(entry.target))
  // Links are followed twice, since on Windows and macOS `b -> A/..` goes through `a -> .`.
  const [follow, followFolded] = [linkFollower(links), linkFollower(links.map(folded))]
  return entries.filter((entry) => {
    if (entry.kind !== 'link') return true
    const { path, target } = entry
    if (isPath(target) && follow(path) !== 'outside' && followFolded(foldPath(path)) !== 'outside')
      return true
    const fault = isPath(target) ? 'lies outside the package' : 'is not a path'
    const message = `The link ${quote(path)} points to ${quote(target)}, which ${fault}.`
    const remedy = container === 'folder' ? 'Remove the link, or put a copy in its place.' : UNSAFE_REMEDY
    report(error('container/unsafe-link', place, message, remedy))
    return false
  })
}

/**
 * The entries that are safe to write below a folder, with normalized paths and each path once. Each one
 * that is not is reported as an error.
 */
export function safeEntries(stored: StoredEntry[], context: Context): StoredEntry[] {
  const steps = [withSafePaths, withoutDuplicates, withFoldersOnlyAbove, withSafeLinks]
  return steps.reduce((entries, step) => step(entries, context), stored)
}

/**
 * A file's path, if that is safe and wanted as far as it can be told before the other entries are known.
 * It may be written there at once, as long as no link has been.
 */
export function provisionalPath(file: FileEntry): string | undefined {
  if (isOrdinary(file.path)) return file.path
  const { path } = normalized(file)
  return faultOf(path) || MAYBE_JUNK.test(path) ? undefined : path
}
