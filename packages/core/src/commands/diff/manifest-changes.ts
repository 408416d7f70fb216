import { isDeepStrictEqual } from 'node:util'
import { isRecord } from '../../base/schema.ts'
import type { ManifestChange } from './options.ts'
import { pairUp } from './pair.ts'
import { withoutVersions } from './renames.ts'

type Item = Record<string, unknown>

/** What tells the items of a manifest's list apart: the first of these that one has. */
const IDENTITIES = ['anchor', 'id', 'path', 'file', 'from', 'name', 'target', 'version']

function identityOf(item: Item): string | undefined {
  const value = IDENTITIES.map((key) => item[key]).find((one) => ['string', 'number'].includes(typeof one))
  return value === undefined ? undefined : String(value)
}

/** A manifest as plain JSON, less the places in its file, which move with every edit above them. */
function comparable(manifest: unknown): unknown {
  return JSON.parse(JSON.stringify(manifest ?? null, (key, value) => (key === 'place' ? undefined : value)))
}

function compareLists(old: Item[], next: Item[], path: string): ManifestChange[] {
  const { pairs, removed, added } = pairUp(old, next, [
    { key: (item) => JSON.stringify(item) },
    { key: identityOf },
    // A download's name changes with each release, and its labels are still worth comparing.
    { key: (item) => identityOf(item) && withoutVersions(identityOf(item) ?? '') },
  ])
  const at = (item: Item, list: Item[]): string => `${path}[${identityOf(item) ?? list.indexOf(item)}]`
  // Equal items cannot be told apart, so they pair off by number.
  const gone = removed.filter((item) => {
    const twin = added.findIndex((other) => isDeepStrictEqual(item, other))
    return twin < 0 || added.splice(twin, 1).length === 0
  })
  return [
    ...pairs.flatMap(([before, after]) => compareValues(before, after, at(after, next))),
    ...gone.map((item) => ({ path: at(item, old), old: item })),
    ...added.map((item) => ({ path: at(item, next), new: item })),
  ]
}

const isItemList = (value: unknown): value is Item[] => Array.isArray(value) && value.every(isRecord)

function compareValues(old: unknown, next: unknown, path: string): ManifestChange[] {
  if (isDeepStrictEqual(old, next)) return []
  if (isItemList(old) && isItemList(next)) {
    const changes = compareLists(old, next, path)
    if (changes.length > 0) return changes
    return [{ path: `${path} (order)`, old: old.map(identityOf), new: next.map(identityOf) }]
  }
  if (!isRecord(old) || !isRecord(next)) return [{ path, old, new: next }]
  const keys = new Set([...Object.keys(old), ...Object.keys(next)])
  return [...keys].flatMap((key) => compareValues(old[key], next[key], path ? `${path}.${key}` : key))
}

/** The differences between two manifests of one format, as its `describe` gives them. */
export function manifestChanges(old: unknown, next: unknown): ManifestChange[] {
  return compareValues(comparable(old), comparable(next), '')
}
