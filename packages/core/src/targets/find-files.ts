import { lstatSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { fail, type Report } from '../base/diagnostics/diagnostic.ts'
import { bestEffort } from '../base/diagnostics/system-error.ts'
import type { Entry } from '../base/entry.ts'
import { realPath } from '../base/paths.ts'
import { diskEntry, walk } from '../io/files/walk.ts'
import { collect } from '../io/select/collect.ts'
import { didYouMean } from '../io/select/near-miss.ts'
import { type SelectOptions, selectInPlace, type Unmatched } from '../io/select/select.ts'
import { type DiskSet, describeSets, isFolder, isOnDisk, type TaskSet } from './file-sets.ts'
import type { TaskScope } from './task-kind.ts'

/** An entry, and where it is on disk. */
export type Found = Entry & { file: string }

/** What a set matches, for tasks that work on files where they are. Unlike a package, this takes secrets too. */
export function findFiles(set: DiskSet, options: SelectOptions): { found: Found[]; unmatched: Unmatched[] } {
  const dir = realPath(set.origin.dir)
  const { entries, unmatched } = selectInPlace(dir, set, options)
  return { found: entries.map((entry) => ({ ...entry, file: join(dir, entry.path) })), unmatched }
}

/** The plain files of some sets, each once. A set without any is an error. */
export function requireFiles(
  sets: DiskSet[],
  scope: TaskScope,
  report: Report,
): (Found & { kind: 'file' })[] {
  const all = sets.flatMap((set) => {
    const { found, unmatched } = findFiles(set, { report })
    const files = found.filter((entry) => entry.kind === 'file')
    if (files.length > 0) return files
    const correction = unmatched.find((one) => one.correction)?.correction
    const remedy = correction ? didYouMean(correction) : 'Make them in an earlier task, or correct the path.'
    return fail('files/empty', set.place, `There are no files in "${describeSets([set], scope)}".`, remedy)
  })
  return [...new Map(all.map((entry) => [entry.file, entry])).values()]
}

/** What some sets hold at the moment, which may be nothing. */
export function listFiles(sets: DiskSet[]): Found[] {
  return sets.flatMap((set) => findFiles(set, { report() {} }).found)
}

/** Those of some files that exist, and what those that are folders hold. */
export function listPaths(paths: string[]): Entry[] {
  return paths.flatMap((path) => {
    // A link that leads nowhere is listed as itself.
    const stats = bestEffort(() => statSync(path)) ?? bestEffort(() => lstatSync(path))
    if (!stats?.isDirectory()) return (stats && diskEntry(path, path, stats)) ?? []
    return walk(path, { report() {} }).map((entry) => ({ ...entry, path: join(path, entry.path) }))
  })
}

/** A file, a link, or a folder with all that it holds. No link is followed. */
export function listWhole(path: string, skip?: string): Entry[] {
  const stats = bestEffort(() => lstatSync(path))
  const own = stats && diskEntry(path, path, stats)
  if (own?.kind !== 'folder') return own ? [own] : []
  const inside = walk(path, { report() {}, visit: (_, file) => file !== skip })
  return [own, ...inside.map((entry) => ({ ...entry, path: join(path, entry.path) }))]
}

/** What some sets would give a package at the moment. A folder that is missing gives nothing. */
export function listSelected(
  sets: TaskSet[],
  isOutput?: (file: string) => boolean,
  destructive = false,
): Entry[] {
  return sets.flatMap((set) =>
    isOnDisk(set) && !isFolder(set.origin.dir)
      ? []
      : collect(set.origin, set, { report() {}, isOutput, destructive, allowEmpty: true }),
  )
}
