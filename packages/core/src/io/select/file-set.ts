import { resolve } from 'node:path'
import * as v from 'valibot'
import { fail } from '../../base/diagnostics/diagnostic.ts'
import { messageOf } from '../../base/diagnostics/system-error.ts'
import { type Entry, EXECUTABLE_MODE, FILE_MODE, memoryEntry } from '../../base/entry.ts'
import { normalizePath } from '../../base/paths.ts'
import {
  isRecord,
  type Keys,
  oneOf,
  oneOrMany,
  options,
  type Schema,
  template,
  toList,
  word,
} from '../../base/schema.ts'
import type { Expand, Template, Values } from '../../base/template.ts'
import type { Selection } from './collect.ts'
import { escapeGlob, isNegated } from './glob.ts'
import { emptyLastFolder, folderOfGlob, type Widening } from './widening.ts'

/** `0o644` or `0o755`. JSON has no octal numbers, so a string will do. */
export type Mode = 0o644 | 0o755 | '644' | '755' | '0644' | '0755'

interface Placement {
  /** A folder to put the files under, in the package. @default none */
  prefix?: Template
  /** New paths by old path, or a function that gives each file's. It applies before `prefix`. @default none */
  rename?: Record<string, Template> | ((path: string, values: Values) => string | undefined)
  /** One mode for every file, or modes by glob. @default each file's own execute bit */
  mode?: Mode | Record<string, Mode>
}

/** Files from a folder, or from the build's output. */
export interface FolderFiles extends Placement {
  /** Relative to the project's root. @default the build's output */
  dir?: Template
  /** Globs, relative to `dir`. @default everything */
  include?: Template | Template[]
  /** Globs to leave out, relative to `dir`. Only `**` crosses folders. @default nothing but junk and secrets */
  exclude?: Template | Template[]
  /** Asked about each path that passes the globs; an empty folder's ends in a slash. @default keep all */
  filter?: (path: string, values: Values) => boolean
  /**
   * Pack what symbolic links point to, in place of the links. With `'outside'`, links that stay inside the
   * file set are kept as links, which pnpm's node_modules needs.
   * @default false
   */
  followLinks?: boolean | 'outside'
  /** Leave out the untracked files that .gitignore files name. It needs git. @default false */
  gitignore?: boolean
  /** A file that lists what to leave out by gitignore's rules, such as `.distignore`. It needs no git. @default none */
  ignoreFile?: Template | Template[]
  /** Leave out what has `export-ignore` in .gitattributes, as `git archive` does. It needs no git. @default false */
  exportIgnore?: boolean
}

/** Another package of the same config. */
export interface PackageFiles extends Placement {
  /** Its `id`. */
  package: string
}

/** One file made from text or bytes. */
export interface GeneratedFile {
  /** Its path in the package. */
  name: Template
  /** Its text, in which placeholders are filled in, or its bytes. */
  content: Template | Uint8Array
  /** `0o755` makes it executable. @default 0o644 */
  mode?: Mode
}

/** A string is short for `{ dir }`. */
export type FileSet = Template | FolderFiles | PackageFiles | GeneratedFile

const mode = v.picklist(
  [FILE_MODE, EXECUTABLE_MODE, '644', '755', '0644', '0755'],
  `0o644, 0o755, '644' or '755'`,
)
const modes = v.record(v.string(), mode)
const placement: Keys<Placement> = {
  prefix: v.optional(template),
  rename: v.optional(
    v.union([v.function(), v.record(v.string(), template)], 'a function, or new paths by old path'),
  ),
  mode: v.optional(oneOf([mode, modes], (input) => (isRecord(input) ? modes : mode))),
}
const someGlobs = v.pipe(v.array(template), v.nonEmpty('at least one glob'))

/** One glob, or a list. A list that a script computed may come out empty, and must not then stand for everything. */
export const globsSchema: Schema = oneOf([template, someGlobs], (input) =>
  Array.isArray(input) ? someGlobs : template,
)

const folderFiles = options<FolderFiles>({
  dir: v.optional(template),
  include: v.optional(globsSchema),
  exclude: v.optional(oneOrMany(template)),
  filter: v.optional(v.function()),
  followLinks: v.optional(v.union([v.boolean(), v.literal('outside')], `true, false or 'outside'`)),
  gitignore: v.optional(v.boolean()),
  ignoreFile: v.optional(oneOrMany(template)),
  exportIgnore: v.optional(v.boolean()),
  ...placement,
})
const packageFiles = options<PackageFiles>({ package: word, ...placement })
const generatedFile = options<GeneratedFile>({
  name: template,
  content: v.union([v.string(), v.function(), v.instance(Uint8Array)], 'a string, a function or bytes'),
  mode: v.optional(mode),
})

export const fileSetSchema: Schema = oneOf([template, folderFiles, packageFiles, generatedFile], (input) => {
  if (!isRecord(input)) return template
  if ('package' in input) return packageFiles
  return 'content' in input || 'name' in input ? generatedFile : folderFiles
})

/** Where a file set's files come from. `build` is whatever the adapter supplies. */
export type Origin = { dir: string } | { entries: Entry[] } | { package: string } | 'build'

export interface ResolvedFileSet extends Selection {
  origin: Origin
}

