import { join, resolve } from 'node:path'
import { fail, WaybillError } from '../base/diagnostics/diagnostic.ts'
import { pathInside } from '../base/paths.ts'
import { toList } from '../base/schema.ts'
import type { Template } from '../base/template.ts'
import type { ResolvedPackage } from '../engine/config/resolve-package.ts'
import { unknownId } from '../engine/config/resolve-packages.ts'
import type { OnePackage } from '../engine/config/target.ts'
import type { Setting } from './task-kind.ts'

/** The absolute path that a task's option names. */
export function pathOption(given: Template, key: string, { root, expand, place }: Setting): string {
  return resolve(root, expand(given, `${place}.${key}`))
}

/** A path as the config would spell it. */
export function shown(path: string, { root }: { root: string }): string {
  return (pathInside(root, path) ?? path) || '.'
}

export function packagePath({ file }: ResolvedPackage, { config }: Setting): string {
  return join(config.outDir, file)
}

export function packageById(id: string, place: string, { config }: Setting): ResolvedPackage {
  const found = config.packages.find((pkg) => pkg.id === id)
  if (found) return found
  const ids = config.packages.flatMap((pkg) => pkg.id ?? [])
  throw new WaybillError([unknownId(id, place, ids)])
}

/** The packages that a task's `only` names, or else all. */
export function chosenPackages(only: string | string[] | undefined, setting: Setting): ResolvedPackage[] {
  if (only === undefined) return setting.config.packages.filter(({ inner }) => !inner)
  return toList(only).map((id) => packageById(id, `${setting.place}.only`, setting))
}

export function failNeedsOne(keys: [string, string], { place }: Setting): never {
  const [one, other] = keys
  fail(
    'config/invalid',
    place,
    `This task needs either \`${one}\` or \`${other}\`.`,
    'Give just one of them.',
  )
}

export function onePackagePath({ file, package: id }: OnePackage, setting: Setting): string {
  if (file !== undefined && id === undefined) return pathOption(file, 'file', setting)
  if (file !== undefined || id === undefined) failNeedsOne(['file', 'package'], setting)
  return packagePath(packageById(id, `${setting.place}.package`, setting), setting)
}
