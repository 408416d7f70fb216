import { existsSync, lstatSync, readlinkSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import { fail, WaybillError } from '../base/diagnostics/diagnostic.ts'
import { bestEffort } from '../base/diagnostics/system-error.ts'
import { pathInside, realPath } from '../base/paths.ts'
import { toList } from '../base/schema.ts'
import type { Template } from '../base/template.ts'
import type { ResolvedPackage } from '../engine/config/resolve-package.ts'
import { unknownId } from '../engine/config/resolve-packages.ts'
import type { OnePackage } from '../engine/config/target.ts'
import { type Access, expandForPaths } from './path-values.ts'
import type { TaskScope } from './task-kind.ts'

/** The absolute path that a task's option names. */
export function pathOption(given: Template, key: string, access: Access, scope: TaskScope): string {
  return resolve(scope.root, expandForPaths(scope, access)(given, `${scope.place}.${key}`))
}

/** Two spellings of one place, through a link or in another letter case, give the same answer. A link is itself. */
export function identity(file: string): string {
  const isLink = bestEffort(() => lstatSync(file).isSymbolicLink())
  return isLink ? join(realPath(dirname(file)), basename(file)) : realPath(file)
}

/** As many links as Linux follows in one path. */
const MAX_HOPS = 40

/** The real path, or where it will be once the targets of the broken links on the way have been made. */
export function futurePath(path: string, hops: { left: number } = { left: MAX_HOPS }): string {
  if (existsSync(path) || dirname(path) === path) return realPath(path)
  const folder = futurePath(dirname(path), hops)
  const target = bestEffort(() => readlinkSync(path))
  if (target === undefined || hops.left-- <= 0) return join(folder, basename(path))
  return futurePath(resolve(folder, target), hops)
}

/** A path as the config would spell it. */
export function relativePath(path: string, { root }: { root: string }): string {
  return (pathInside(root, path) ?? path) || '.'
}

export function packagePath({ file }: ResolvedPackage, { config }: TaskScope): string {
  return join(config.outDir, file)
}

export function packageById(id: string, place: string, { config }: TaskScope): ResolvedPackage {
  const found = config.packages.find((pkg) => pkg.id === id)
  if (found) return found
  const ids = config.packages.flatMap((pkg) => pkg.id ?? [])
  throw new WaybillError([unknownId(id, place, ids)])
}

/** The packages that a task's `only` names, or else all. */
export function chosenPackages(only: string | string[] | undefined, scope: TaskScope): ResolvedPackage[] {
  if (only === undefined) return scope.config.packages.filter(({ inner }) => !inner)
  return toList(only).map((id) => packageById(id, `${scope.place}.only`, scope))
}

export function failNeedsOne(keys: [string, string], { place }: TaskScope): never {
  const [one, other] = keys
  fail(
    'config/invalid',
    place,
    `This task needs either \`${one}\` or \`${other}\`.`,
    'Give just one of them.',
  )
}

export function onePackagePath({ file, package: id }: OnePackage, scope: TaskScope): string {
  if (file !== undefined && id === undefined) return pathOption(file, 'file', 'read', scope)
  if (file !== undefined || id === undefined) failNeedsOne(['file', 'package'], scope)
  return packagePath(packageById(id, `${scope.place}.package`, scope), scope)
}
