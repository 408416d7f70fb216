import { lstatSync, statSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import * as v from 'valibot'
import { fail } from '../base/diagnostics/diagnostic.ts'
import {
  isRecord,
  type Keys,
  oneOf,
  oneOrMany,
  options,
  type Schema,
  template,
  word,
} from '../base/schema.ts'
import type { Expand, Template } from '../base/template.ts'
import type { FilesInPlace, FolderInPlace } from '../engine/config/target.ts'
import type { Source } from '../io/select/collect.ts'
import {
  expandGlobs,
  type FileSet,
  type FolderFiles,
  globsSchema,
  type ResolvedFileSet,
  resolveFileSet,
} from '../io/select/file-set.ts'
import { escapeGlob, hasWildcard, splitNegated } from '../io/select/glob.ts'
import type { Criteria } from '../io/select/select.ts'
import { type Access, expandForPaths } from './path-values.ts'
import { packageById, packagePath, relativePath } from './paths.ts'
import type { TaskScope } from './task-kind.ts'

/** For a task, the build's output and the config's packages are simply files on disk. */
export type TaskSet = ResolvedFileSet & { origin: Source }

export type DiskSet = Criteria & { origin: { dir: string } }

export const patternKeys: Keys<Pick<FolderFiles, 'include' | 'exclude'>> = {
  include: v.optional(globsSchema),
  exclude: v.optional(oneOrMany(template)),
}

const inFolder = options<FolderInPlace>({
  dir: v.optional(template),
  ...patternKeys,
  gitignore: v.optional(v.boolean()),
  ignoreFile: v.optional(oneOrMany(template)),
  exportIgnore: v.optional(v.boolean()),
})
const ofPackage = options({ package: word })

export const filesInPlaceSchema: Schema = oneOrMany(
  oneOf([template, inFolder, ofPackage], (input) => {
    if (!isRecord(input)) return template
    return 'package' in input ? ofPackage : inFolder
  }),
)

type Located = Pick<DiskSet, 'origin' | 'include'>

/** The `./` says that no file of that name further down was meant. */
export function justThis(path: string): Located {
  return { origin: { dir: dirname(path) }, include: [`./${escapeGlob(basename(path))}`] }
}

export function isFolder(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false
}

/** A string is a folder, as in a package. If there is no such folder, it is a file or a glob. */
function locate(given: Template, place: string, { root, expand }: TaskScope): Located {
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
  const wild = parts.findIndex(hasWildcard)
  if (wild < 0) return { origin: { dir: path }, include: [] }
  const base = parts.slice(0, wild).map((part) => `${part}/`)
  return { origin: { dir: resolve(root, base.join('')) }, include: [parts.slice(wild).join('/')] }
}

/** Checks the values in a set's `dir` and patterns. Its names and contents are not places on disk. */
function pathScope(scope: TaskScope, access: Access): TaskScope {
  const forPaths = expandForPaths(scope, access)
  const isPath = access === 'change' ? /\.(dir|include|exclude)$/ : /\.(dir|include)$/
  const expand: Expand = (given, place, options) =>
    (isPath.test(place) ? forPaths : scope.expand)(given, place, options)
  return { ...scope, expand }
}

export function taskSet(given: FileSet, place: string, access: Access, scope: TaskScope): TaskSet {
  if (typeof given !== 'object') {
    const located = locate(given, place, { ...scope, expand: expandForPaths(scope, access) })
    return { ...resolveFileSet({}, place, scope), ...located }
  }
  const set = resolveFileSet(given, place, pathScope(scope, access))
  const { origin } = set
  if (origin === 'build') return { ...set, origin: { dir: join(scope.root, 'dist') } }
  if (!('package' in origin)) return { ...set, origin }
  return { ...set, ...justThis(packagePath(packageById(origin.package, `${place}.package`, scope), scope)) }
}

/** Resolves a task's option that holds one file set, or a list. */
export function taskSets(
  given: FileSet | FileSet[],
  key: string,
  access: Access,
  scope: TaskScope,
): TaskSet[] {
  const place = `${scope.place}.${key}`
  if (!Array.isArray(given)) return [taskSet(given, place, access, scope)]
  return given.map((set, index) => taskSet(set, `${place}[${index}]`, access, scope))
}

export function diskSets(
  given: FilesInPlace | FilesInPlace[],
  key: string,
  access: Access,
  scope: TaskScope,
): DiskSet[] {
  // Only a generated file has no folder, and `filesInPlaceSchema` admits none.
  return taskSets(given, key, access, scope) as DiskSet[]
}

/** The files and folders on disk that hold all that some sets can select. */
export function locationsOf(sets: (TaskSet | DiskSet)[]): string[] {
  return sets.flatMap(({ origin, include }) => {
    if (!('dir' in origin)) return []
    const { wanted } = splitNegated(include)
    return (wanted.length > 0 ? wanted : ['']).map((glob) => join(origin.dir, fixedPart(glob)))
  })
}

/** The folders and name that a glob starts with, before its first wildcard. */
function fixedPart(glob: string): string {
  const parts = glob.split('/')
  const wild = parts.findIndex(hasWildcard)
  return (wild < 0 ? parts : parts.slice(0, wild)).join('/')
}

export function isOnDisk(set: TaskSet): set is TaskSet & DiskSet {
  return 'dir' in set.origin
}

export function describeSets(sets: (TaskSet | DiskSet)[], scope: TaskScope): string {
  const described = sets.map(({ origin, include, exclude }) => {
    if ('entries' in origin) return origin.entries.map(({ path }) => path).join(', ')
    const dir = relativePath(origin.dir, scope)
    const parts =
      include.length === 0
        ? [dir]
        : include.map((glob) => (dir === '.' ? '' : `${dir}/`) + glob.replace(/^\.?\//, ''))
    return parts.join(', ') + (exclude.length > 0 ? ` (but not ${exclude.join(', ')})` : '')
  })
  return described.join(', ')
}
