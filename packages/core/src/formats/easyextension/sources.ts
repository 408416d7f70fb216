import type { Entry } from '../../base/entry.ts'
import { ancestorsOf, nameOf, normalizePath } from '../../base/paths.ts'
import { foldPath } from '../../io/files/arrange.ts'
import type { Copy, Extension } from './model.ts'

export interface Sources {
  /** The entries that each copy's `from` stands for: that one, or all below that folder. */
  of: Map<string, Entry[]>
  /** The entries that no copy takes. */
  unused: Entry[]
}

export function findSources({ steps, entries }: Extension): Sources {
  const of = new Map<string, Entry[]>(
    steps.flatMap((step) => (step.step === 'copy' ? [[step.from, []]] : [])),
  )
  const unused: Entry[] = []
  for (const entry of entries) {
    const takers = [entry.path, ...ancestorsOf(entry.path)].filter((path) => of.has(path))
    for (const path of takers) of.get(path)?.push(entry)
    if (takers.length === 0) unused.push(entry)
  }
  return { of, unused }
}

/** The paths of a package's files and folders, grouped by what Windows takes them for. */
export function pathsByCase(entries: Entry[]): Map<string, string[]> {
  const groups = new Map<string, string[]>()
  for (const path of new Set(entries.flatMap((entry) => [entry.path, ...ancestorsOf(entry.path)]))) {
    if (!groups.get(foldPath(path))?.push(path)) groups.set(foldPath(path), [path])
  }
  return groups
}

/** Where in the game a copy puts one of its entries, or by default the source itself. */
export function destinationOf({ from, to }: Copy, path: string = from): string {
  return normalizePath(`${to || '.'}/${nameOf(from)}${path.slice(from.length)}`)
}
