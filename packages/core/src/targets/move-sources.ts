import { randomUUID } from 'node:crypto'
import { renameSync, rmSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { fail } from '../base/diagnostics/diagnostic.ts'
import type { Entry } from '../base/entry.ts'
import { realPath } from '../base/paths.ts'
import type { DiskSet, TaskSet } from './file-sets.ts'
import { listSelected } from './find-files.ts'
import { identity } from './paths.ts'
import { guardRemoval, isWholeFolder, protectProject, pruneFolders } from './removal.ts'
import type { TaskScope } from './task-kind.ts'

export function guardMove(set: TaskSet & DiskSet, scope: TaskScope): void {
  if (set.followLinks)
    fail('config/invalid', `${set.place}.followLinks`, 'A move does not follow links.', 'Remove it, or copy.')
  guardRemoval(set, 'move', scope)
}

/**
 * Lists what a move takes from a set, and returns the step that removes it once it has arrived. That step asks
 * `stays` about each file, with its place on disk and its path in the destination.
 */
export function planRemoval(
  set: TaskSet & DiskSet,
  isOutput: (file: string) => boolean,
  scope: TaskScope,
): (stays: (file: string, newPath: string) => boolean) => void {
  const dir = realPath(set.origin.dir)
  const renamed = listSelected([set], isOutput, true)
  const sources = listSelected([{ ...set, rename: undefined, prefix: '' }], isOutput, true).map(
    ({ kind, path }, index) => ({
      kind,
      file: join(dir, path),
      newPath: renamed[index]?.path ?? path,
    }),
  )
  protectProject(
    sources.map(({ file }) => file),
    'move',
    set.place,
    scope,
  )
  return (stays) => {
    const gone = sources.filter(({ file, newPath }) => !stays(file, newPath))
    for (const { kind, file } of gone) if (kind !== 'folder') rmSync(file, { force: true })
    const folders = gone.map(({ kind, file }) => (kind === 'folder' ? file : dirname(file)))
    pruneFolders(folders, isWholeFolder(set) ? dirname(dir) : dir)
  }
}

/** Where letter case makes no difference, a file that moves from `a.txt` to `A.txt` has not gone anywhere. */
export function renameInPlace(entries: Entry[], to: string): void {
  for (const entry of entries) {
    if (entry.kind !== 'file' || entry.contents.type !== 'disk') continue
    const [from, target] = [entry.contents.file, join(to, entry.path)]
    if (basename(from) === basename(target) || identity(from) !== identity(target)) continue
    // In two steps, since some systems ignore a rename between two spellings of one name.
    const between = join(dirname(target), randomUUID())
    renameSync(from, between)
    renameSync(between, target)
  }
}
