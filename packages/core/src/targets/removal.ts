import { existsSync, readdirSync, rmdirSync } from 'node:fs'
import { dirname, join, sep } from 'node:path'
import { fail } from '../base/diagnostics/diagnostic.ts'
import { ancestorsOf, pathInside, realPath } from '../base/paths.ts'
import { CONFIG_NAMES } from '../io/project.ts'
import { splitNegated } from '../io/select/glob.ts'
import { createMatcher } from '../io/select/match.ts'
import type { DiskSet } from './file-sets.ts'
import { identity, relativePath } from './paths.ts'
import type { TaskScope } from './task-kind.ts'

type Verb = 'delete' | 'move'

export const REPOSITORIES: string[] = ['.git', '.hg', '.svn', '.bzr', '.jj']

/** What may go from a repository without harm to its history. */
const DISPOSABLE = /^hooks(\/|$)|\.lock$/

/** The files that make the folder a project, as far as they exist: its package.json and its configs. */
export function projectFiles({ root, config }: TaskScope): string[] {
  const files = [...['package.json', ...CONFIG_NAMES].map((name) => join(root, name)), ...config.configFiles]
  return files.filter((file) => existsSync(file)).flatMap((file) => [identity(file), realPath(file)])
}

export function isWholeFolder({
  include,
  exclude,
  ignoreFiles = [],
  gitignore,
  exportIgnore,
}: DiskSet): boolean {
  return include.length + exclude.length + ignoreFiles.length === 0 && !gitignore && !exportIgnore
}

function takesRoot(set: DiskSet, scope: TaskScope): boolean {
  if (splitNegated(set.include).wanted.length === 0) return true
  const present = projectFiles(scope).flatMap((file) => pathInside(realPath(scope.root), file) ?? [])
  // A name that only a pattern for everything would match.
  return [...present, '\0'].some(createMatcher(set.include, set.exclude))
}

/** Refuses to remove the project's package.json, config or repository. `paths` are real, but for their last part. */
export function protectProject(paths: string[], verb: Verb, place: string, scope: TaskScope): void {
  const root = realPath(scope.root)
  const files = projectFiles(scope)
  const repositories = REPOSITORIES.map((name) => join(root, name))
  for (const path of paths) {
    const file = files.find((one) => `${one}${sep}`.startsWith(`${path}${sep}`))
    const repository = repositories.find((one) => `${path}${sep}`.startsWith(`${one}${sep}`))
    if (!file && (!repository || DISPOSABLE.test(pathInside(repository, path) ?? ''))) continue
    const what = file
      ? `"${relativePath(file, { root })}", which the project needs`
      : `"${relativePath(path, { root })}", from the project's repository`
    fail('task/project-root', place, `This would ${verb} ${what}.`, 'Name another path, or exclude it.')
  }
}

/** Refuses to take files from outside the project, from behind a link, or the whole project. */
export function guardRemoval(set: DiskSet, verb: Verb, scope: TaskScope): void {
  const { root } = scope
  const { dir } = set.origin
  const inside = pathInside(root, dir)
  if (inside === undefined) {
    const remedy = `Give a path inside ${root}.`
    fail(
      'task/outside-project',
      set.place,
      `Waybill will not ${verb} "${dir}", which is outside the project.`,
      remedy,
    )
  }
  if (inside === '' && takesRoot(set, scope)) {
    const remedy =
      'Name a folder in it, or narrower `include` patterns. Check that no property in the path is empty.'
    fail(
      'task/project-root',
      set.place,
      `This would ${verb} the project's root, or its package.json or config.`,
      remedy,
    )
  }
  // Deleting a link removes only the link. Anything else would go through it.
  const passed =
    verb === 'delete' && isWholeFolder(set) ? ancestorsOf(inside) : [inside, ...ancestorsOf(inside)]
  const link = passed.findLast(
    (path) => pathInside(join(realPath(root), path), realPath(join(root, path))) !== '',
  )
  if (link !== undefined) {
    const message = `The way to "${relativePath(dir, scope)}" leads through the link "${link}", which ${verb} does not follow.`
    fail('task/through-link', set.place, message, 'Give the real path, if that is inside the project.')
  }
  if (isWholeFolder(set)) protectProject([identity(dir)], verb, set.place, scope)
}

/** Removes those of `folders` that are empty, and so on upwards, stopping short of `top`. */
export function pruneFolders(folders: string[], top: string): void {
  for (const folder of new Set(folders)) {
    for (
      let dir = folder;
      pathInside(top, dir) && existsSync(dir) && readdirSync(dir).length === 0;
      dir = dirname(dir)
    ) {
      rmdirSync(dir)
    }
  }
}
