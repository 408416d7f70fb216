import { type Diagnostic, notice } from '../../base/diagnostics/diagnostic.ts'
import { byPath } from '../../base/entry.ts'
import { displayPath } from '../../base/paths.ts'
import { manifestChanges } from './manifest-changes.ts'
import type { ChangedEntry, DiffEntry, DiffOptions, DiffResult } from './options.ts'
import { pairUp } from './pair.ts'
import { SAME_ENTRY } from './renames.ts'
import { type Snapshot, type SnapshotEntry, takeSnapshot } from './snapshot.ts'
import { storageDifferences } from './storage.ts'

/** The result, and the two packages that it came from, for a report that shows unchanged files too. */
export interface Comparison {
  result: DiffResult
  old: Snapshot
  new: Snapshot
}

function publicEntry({ digest, packedSize, mtimeMs, ...entry }: SnapshotEntry): DiffEntry {
  return entry
}

function changesBetween(old: SnapshotEntry, next: SnapshotEntry): ChangedEntry['changes'] {
  const moved = old.path === next.path ? [] : (['path'] as const)
  if (old.kind !== next.kind) return [...moved, 'kind']
  const fields = [
    ['contents', 'digest'],
    ['mode', 'mode'],
    ['target', 'target'],
  ] as const
  return [...moved, ...fields.flatMap(([change, key]) => (old[key] === next[key] ? [] : change))]
}

function largestFirst<Item extends DiffEntry & { old?: DiffEntry }>(items: Item[]): Item[] {
  const weight = ({ size, old }: Item): number => Math.abs(size - (old?.size ?? 0))
  return items.sort((a, b) => weight(b) - weight(a) || byPath(a, b))
}

/** The one entry of a package that is a single file has the package's name, which is no part of its contents. */
function namedLike(old: Snapshot, next: Snapshot): SnapshotEntry[] {
  const path = old.side.container === 'file' && next.side.container === 'file' && next.entries[0]?.path
  return path ? old.entries.map((entry) => ({ ...entry, path })) : old.entries
}

function limitsOf({ side }: Snapshot): Diagnostic[] {
  if (side.container !== 'file') return []
  const message = 'This one file and its manifest were compared, and not the contents of any files beside it.'
  return [
    notice('diff/single-file', displayPath(side.path), message, 'To compare those too, give their folders.'),
  ]
}

export async function compare(
  oldPath: string,
  newPath: string,
  options: DiffOptions = {},
): Promise<Comparison> {
  const old = await takeSnapshot(oldPath, options)
  const next = await takeSnapshot(newPath, options)
  const { pairs, removed, added } = pairUp(namedLike(old, next), next.entries, SAME_ENTRY)
  const changed = pairs.flatMap(([before, after]) => {
    const changes = changesBetween(before, after)
    return changes.length > 0 ? { ...publicEntry(after), old: publicEntry(before), changes } : []
  })
  const manifest =
    old.side.format === next.side.format && old.manifest && next.manifest
      ? manifestChanges(old.manifest.manifest, next.manifest.manifest)
      : []
  const different = [added, removed, changed, manifest].some((list) => list.length > 0)

  const result: DiffResult = {
    old: old.side,
    new: next.side,
    different,
    added: largestFirst(added.map(publicEntry)),
    removed: largestFirst(removed.map(publicEntry)),
    changed: largestFirst(changed),
    unchanged: pairs.length - changed.length,
    manifest,
    storage: different ? [] : await storageDifferences(old, next),
    diagnostics: [old, next].flatMap((one) => [...one.diagnostics, ...limitsOf(one)]),
  }
  return { result, old, new: next }
}
