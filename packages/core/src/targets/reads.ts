import { dirname, join, resolve } from 'node:path'
import { isError } from '../base/diagnostics/diagnostic.ts'
import { diagnose } from '../base/diagnostics/system-error.ts'
import { type DiskSet, locationsOf, type TaskSet } from './file-sets.ts'
import { findFiles } from './find-files.ts'
import { ANY_PATH } from './task-kind.ts'

function foldersUpFrom(path: string): string[] {
  return dirname(path) === path ? [path] : [path, ...foldersUpFrom(dirname(path))]
}

/** Every place outside some sets' own locations where a file could say what they leave out. It need not exist yet. */
export function ignoreFilesOf(sets: (TaskSet | DiskSet)[]): string[] {
  return sets.flatMap((set) => {
    const { ignoreFiles = [], gitignore, exportIgnore, root = '' } = set
    const names = [
      ...ignoreFiles.filter((name) => !/[/\\]/.test(name)),
      ...(gitignore ? ['.gitignore', '.git/index'] : []),
      ...(exportIgnore ? ['.gitattributes'] : []),
    ]
    const folders = new Set(locationsOf([set]).flatMap(foldersUpFrom))
    return [
      ...ignoreFiles.map((name) => resolve(root, name)),
      ...names.flatMap((name) => [...folders].map((folder) => join(folder, name))),
    ]
  })
}

/** All that selecting some sets may read. A link that an earlier task has yet to make may lead anywhere. */
export function readsOf(sets: (TaskSet | DiskSet)[]): string[] {
  if (sets.some(({ followLinks }) => followLinks)) return [ANY_PATH]
  return [...locationsOf(sets), ...ignoreFilesOf(sets)]
}

/** Where the links in some sets lead at the moment. If that cannot be told, as for a broken link, it is anywhere. */
export function linkedFrom(sets: DiskSet[]): string[] {
  const paths = new Set<string>()
  for (const set of sets) {
    try {
      findFiles(
        { ...set, followLinks: true },
        { report: (one) => isError(one) && paths.add(ANY_PATH), onFollow: (_, real) => paths.add(real) },
      )
    } catch (thrown) {
      if (diagnose(thrown, set.place).length > 0) paths.add(ANY_PATH)
    }
  }
  return [...paths]
}
