import { error, notice, type Report } from '../../base/diagnostics/diagnostic.ts'
import type { Entry } from '../../base/entry.ts'
import { nameOf, normalizePath, parentOf, pathError } from '../../base/paths.ts'
import { count } from '../../base/text/amounts.ts'
import { foldPath } from '../../io/files/arrange.ts'
import { linkFollower } from '../../io/files/links.ts'
import type { StoredEntry } from './container.ts'

/** Linux's own bound, which also keeps the work on a path's folders small. */
const MAX_PATH = 4096

const DISTRUST = 'Do not unpack it with another tool. Ask its maker for a package without that entry.'

function quote(path: string): string {
  return JSON.stringify(path.length > 200 ? `${path.slice(0, 200)}…` : path)
}

function tidy(entry: StoredEntry): StoredEntry {
  const stored = entry.kind === 'folder' ? entry.path.replace(/(?<=.)\/$/, '') : entry.path
  const path = /\\|(^|\/)\.?(\/|$)/.test(stored) ? normalizePath(stored.replaceAll('\\', '/')) : stored
  if (path !== stored) return { ...entry, path, storedPath: entry.path }
  return path === entry.path ? entry : { ...entry, path }
}

function withSafePaths(entries: StoredEntry[], place: string, report: Report): StoredEntry[] {
  return entries.filter(({ kind, path, storedPath = path }) => {
    // `tar -c .` stores the folder itself.
    if (kind === 'folder' && (path === '' || path === '/')) return false
    const fault = path.length > MAX_PATH ? 'is too long' : pathError(path)
    if (fault)
      report(error('container/unsafe-path', place, `The path ${quote(storedPath)} ${fault}.`, DISTRUST))
    return !fault
  })
}

/** The Finder keeps a file's extra data in `__MACOSX`, and macOS's tar keeps that of `a` in `._a`. */
function withoutLitter(entries: StoredEntry[], place: string, report: Report): StoredEntry[] {
  const suspects = entries.filter(({ path }) => /(^|\/)(__MACOSX(\/|$)|\.DS_Store$|\._[^/]+$)/.test(path))
  if (suspects.length === 0) return entries
  const paths = new Set(entries.map(({ path }) => path)).add('.')
  const litter = new Set(
    suspects.filter(
      ({ path }) =>
        !nameOf(path).startsWith('._') ||
        /(^|\/)__MACOSX\//.test(path) ||
        paths.has(path.replace(/(?<=^|\/)\._(?=[^/]+$)/, '')),
    ),
  )
  const [first] = litter
  if (first) {
    const message = `Passed over ${count(litter.size, 'entry', 'entries')} of macOS litter, such as ${quote(first.path)}.`
    report(
      notice('container/litter', place, message, 'To leave it out, make the package with `waybill pack`.'),
    )
  }
  return entries.filter((entry) => !litter.has(entry))
}

/** Readers differ in which of two entries they take, and an entry below a link is written where the link says. */
function withoutClashes(entries: StoredEntry[], place: string, report: Report): StoredEntry[] {
  const byPath = new Map<string, StoredEntry>()
  for (const entry of entries) {
    const twin = byPath.get(entry.path)
    if (!twin) byPath.set(entry.path, entry)
    else if (twin.kind !== 'folder' || entry.kind !== 'folder') {
      const message = `${quote(entry.path)} is in the package twice, and readers differ in which they take.`
      report(error('container/duplicate', place, message, 'Make the package again, with one of them.'))
    }
  }
  const clear = new Set([''])
  return [...byPath.values()].filter(({ path }) => {
    const passed: string[] = []
    for (let folder = parentOf(path); !clear.has(folder); folder = parentOf(folder)) {
      const { kind = 'folder' } = byPath.get(folder) ?? {}
      if (kind !== 'folder') {
        const message = `The path ${quote(path)} goes through ${quote(folder)}, which is a ${kind}.`
        report(error('container/unsafe-path', place, message, DISTRUST))
        return false
      }
      passed.push(folder)
    }
    for (const folder of passed) clear.add(folder)
    return true
  })
}

function folded(entry: Entry): Entry {
  const path = foldPath(entry.path)
  return entry.kind === 'link' ? { ...entry, path, target: foldPath(entry.target) } : { ...entry, path }
}

function isPath(target: string): boolean {
  return target !== '' && target.length <= MAX_PATH && !target.includes('\0')
}

function withSafeLinks(entries: StoredEntry[], place: string, report: Report): StoredEntry[] {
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
    report(error('container/unsafe-link', place, message, DISTRUST))
    return false
  })
}

/**
 * The entries that are safe to write below a folder, with tidy paths and each path once. Each one that
 * is not is reported as an error.
 */
export function admit(stored: StoredEntry[], place: string, report: Report): StoredEntry[] {
  const steps = [withSafePaths, withoutLitter, withoutClashes, withSafeLinks]
  return steps.reduce((entries, step) => step(entries, place, report), stored.map(tidy))
}
