import { join } from 'node:path'
import { bestEffort } from '../../base/diagnostics/system-error.ts'
import { type Entry, sizeOf } from '../../base/entry.ts'
import { pathInside } from '../../base/paths.ts'
import type { ResolvedConfig } from '../../engine/config/resolve.ts'
import type { FolderSource } from '../../io/select/collect.ts'
import type { ResolvedFileSet } from '../../io/select/file-set.ts'
import { select } from '../../io/select/select.ts'

/** Absolute paths, of files that a package holds or would hold. */
export type Changes = Record<'added' | 'changed' | 'removed', string[]>

/** The folders that a config packs, as they were at one moment. */
export interface Snapshot {
  folders: string[]
  /** By absolute path. */
  files: Map<string, { size: number; mtimeMs?: number }>
  /** What is different on disk now. */
  changes(): Changes
}

interface Folder extends FolderSource {
  sets: ResolvedFileSet[]
}

/** A set that holds the project's root is of sources, logs and caches, which are no build's output. */
function foldersOf({ packages, root }: ResolvedConfig, build: FolderSource | undefined): Folder[] {
  const sets = packages.flatMap((pkg) => pkg.sets)
  const named = sets.flatMap((set) => {
    const { origin } = set
    if (typeof origin !== 'object' || !('dir' in origin)) return []
    return pathInside(origin.dir, root) === undefined ? { dir: origin.dir, sets: [set] } : []
  })
  return build ? [{ ...build, sets: sets.filter(({ origin }) => origin === 'build') }, ...named] : named
}

/** A user's `filter` is left for the files that differ, so that it is not called again for every file. */
function list({ sets, ...source }: Folder, isOutput: (file: string) => boolean): Entry[] {
  const options = { report() {}, isOutput, secrets: false }
  return sets
    .flatMap((set) => bestEffort(() => select(source, { ...set, filter: undefined }, options).entries) ?? [])
    .filter(({ kind }) => kind !== 'folder')
}

/** Notes the size and time of each file in the folders that a config packs. No file is read. */
export function takeSnapshot(
  config: ResolvedConfig,
  build: FolderSource | undefined,
  isOutput: (file: string) => boolean,
): Snapshot {
  const folders = foldersOf(config, build)
  function read(): Snapshot['files'] {
    const files: Snapshot['files'] = new Map()
    for (const folder of folders) {
      for (const entry of list(folder, isOutput)) {
        const size = entry.kind === 'file' ? sizeOf(entry) : 0
        files.set(join(folder.dir, entry.path), { size, mtimeMs: entry.mtimeMs })
      }
    }
    return files
  }
  const isPacked = (file: string): boolean =>
    folders.some((folder) => {
      const path = pathInside(folder.dir, file)
      return path !== undefined && folder.sets.some(({ filter }) => filter?.(path) !== false)
    })

  const files = read()
  return {
    folders: folders.map(({ dir }) => dir),
    files,
    changes() {
      const now = read()
      const changes: Changes = { added: [], changed: [], removed: [] }
      for (const file of new Set([...files.keys(), ...now.keys()])) {
        const [before, after] = [files.get(file), now.get(file)]
        if (before?.size === after?.size && before?.mtimeMs === after?.mtimeMs) continue
        if (isPacked(file)) changes[before ? (after ? 'changed' : 'removed') : 'added'].push(file)
      }
      return changes
    },
  }
}
