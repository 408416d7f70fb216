import { hashContents } from '../../io/checksums/hash.ts'
import type { StorageDifference } from './options.ts'
import type { Snapshot } from './snapshot.ts'

const digestOf = ({ side: { path, size } }: Snapshot): Promise<string> =>
  hashContents({ type: 'disk', file: path, size })

/** Why two archives that hold the same files have different bytes, if they do. */
export async function storageDifferences(old: Snapshot, next: Snapshot): Promise<StorageDifference[]> {
  const { container } = old.side
  if ([container, next.side.container].includes('folder')) return []
  if (container !== next.side.container) return ['container']
  if (old.side.size === next.side.size && (await digestOf(old)) === (await digestOf(next))) return []

  const before = new Map(old.entries.map((entry) => [entry.path, entry]))
  const differs = (key: 'mtimeMs' | 'packedSize'): boolean =>
    next.entries.some((entry) => entry[key] !== before.get(entry.path)?.[key])
  const checks: [StorageDifference, boolean][] = [
    ['times', differs('mtimeMs')],
    ['compression', differs('packedSize')],
    ['order', next.entries.some(({ path }, index) => path !== old.entries[index]?.path)],
    ['folders', old.folderEntries !== next.folderEntries],
  ]
  const found = checks.flatMap(([name, holds]) => (holds ? name : []))
  // A compressed tar does not tell which of the two it was.
  return found.length > 0 ? found : container.startsWith('tar.') ? ['compression', 'headers'] : ['headers']
}
