import { lstatSync } from 'node:fs'
import { basename, dirname, join, sep } from 'node:path'
import { fail } from '../base/diagnostics/diagnostic.ts'
import { bestEffort } from '../base/diagnostics/system-error.ts'
import { findUp, pathInside, realPath } from '../base/paths.ts'
import { identity, relativePath } from './paths.ts'
import { projectFiles, REPOSITORIES } from './removal.ts'
import type { TaskScope } from './task-kind.ts'

/** What only the version-control program writes, by path in its folder. The empty one is a work tree's `.git` file. */
const HISTORY =
  /^($|(HEAD|index|packed-refs|shallow|objects|refs|reftable|logs|modules|worktrees|store|dirstate|wc\.db|pristine|repo|repository|branch|checkout|working_copy)(\/|$))/i

/** What users do write, in the folder of a submodule or a work tree too. */
const SETTINGS = /^(?:(?:modules|worktrees)\/.+\/)?(?:(?:hooks|info)\/[^/]+|config|hgrc)$/

/** The real paths of the version-control folders that the project lies in. */
export function repositoriesOf({ root }: TaskScope): string[] {
  return REPOSITORIES.flatMap((name) => {
    const top = findUp(root, [name])
    return top === undefined ? [] : realPath(join(top, name))
  })
}

function refuse(file: string, why: string, place: string, { root }: TaskScope): never {
  const message = `This would overwrite "${relativePath(file, { root: realPath(root) })}", ${why}.`
  fail('task/project-root', place, message, 'Name another path.')
}

/** Refuses to overwrite those files of the project's repository whose paths in it pass the test. */
function protectRepository(
  files: string[],
  isProtected: (path: string) => boolean,
  place: string,
  scope: TaskScope,
): void {
  const repositories = repositoriesOf(scope)
  if (repositories.length === 0) return
  const folders = new Map([...new Set(files.map(dirname))].map((folder) => [folder, realPath(folder)]))
  for (const given of files) {
    const file = join(folders.get(dirname(given)) ?? '', basename(given))
    const repository = repositories.find((one) => `${file}${sep}`.startsWith(`${one}${sep}`))
    if (repository === undefined || !isProtected(pathInside(repository, file) ?? '')) continue
    if (bestEffort(() => !lstatSync(file).isDirectory()))
      refuse(file, "in the project's repository", place, scope)
  }
}

/** For files that are copied or edited. That may well be meant for package.json, a hook or git's settings. */
export function protectHistory(files: string[], place: string, scope: TaskScope): void {
  protectRepository(files, (path) => HISTORY.test(path) && !SETTINGS.test(path), place, scope)
}

/** For an archive, a checksum list or joined files, which cannot stand in for package.json or a config either. */
export function protectFromOutput(path: string, place: string, scope: TaskScope): void {
  const file = identity(path)
  if (projectFiles(scope).includes(file)) refuse(file, 'which the project needs', place, scope)
  protectHistory([file], place, scope)
  protectRepository([file], (inside) => /^(config|hgrc)$/.test(inside), place, scope)
}
