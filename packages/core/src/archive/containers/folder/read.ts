import { statSync } from 'node:fs'
import { basename } from 'node:path'
import { displayPath } from '../../../base/paths.ts'
import { isJunkOnDisk } from '../../../io/files/default-excludes.ts'
import { diskEntry, walk } from '../../../io/files/walk.ts'
import type { ReadContainer } from '../container.ts'
import { checkQuota } from '../quota.ts'

/** A folder holds what packing it would: no version-control folders, and no junk files. */
export const readFolder: ReadContainer = async (path, { limits, report }) => {
  const place = displayPath(path)
  const leaves = new Set<string>()
  const entries = walk(path, {
    report,
    // Counted on the way, so that a huge folder is not listed to its end only to be refused.
    visit(inside, file) {
      if (isJunkOnDisk(file) || leaves.size > limits.maxEntries) return false
      leaves.add(inside)
      return true
    },
    enter: (inside) => leaves.delete(inside),
  })
  checkQuota(leaves.size, 0, limits, place)
  return { entries, close() {} }
}

/** Reads the `file` container, whose one entry is the file itself. */
export const readSingleFile: ReadContainer = async (path) => {
  const entry = diskEntry(basename(path), path, statSync(path))
  return { entries: entry ? [entry] : [], close() {} }
}
