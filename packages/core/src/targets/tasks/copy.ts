import { lstatSync, mkdirSync, statSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import * as v from 'valibot'
import { fail } from '../../base/diagnostics/diagnostic.ts'
import { bestEffort } from '../../base/diagnostics/system-error.ts'
import { type Entry, totalSize } from '../../base/entry.ts'
import { pathInside, realPath } from '../../base/paths.ts'
import { oneOrMany, template } from '../../base/schema.ts'
import { count, formatSize } from '../../base/text/amounts.ts'
import type { CopyTask } from '../../engine/config/target.ts'
import { arrange } from '../../io/files/arrange.ts'
import { collect } from '../../io/select/collect.ts'
import { fileSetSchema } from '../../io/select/file-set.ts'
import { copyEntry } from '../copy-entry.ts'
import {
  describeSets,
  isFolder,
  isOnDisk,
  justThis,
  locationsOf,
  type TaskSet,
  taskSet,
  taskSets,
} from '../file-sets.ts'
import { listSelected, listWhole } from '../find-files.ts'
import { refuseLinkOutAbove, refuseLinksOut } from '../links-out.ts'
import { guardMove, planRemoval, renameInPlace } from '../move-sources.ts'
import { protectHistory } from '../overwriting.ts'
import type { Access } from '../path-values.ts'
import { failNeedsOne, identity, pathOption, relativePath } from '../paths.ts'
import { readsOf } from '../reads.ts'
import type { TaskKind, TaskScope } from '../task-kind.ts'
import { writeFiles } from '../write-files.ts'
import { tokenEdit, tokensSchema } from './replace.ts'

function failMissing(key: string, other: string, { place }: TaskScope): never {
  fail('config/missing-key', `${place}.${key}`, 'This option is required.', `Add it, or \`${other}\`.`)
}

function sourcesOf({ file, files }: CopyTask, access: Access, scope: TaskScope): TaskSet[] {
  if (files !== undefined && file === undefined) return taskSets(files, 'files', access, scope)
  if (file === undefined) failMissing('files', 'file', scope)
  if (files !== undefined) failNeedsOne(['files', 'file'], scope)
  const everything = taskSet({}, `${scope.place}.file`, access, scope)
  return [{ ...everything, ...justThis(pathOption(file, 'file', access, scope)) }]
}

/** The folder that gets the files and, with `tofile`, the one file's name in it. */
function destinationOf({ to, tofile }: CopyTask, scope: TaskScope): { folder: string; name?: string } {
  if (to !== undefined && tofile === undefined) return { folder: pathOption(to, 'to', 'add', scope) }
  if (tofile === undefined) failMissing('to', 'tofile', scope)
  if (to !== undefined) failNeedsOne(['to', 'tofile'], scope)
  if (typeof tofile === 'string' && /[/\\]$/.test(tofile))
    fail(
      'config/invalid',
      `${scope.place}.tofile`,
      `"${tofile}" names a folder.`,
      'Give it as `to`, or add the name of the file.',
    )
  const path = pathOption(tofile, 'tofile', 'write', scope)
  return { folder: dirname(path), name: basename(path) }
}

function renameOnly(entries: Entry[], name: string, { place }: TaskScope): Entry[] {
  const leaves = entries.filter(({ kind }) => kind !== 'folder')
  if (leaves.length === 1) return leaves.map((entry) => ({ ...entry, path: name }))
  const message = `This names one file, but there are ${count(leaves.length, 'file')} to put there.`
  return fail(
    'config/invalid',
    `${place}.tofile`,
    message,
    'Give a folder as `to`, or join them with concat.',
  )
}

/** A copy gets all the permissions of its source, where an entry has only the execute bit. */
function permissionsOf(entry: Entry): number | undefined {
  return entry.kind === 'file' && entry.contents.type === 'disk'
    ? statSync(entry.contents.file).mode
    : undefined
}

/** Where the links in a destination lead. One that holds the project holds all that a link may lead to. */
function linkedFolders(to: string, { root }: TaskScope): string[] {
  if (pathInside(to, root) !== undefined || !isFolder(to)) return []
  const links = bestEffort(() => listWhole(realPath(to)))?.filter(({ kind }) => kind === 'link') ?? []
  return links.map(({ path }) => path).filter(isFolder)
}

export const copyTask: TaskKind<CopyTask> = {
  keys: {
    files: v.optional(oneOrMany(fileSetSchema)),
    file: v.optional(template),
    to: v.optional(template),
    tofile: v.optional(template),
    overwrite: v.optional(v.boolean()),
    tokens: v.optional(tokensSchema),
  },
  prepare(options, scope) {
    const { task: verb, overwrite = true, tokens } = options
    const moving = verb === 'move'
    const sets = sourcesOf(options, moving ? 'change' : 'read', scope)
    const { folder, name } = destinationOf(options, scope)
    const destination = join(folder, name ?? '')
    const edit = tokens && tokenEdit(tokens, scope)
    if (moving) for (const set of sets.filter(isOnDisk)) guardMove(set, scope)
    const to = realPath(folder)
    const isOutput = (file: string): boolean => file === join(to, name ?? '')

    return {
      summary: `${verb} ${describeSets(sets, scope)} to ${relativePath(destination, scope)}`,
      usage: {
        reads: readsOf(sets),
        writes: [destination],
        removes: moving ? locationsOf(sets) : [],
        linked: () => ({ writes: linkedFolders(destination, scope) }),
      },
      creates: name !== undefined && overwrite ? { files: [destination], from: scope.place } : undefined,
      inputs() {
        const files = listSelected(sets, isOutput)
        return { files, facts: files.map(permissionsOf) }
      },
      async run(runner) {
        const { report, throwIfErrors } = runner.problems
        const found = sets.flatMap((set) =>
          collect(set.origin, set, { report, isOutput, destructive: moving }),
        )
        throwIfErrors()
        const entries = arrange(
          name === undefined ? found : renameOnly(found, name, scope),
          scope.place,
          report,
        )
        throwIfErrors()
        if (name === undefined) refuseLinksOut(entries, to, scope)
        else refuseLinkOutAbove(destination, 'tofile', scope)

        const leaves = entries.filter(({ kind }) => kind !== 'folder')
        const isTaken = ({ path }: Entry): boolean =>
          bestEffort(() => lstatSync(join(to, path))) !== undefined
        const kept = new Set(overwrite ? [] : leaves.filter(isTaken))
        const copied = leaves.filter((entry) => !kept.has(entry))
        protectHistory(
          copied.map(({ path }) => join(to, path)),
          scope.place,
          scope,
        )
        const removals = (moving ? sets.filter(isOnDisk) : []).map((set) => planRemoval(set, isOutput, scope))

        const make = (entry: Entry) => (temp: string) => copyEntry(entry, temp, { moving, edit, report })
        await writeFiles(
          copied.map((entry) => ({ file: join(to, entry.path), make: make(entry) })),
          runner,
        )
        const folders = entries.filter(({ kind }) => kind === 'folder').map(({ path }) => join(to, path))
        for (const one of folders) mkdirSync(one, { recursive: true })
        runner.addOutputs?.(
          [...kept].map(({ path }) => join(to, path)),
          folders,
        )
        if (kept.size === 0) edit?.reportMissing(report)

        if (moving) {
          renameInPlace(copied, to)
          const arrived = new Set(entries.map(({ path }) => identity(join(to, path))))
          const unmoved = new Set([...kept].map(({ path }) => path))
          for (const remove of removals)
            remove((file, newPath) => arrived.has(identity(file)) || unmoved.has(name ?? newPath))
        }
        const size = totalSize(copied)
        const skipped = kept.size > 0 ? `  (${kept.size} there already)` : ''
        runner.logResult(`${count(copied.length, 'file')}  ${formatSize(size)}${skipped}`)
        return { files: copied.length, size, skipped: kept.size }
      },
    }
  },
}
