import { randomUUID } from 'node:crypto'
import { renameSync, rmSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { fail } from '../base/diagnostics/diagnostic.ts'
import type { Entry } from '../base/entry.ts'
import { pathInside, realPath } from '../base/paths.ts'
import { hashContents } from '../io/checksums/hash.ts'
import type { DiskSet, TaskSet } from './file-sets.ts'
import { listSelected } from './find-files.ts'
import { identity, relativePath } from './paths.ts'
import { guardRemoval, isWholeFolder, protectProject, pruneFolders } from './removal.ts'
import type { TaskScope } from './task-kind.ts'

export function guardMove(set: TaskSet & DiskSet, scope: TaskScope): void {
  if (set.followLinks)
    fail('config/invalid', `${set.place}.followLinks`, 'A move does not follow links.', 'Remove it, or copy.')
  guardRemoval(set, 'move', scope)
}

/** What some sets select, by its place on disk. */
function byPlace(sets: (TaskSet & DiskSet)[], isOutput?: (file: string) => boolean): Map<string, Entry> {
  return new Map(
    sets.flatMap((set) => {
      const dir = realPath(set.origin.dir)
      const entries = listSelected([{ ...set, rename: undefined, prefix: '' }], isOutput, true)
      return entries.map((entry) => [join(dir, entry.path), entry] as const)
    }),
  )
}

async function isSame(one: Entry, other: Entry): Promise<boolean> {
  if (one.kind === 'link' && other.kind === 'link') return one.target === other.target
  if (one.kind !== 'file' || other.kind !== 'file') return false
  return (await hashContents(one.contents)) === (await hashContents(other.contents))
}

/** What lies in a destination inside the source is not moved, though the set selects it. So it must not be replaced. */
export async function refuseLostSources(
  arriving: Entry[],
  sets: (TaskSet & DiskSet)[],
  to: string,
  scope: TaskScope,
): Promise<void> {
  const around = sets.filter(({ origin }) => pathInside(realPath(origin.dir), to))
  if (around.length === 0) return
  const [selected, moved] = [byPlace(around), byPlace(sets, (file) => file === to)]
  for (const entry of arriving) {
    const file = identity(join(to, entry.path))
    const there = moved.has(file) ? undefined : selected.get(file)
    if (!there || there.kind === 'folder' || (await isSame(entry, there))) continue
    const shown = (path: string): string => relativePath(path, { root: realPath(scope.root) })
    const message = `This would overwrite "${shown(file)}", which is itself among the files to move. Nothing was changed.`
    const remedy = `Move to a folder outside the source. To replace what "${shown(to)}" holds, exclude it from \`files\`.`
    fail('task/overwrites-source', `${scope.place}.to`, message, remedy)
  }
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
