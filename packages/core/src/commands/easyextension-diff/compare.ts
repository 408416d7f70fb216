import { closeSync, fstatSync, openSync, readSync } from 'node:fs'
import { basename, dirname } from 'node:path'
import type { Report } from '../../base/diagnostics/diagnostic.ts'
import type { DiskContents, Entry } from '../../base/entry.ts'
import { ancestorsOf } from '../../base/paths.ts'
import { isRecordPath } from '../../formats/easyextension/names.ts'
import { selectInPlace } from '../../io/select/select.ts'
import { isSavedPath } from '../easyextension-install/game/saved.ts'

/** Everything in a game's folder by path, with an entry for every folder. */
export type Listing = Map<string, Entry>

/** Lists a game, without junk files, Waybill's own files and the `skipped` ones. All these paths are real paths. */
export function listGame(dir: string, exclude: string[], skipped: string[], report: Report): Listing {
  const isOurs = (name: string): boolean => isRecordPath(name) || isSavedPath(name)
  const isOutput = (file: string): boolean =>
    skipped.includes(file) || (dirname(file) === dir && isOurs(basename(file)))
  const listing: Listing = new Map()
  for (const entry of selectInPlace(dir, { place: 'exclude', include: [], exclude }, { report, isOutput })
    .entries) {
    const folders = ancestorsOf(entry.path).filter((folder) => !listing.has(folder))
    for (const path of folders.reverse()) listing.set(path, { kind: 'folder', path, mode: 0o755 })
    listing.set(entry.path, entry)
  }
  return listing
}

/** Small enough to stay in the processor's cache between the read and the comparison. */
const BLOCK = 128 * 1024
const blocks = [Buffer.allocUnsafe(BLOCK), Buffer.allocUnsafe(BLOCK)] as const

function withOpen<T>(file: string, use: (fd: number) => T): T {
  const fd = openSync(file, 'r')
  try {
    return use(fd)
  } finally {
    closeSync(fd)
  }
}

/** Nearly all of a diff's time goes here, so it hashes nothing and allocates nothing. File times are not trusted. */
export function haveSameBytes(a: DiskContents, b: DiskContents): boolean {
  if (a.size !== b.size) return false
  return withOpen(a.file, (left) =>
    withOpen(b.file, (right) => {
      const [one, other] = [fstatSync(left, { bigint: true }), fstatSync(right, { bigint: true })]
      if (one.ino !== 0n && one.ino === other.ino && one.dev === other.dev) return true
      for (let position = 0; position < a.size; ) {
        const most = readSync(left, blocks[0], 0, BLOCK, position)
        const length = readSync(right, blocks[1], 0, most, position)
        if (length === 0 || blocks[0].compare(blocks[1], 0, length, 0, length) !== 0) return false
        position += length
      }
      return true
    }),
  )
}
