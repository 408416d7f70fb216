import { foldersOf } from '../../archive/containers/safe-entries.ts'
import type { Entry } from '../../base/entry.ts'
import { foldPath } from '../../io/files/arrange.ts'

/** Whether any two paths differ only in case. It is far quicker than finding out which, and mostly none do. */
export function hasCaseCollision(entries: readonly Entry[]): boolean {
  const paths = foldersOf(entries)
  for (const { path } of entries) paths.add(path)
  const folded = new Set<string>()
  for (const path of paths) {
    if (!/[A-Z\x80-\uffff]/.test(path)) continue
    const key = foldPath(path)
    if (folded.has(key) || (key !== path && paths.has(key))) return true
    folded.add(key)
  }
  return false
}
