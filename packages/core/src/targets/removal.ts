import { existsSync, readdirSync, rmdirSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fail } from '../base/diagnostics/diagnostic.ts'
import { ancestorsOf, pathInside, realPath } from '../base/paths.ts'
import { CONFIG_NAMES } from '../io/project.ts'
import { compileGlobs, splitNegated } from '../io/select/glob.ts'
import type { DiskSet } from './file-sets.ts'
import { shown } from './paths.ts'
import type { Setting } from './task-kind.ts'

/** Patterns that take one of these from the root take the project with it. */
const VITAL = ['package.json', ...CONFIG_NAMES]

export function isWholeFolder({ include, exclude }: DiskSet): boolean {
  return include.length + exclude.length === 0
}

function takesRoot(set: DiskSet, root: string): boolean {
  const { wanted, unwanted } = splitNegated(set.include)
  const [included, excluded] = [compileGlobs(wanted), compileGlobs([...set.exclude, ...unwanted])]
  if (wanted.length === 0) return true
  const present = VITAL.filter((name) => existsSync(join(root, name)))
  // A name that only a pattern for everything would match.
  return [...present, '\0'].some((name) => included.matches(name) && !excluded.matches(name))
}

/** Refuses to take files from outside the project, from behind a link, or the whole project. */
export function guardRemoval(set: DiskSet, verb: 'delete' | 'move', setting: Setting): void {
  const { root } = setting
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
  if (inside === '' && takesRoot(set, root)) {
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
    const message = `The way to "${shown(dir, setting)}" leads through the link "${link}", which ${verb} does not follow.`
    fail('task/through-link', set.place, message, 'Give the real path, if that is inside the project.')
  }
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
