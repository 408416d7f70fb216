import { type Report, warning } from '../../base/diagnostics/diagnostic.ts'
import { type Entry, EXECUTABLE_MODE } from '../../base/entry.ts'
import { ancestorsOf, parentOf } from '../../base/paths.ts'
import { splitNegated } from '../../io/select/glob.ts'
import { matchPaths, reportMissedIncludes, suggestGlob } from '../../io/select/match.ts'
import type { ResolvedPackage } from '../config/resolve-package.ts'
import { nearestMatch } from './requirements.ts'

function moveToFront(
  entries: Entry[],
  { kind, first = [], place }: ResolvedPackage,
  report: Report,
): Entry[] {
  if (first.length === 0 && !kind?.first) return entries
  const byPath = new Map(entries.map((entry) => [entry.path, entry]))
  const paths = [...byPath.keys()]
  const allowed = new Set(matchPaths(first, paths, { place: `${place}.first`, report }))
  const { wanted } = splitNegated(first)
  const asked = wanted.flatMap((glob) => {
    const found = matchPaths([glob], paths)
    if (found.length === 0) {
      const remedy = suggestGlob(glob, paths) ?? nearestMatch(glob, entries) ?? 'Correct it, or remove it.'
      report(warning('config/unmatched-rule', `${place}.first`, `No file matches "${glob}".`, remedy))
    } else {
      reportMissedIncludes([glob], paths, [...allowed, ...found], { place: `${place}.first`, report })
    }
    return found.filter((path) => allowed.has(path))
  })
  const required = (kind?.first ?? []).flatMap((glob) => matchPaths([glob], paths))
  const front = [...required, ...(wanted.length > 0 ? asked : allowed)]
  return [...new Set([...front.flatMap((path) => byPath.get(path) ?? []), ...entries])]
}

/** A list of compressed kinds of file need not match anything, so only a near miss is reported. */
function checkStore(entries: Entry[], { store = [], place }: ResolvedPackage, report: Report): void {
  const paths = entries.map(({ path }) => path)
  const where = { place: `${place}.store`, report }
  reportMissedIncludes(store, paths, matchPaths(store, paths, where), where)
}

/** Puts each folder right before the first entry inside it, where extractors need it. */
function addFolders(entries: Entry[]): Entry[] {
  const seen = new Set([''])
  const all: Entry[] = []
  for (const entry of entries) {
    if (!seen.has(parentOf(entry.path))) {
      for (const path of ancestorsOf(entry.path).reverse()) {
        if (!seen.has(path)) all.push({ kind: 'folder', path, mode: EXECUTABLE_MODE })
        seen.add(path)
      }
    }
    all.push(entry)
  }
  return all
}

/** A package's entries as its container stores them, after `first` and `folders`. */
export function layOut(entries: Entry[], pkg: ResolvedPackage, report: Report): Entry[] {
  if (pkg.store?.length) checkStore(entries, pkg, report)
  const ordered = moveToFront(entries, pkg, report)
  // Without them, tar makes folders by the umask of whoever unpacks it.
  const folders = pkg.folders ?? pkg.kind?.folders ?? pkg.container.startsWith('tar')
  return folders ? addFolders(ordered) : ordered
}

/** Tells the entries that are never compressed, if there are any. */
export function storedEntries(
  entries: Entry[],
  { kind, store = [] }: ResolvedPackage,
): ((entry: Entry) => boolean) | undefined {
  if (store.length === 0 && !kind?.store) return undefined
  const paths = entries.map(({ path }) => path)
  const stored = new Set([kind?.store ?? [], store].flatMap((globs) => matchPaths(globs, paths)))
  return ({ path }) => stored.has(path)
}
