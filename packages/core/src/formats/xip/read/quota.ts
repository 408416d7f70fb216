import { checkQuota } from '../../../archive/containers/quota.ts'
import { type FileEntry, totalSize } from '../../../base/entry.ts'
import type { Limits } from '../../../base/limits.ts'

/** Counts a binary. `bytes` is 0 for base64, whose size is part of its document's. */
export type CountBinary = (bytes: number, path?: string) => void

/**
 * Holds binaries to the limits that the container has held the package's own `files` to. A file counts
 * again for each further reference to it, since converting writes a copy for each.
 */
export function binaryQuota(files: FileEntry[], limits: Limits, place: string): CountBinary {
  const counted = new Set(files.map(({ path }) => path))
  let [entries, size] = [files.length, totalSize(files)]
  return (bytes, path = '') => {
    if (counted.delete(path)) return
    entries++
    size += bytes
    checkQuota(entries, size, limits, place)
  }
}
