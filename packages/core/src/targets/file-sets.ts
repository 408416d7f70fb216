import { lstatSync, statSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import * as v from 'valibot'
import { fail, type Report } from '../base/diagnostics/diagnostic.ts'
import type { Entry } from '../base/entry.ts'
import { nameOf, realPath } from '../base/paths.ts'
import { isRecord, oneOf, oneOrMany, options, type Schema, template, word } from '../base/schema.ts'
import type { Template } from '../base/template.ts'
import type { FilesInPlace } from '../engine/config/target.ts'
import { isJunk } from '../io/files/default-excludes.ts'
import { walk } from '../io/files/walk.ts'
import type { Source } from '../io/select/collect.ts'
import {
  expandGlobs,
  type FileSet,
  type FolderFiles,
  type ResolvedFileSet,
  resolveFileSet,
} from '../io/select/file-set.ts'
import { compileGlobs, escapeGlob, splitNegated } from '../io/select/glob.ts'
import { packageById, packagePath, shown } from './paths.ts'
import type { Setting } from './task-kind.ts'

/** For a task, the build's output and the config's packages are simply files on disk. */
export type TaskSet = ResolvedFileSet & { origin: Source }

export type DiskSet = Pick<TaskSet, 'place' | 'include' | 'exclude'> & { origin: { dir: string } }

export const excludeSchema: Schema = v.optional(oneOrMany(template))

const someGlobs = v.pipe(v.array(template), v.nonEmpty('at least one glob'))

/** A list that a script computed may come out empty, and must not then stand for everything. */
export const includeSchema: Schema = v.optional(
  oneOf([template, someGlobs], (input) => (Array.isArray(input) ? someGlobs : template)),
)

const inFolder = options<Pick<FolderFiles, 'dir' | 'include' | 'exclude'>>({
  dir: v.optional(template),
  include: includeSchema,
  exclude: excludeSchema,
})
const ofPackage = options({ package: word })

export const filesInPlaceSchema: Schema = oneOrMany(
  oneOf([template, inFolder, ofPackage], (input) => {
    if (!isRecord(input)) return template
    return 'package' in input ? ofPackage : inFolder
  }),
)

type Located = Pick<DiskSet, 'origin' | 'include'>

function justThis(path: string): Located {
  return { origin: { dir: dirname(path) }, include: [escapeGlob(basename(path))] }
}

export function isFolder(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false
}

/** A string is a folder, as in a package. If there is no such folder, it is a file or a glob. */
function locate(given: Template, place: string, { root, expand }: Setting): Located {
  const text = expand(given, place)
  const path = resolve(root, text)
  if (isFolder(path)) return { origin: { dir: path }, include: [] }
  if (lstatSync(path, { throwIfNoEntry: false })) return justThis(path)
  if (text.startsWith('!')) {
    const remedy = `Write { dir: '.', include: […], exclude: ['${text.slice(1)}'] }.`
    fail(
      'config/invalid',
      place,
      'Each item of this list is a file set of its own, so "!" has nothing to leave out of.',
      remedy,
    )
  }
  const parts = (typeof given === 'string' ? expandGlobs(given, place, expand).join() : text).split('/')
  const wild = parts.findIndex((part) => /[*?[{(\\]/.test(part))
  if (wild < 0) return { origin: { dir: path }, include: [] }
  const base = parts.slice(0, wild).map((part) => `${part}/`)
  return { origin: { dir: resolve(root, base.join('')) }, include: [parts.slice(wild).join('/')] }
}

function taskSet(given: FileSet, place: string, setting: Setting): TaskSet {
  if (typeof given !== 'object')
    return { ...resolveFileSet({}, place, setting), ...locate(given, place, setting) }
  const set = resolveFileSet(given, place, setting)
  const { origin } = set
  if (origin === 'build') return { ...set, origin: { dir: join(setting.root, 'dist') } }
  if (!('package' in origin)) return { ...set, origin }
  return {
    ...set,
    ...justThis(packagePath(packageById(origin.package, `${place}.package`, setting), setting)),
  }
}

/** Resolves a task's option that holds one file set, or a list. */
export function taskSets(given: FileSet | FileSet[], key: string, setting: Setting): TaskSet[] {
  const place = `${setting.place}.${key}`
  if (!Array.isArray(given)) return [taskSet(given, place, setting)]
  return given.map((set, index) => taskSet(set, `${place}[${index}]`, setting))
}

export function diskSets(given: FilesInPlace | FilesInPlace[], key: string, setting: Setting): DiskSet[] {
  // Only a generated file has no folder, and `filesInPlaceSchema` admits none.
  return taskSets(given, key, setting) as DiskSet[]
}

export function isOnDisk(set: TaskSet): set is TaskSet & DiskSet {
  return 'dir' in set.origin
}

export function describeSets(sets: (TaskSet | DiskSet)[], setting: Setting): string {
  const described = sets.map(({ origin, include, exclude }) => {
    if ('entries' in origin) return origin.entries.map(({ path }) => path).join(', ')
    const dir = shown(origin.dir, setting)
    const parts =
      include.length === 0 ? [dir] : include.map((glob) => (dir === '.' ? glob : `${dir}/${glob}`))
    return parts.join(', ') + (exclude.length > 0 ? ` (but not ${exclude.join(', ')})` : '')
  })
  return described.join(', ')
}

/** An entry, and where it is on disk. */
export type Found = Entry & { file: string }

/**
 * What a set's globs match, for tasks that work on files where they lie. Nothing leaves the machine, so unlike
 * a package this takes `.env` files and keys too. A folder that is not there holds nothing.
 */
export function findFiles(
  set: DiskSet,
  options: { report: Report; followLinks?: boolean; litter?: boolean },
): Found[] {
  const dir = realPath(set.origin.dir)
  if (!lstatSync(dir, { throwIfNoEntry: false })) return []
  const { wanted, unwanted } = splitNegated(set.include)
  const included = compileGlobs(wanted.length > 0 ? wanted : ['.'])
  const excluded = compileGlobs([...set.exclude, ...unwanted])
  const hidden = (path: string): boolean =>
    isJunk(nameOf(path)) && !included.names(path) && !wanted.some((glob) => glob.startsWith(`${path}/`))

  return walk(dir, {
    ...options,
    visit: (path) =>
      (options.litter || !hidden(path)) &&
      !excluded.matches(path) &&
      (included.matches(path) || included.reaches(path)),
    enter: (path) => !hidden(path) && !excluded.matches(`${path}/`) && included.reaches(path),
  })
    .filter(({ kind, path }) => included.matches(kind === 'folder' ? `${path}/` : path))
    .map((entry) => ({ ...entry, file: join(dir, entry.path) }))
}

/** The plain files of some sets, each once. A set without any is an error. */
export function requireFiles(
  sets: DiskSet[],
  setting: Setting,
  report: Report,
): (Found & { kind: 'file' })[] {
  const found = sets.flatMap((set) => {
    const files = findFiles(set, { report }).filter((entry) => entry.kind === 'file')
    if (files.length > 0) return files
    const remedy = 'Make them in an earlier task, or correct the path.'
    return fail('files/empty', set.place, `There are no files in "${describeSets([set], setting)}".`, remedy)
  })
  return [...new Map(found.map((entry) => [entry.file, entry])).values()]
}
