import { type Report, warning } from '../../base/diagnostics/diagnostic.ts'
import { type Entry, EXECUTABLE_MODE } from '../../base/entry.ts'
import { ancestorsOf, parentOf } from '../../base/paths.ts'
import { compileGlobs, splitNegated } from '../../io/select/glob.ts'
import type { ResolvedPackage } from '../config/resolve-package.ts'
import { nearestMatch } from './requirements.ts'

function moveToFront(
  entries: Entry[],
  { kind, first = [], place }: ResolvedPackage,
  report: Report,
): Entry[] {
  const { wanted, unwanted } = splitNegated(first)
  const held = compileGlobs(unwanted)
  const matching = (glob: string): Entry[] => {
    const globs = compileGlobs([glob])
    return entries.filter(({ path }) => globs.matches(path))
  }
  const asked = wanted.flatMap((glob) => {
    const found = matching(glob)
    if (found.length === 0) {
      const remedy = nearestMatch(glob, entries) ?? 'Correct it, or remove it.'
      report(warning('config/unmatched-rule', `${place}.first`, `No file matches "${glob}".`, remedy))
    }
    return found.filter(({ path }) => !held.matches(path))
  })
  const front = [...(kind?.first ?? []).flatMap(matching), ...asked]
  return front.length === 0 ? entries : [...new Set([...front, ...entries])]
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
  const ordered = moveToFront(entries, pkg, report)
  // Without them, tar makes folders by the umask of whoever unpacks it.
  const folders = pkg.folders ?? pkg.kind?.folders ?? pkg.container.startsWith('tar')
  return folders ? addFolders(ordered) : ordered
}

/** Tells the entries that are never compressed, if there are any. */
export function storedEntries({
  kind,
  store = [],
}: ResolvedPackage): ((entry: Entry) => boolean) | undefined {
  if (store.length === 0 && !kind?.store) return undefined
  const { wanted, unwanted } = splitNegated(store)
  const always = compileGlobs(kind?.store ?? [])
  const [yes, no] = [
    compileGlobs(wanted.length === 0 && unwanted.length > 0 ? ['**'] : wanted),
    compileGlobs(unwanted),
  ]
  return ({ path }) => always.matches(path) || (yes.matches(path) && !no.matches(path))
}
