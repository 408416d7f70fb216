import { hash } from 'node:crypto'
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { bestEffort } from '../../base/diagnostics/system-error.ts'
import { realPath } from '../../base/paths.ts'
import { cacheDir } from '../../io/files/user-dirs.ts'

/**
 * What the cache remembers about a path that Waybill wrote. The number is the record's version.
 *
 * - `folders-1`: the paths in a folder package. The next one takes that folder's place, so Waybill must know
 *   that it wrote everything in it. Without this or a SHA256SUMS, the pack is refused and nothing is lost.
 * - `owners-1`: the root and the name of the project that wrote a package outside its own folder.
 * - `sources-1`: the folder that a plugin made a package from, and the build's entry points.
 */
type RecordKind = 'folders-1' | 'owners-1' | 'sources-1'

function recordFile(kind: RecordKind, path: string): string {
  return join(cacheDir(), kind, hash('sha256', realPath(path)).slice(0, 32))
}

export function readRecord(kind: RecordKind, path: string): string[] {
  return bestEffort(() => readFileSync(recordFile(kind, path), 'utf8'))?.split('\0') ?? []
}

export function writeRecord(kind: RecordKind, path: string, fields: string[]): void {
  const file = recordFile(kind, path)
  bestEffort(() => {
    mkdirSync(dirname(file), { recursive: true })
    writeFileSync(file, fields.join('\0'))
  })
}