export interface FileSetContext {
  root: string
  values: Values
  expand: Expand
}

/** Fills in glob templates, so that a name or version in one matches only itself. */
export function expandGlobs(
  globs: Template | Template[] | undefined,
  place: string,
  expand: Expand,
): string[] {
  return toList(globs).map((glob) => expand(glob, place, { escape: escapeGlob, refuseEmpty: 'start' }))
}

function resolveMode(given: Placement['mode'], place: string, expand: Expand): Selection['mode'] {
  if (given === undefined) return undefined
  const bits = (mode: Mode): number => (typeof mode === 'string' ? Number.parseInt(mode, 8) : mode)
  if (typeof given !== 'object') return bits(given)
  return Object.entries(given).map(([glob, mode]) => [
    expand(glob, place, { escape: escapeGlob }),
    bits(mode),
  ])
}

/** Calls one of the user's functions about a file. */
function callFor(
  path: string,
  given: (path: string, values: Values) => unknown,
  place: string,
  { values }: FileSetContext,
): unknown {
  try {
    return given(path, values)
  } catch (thrown) {
    return fail(
      'config/function-failed',
      place,
      `For "${path}" the function threw: ${messageOf(thrown)}`,
      'Fix it.',
    )
  }
}

function resolveFilter(
  given: FolderFiles['filter'],
  place: string,
  context: FileSetContext,
): Selection['filter'] {
  if (given === undefined) return undefined
  return (path) => {
    const kept = callFor(path, given, place, context)
    if (!(kept instanceof Promise)) return Boolean(kept)
    return fail('config/invalid', place, 'The function returned a promise.', 'Return true or false.')
  }
}

function resolveRename(
  given: Placement['rename'],
  place: string,
  context: FileSetContext,
): Selection['rename'] {
  if (given === undefined) return undefined
  if (typeof given === 'object') {
    const oldPath = (path: string): string =>
      normalizePath(context.expand(path, place)).replace(/^\//, '').normalize()
    const newPath = (path: Template): string => normalizePath(context.expand(path, place, { path: true }))
    return new Map(Object.entries(given).map(([from, to]) => [oldPath(from), newPath(to)]))
  }
  return (path) => {
    const renamed = callFor(path, given, place, context) ?? path
    if (typeof renamed === 'string') return renamed
    return fail(
      'config/invalid',
      place,
      `For "${path}" the function returned ${renamed}.`,
      'Return a string.',
    )
  }
}

/** `include` has the set's globs, filled in. */
function findWidenings(set: FolderFiles, include: string[], place: string, values: Values): Widening[] {
  const find = (template: Template, option: string, folder: string): Widening[] => {
    const key = emptyLastFolder(template, values)
    return key ? [{ place: `${place}.${option}`, template: String(template), key, folder }] : []
  }
  const inGlobs = toList(set.include).flatMap((template, index) => {
    const glob = include[index] ?? ''
    return isNegated(glob) ? [] : find(template, 'include', folderOfGlob(glob))
  })
  return [...find(set.dir ?? '', 'dir', ''), ...inGlobs]
}

/** Fills in a validated file set's templates and defaults. */
export function resolveFileSet(given: FileSet, place: string, context: FileSetContext): ResolvedFileSet {
  const { root, expand } = context
  const set: FolderFiles & Partial<PackageFiles & Omit<GeneratedFile, 'mode'>> =
    typeof given === 'object' ? given : { dir: given }
  const include = expandGlobs(set.include, `${place}.include`, expand)
  let origin: Origin = 'build'

  if (set.dir !== undefined)
    origin = { dir: resolve(root, expand(set.dir, `${place}.dir`, { refuseEmpty: 'whole' })) }
  if (set.package !== undefined) origin = { package: set.package }
  if (set.name !== undefined && set.content !== undefined) {
    const name = normalizePath(expand(set.name, `${place}.name`, { path: true }))
    const content = set.content instanceof Uint8Array ? set.content : expand(set.content, `${place}.content`)
    origin = { entries: [memoryEntry(name, content)] }
  }

  return {
    origin,
    place,
    include,
    exclude: expandGlobs(set.exclude, `${place}.exclude`, expand),
    filter: resolveFilter(set.filter, `${place}.filter`, context),
    prefix: normalizePath(expand(set.prefix ?? '', `${place}.prefix`, { path: true })),
    rename: resolveRename(set.rename, `${place}.rename`, context),
    mode: resolveMode(set.mode, `${place}.mode`, expand),
    followLinks: set.followLinks ?? false,
    root,
    gitignore: set.gitignore,
    ignoreFiles: toList(set.ignoreFile).map((name) => expand(name, `${place}.ignoreFile`)),
    exportIgnore: set.exportIgnore,
    verbatim: set.name !== undefined || set.package !== undefined,
    widenings: findWidenings(set, include, place, context.values),
  }
}

/** Resolves the value of an option such as `files`: one file set, or a list. */
export function resolveFileSets(
  given: FileSet | FileSet[],
  place: string,
  context: FileSetContext,
): ResolvedFileSet[] {
  if (!Array.isArray(given)) return [resolveFileSet(given, place, context)]
  return given.map((set, index) => resolveFileSet(set, `${place}[${index}]`, context))
}
