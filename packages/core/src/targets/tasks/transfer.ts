import {
  chmodSync,
  constants,
  copyFileSync,
  linkSync,
  lstatSync,
  mkdirSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { fail } from '../../base/diagnostics/diagnostic.ts'
import { isSystemError } from '../../base/diagnostics/system-error.ts'
import { type Entry, type FileEntry, normalizeMode, totalSize } from '../../base/entry.ts'
import { realPath } from '../../base/paths.ts'
import { oneOrMany, template } from '../../base/schema.ts'
import { count, formatSize } from '../../base/text/amounts.ts'
import type { TransferTask } from '../../engine/config/target.ts'
import { arrange } from '../../io/files/arrange.ts'
import { readContents } from '../../io/files/contents.ts'
import { collect } from '../../io/select/collect.ts'
import { fileSetSchema } from '../../io/select/file-set.ts'
import { type DiskSet, describeSets, isOnDisk, type TaskSet, taskSets } from '../file-sets.ts'
import { pathOption, shown } from '../paths.ts'
import { guardRemoval, isWholeFolder, pruneFolders } from '../removal.ts'
import { replaceFiles } from '../staging.ts'
import type { Setting, TaskKind, Work } from '../task-kind.ts'

/** A second name for the same bytes costs nothing, but needs one file system that allows it. */
function linkOrCopy(from: string, to: string): void {
  try {
    linkSync(from, to)
  } catch (thrown) {
    if (!isSystemError(thrown)) throw thrown
    copyFileSync(from, to)
  }
}

async function draftFile({ contents, mode }: FileEntry, draft: string, moving: boolean): Promise<void> {
  if (contents.type !== 'disk') writeFileSync(draft, await readContents(contents))
  else if (moving) linkOrCopy(contents.file, draft)
  else copyFileSync(contents.file, draft, constants.COPYFILE_FICLONE)
  // A private file stays private: the mode changes only if the file set asks for another.
  if (normalizeMode(statSync(draft).mode) !== mode) chmodSync(draft, mode)
}

async function deliver(entries: Entry[], to: string, moving: boolean, work: Work): Promise<void> {
  const replacements = entries
    .filter((entry) => entry.kind !== 'folder')
    .map((entry) => ({
      file: join(to, entry.path),
      make: (draft: string) =>
        entry.kind === 'link' ? symlinkSync(entry.target, draft) : draftFile(entry, draft, moving),
    }))
  await replaceFiles(replacements, work)
  for (const { kind, path } of entries) if (kind === 'folder') mkdirSync(join(to, path), { recursive: true })
}

/** Two spellings of one place, through a link or in another letter case, give the same answer. */
function identity(file: string): string {
  const isLink = lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink()
  return isLink ? join(realPath(dirname(file)), basename(file)) : realPath(file)
}

/** Lists what a move takes from a set, and returns the step that removes it once it has arrived. */
function departure(set: TaskSet & DiskSet, to: string): (arrived: Set<string>) => void {
  const dir = realPath(set.origin.dir)
  const asFound = { ...set, rename: undefined, prefix: '' }
  const entries = collect(set.origin, asFound, { report() {}, isOutput: (file) => file === to })
  return (arrived) => {
    const gone = entries
      .map(({ kind, path }) => ({ kind, file: join(dir, path) }))
      .filter(({ file }) => !arrived.has(identity(file)))
    for (const { kind, file } of gone) if (kind !== 'folder') rmSync(file, { force: true })
    const folders = gone.map(({ kind, file }) => (kind === 'folder' ? file : dirname(file)))
    pruneFolders(folders, isWholeFolder(set) ? dirname(dir) : dir)
  }
}

function guardMove(set: TaskSet & DiskSet, setting: Setting): void {
  if (set.followLinks)
    fail('config/invalid', `${set.place}.followLinks`, 'A move does not follow links.', 'Remove it, or copy.')
  guardRemoval(set, 'move', setting)
}

export const transferTask: TaskKind<TransferTask> = {
  keys: { files: oneOrMany(fileSetSchema), to: template },
  prepare({ task: verb, files, to: given }, setting) {
    const sets = taskSets(files, 'files', setting)
    const folder = pathOption(given, 'to', setting)
    const leaving = verb === 'move' ? sets.filter(isOnDisk) : []
    for (const set of leaving) guardMove(set, setting)
    return {
      summary: `${verb} ${describeSets(sets, setting)} to ${shown(folder, setting)}`,
      async run(work) {
        const { report, throwIfErrors } = work.problems
        const to = realPath(folder)
        const found = sets.flatMap((set) =>
          collect(set.origin, set, { report, isOutput: (file) => file === to }),
        )
        const entries = arrange(found, setting.place, report)
        throwIfErrors()
        const departures = leaving.map((set) => departure(set, to))
        await deliver(entries, to, verb === 'move', work)
        if (departures.length > 0) {
          const arrived = new Set(entries.map(({ path }) => identity(join(to, path))))
          for (const depart of departures) depart(arrived)
        }
        const leaves = entries.filter(({ kind }) => kind !== 'folder')
        work.tell(`${count(leaves.length, 'file')}  ${formatSize(totalSize(leaves))}`)
      },
    }
  },
}
