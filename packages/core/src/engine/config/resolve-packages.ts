import { type Diagnostic, error, type Report } from '../../base/diagnostics/diagnostic.ts'
import { suggest } from '../../base/diagnostics/near-miss.ts'
import type { Problems } from '../../base/diagnostics/problems.ts'
import { isRecord } from '../../base/schema.ts'
import { foldPath } from '../../io/files/arrange.ts'
import { resolveFileSet } from '../../io/select/file-set.ts'
import { placeAtTop } from './one-package.ts'
import { type PackageContext, type ResolvedPackage, resolvePackage } from './resolve-package.ts'

export type { ResolvedPackage }

/** The keys of the packages that this one contains. */
export function containedKeys({ sets }: ResolvedPackage): string[] {
  return sets.flatMap(({ origin }) =>
    typeof origin === 'object' && 'package' in origin ? [origin.package] : [],
  )
}

/** The packages' paths in `outDir`. One that is made only to go inside another has none. */
export function outputFiles(packages: ResolvedPackage[]): string[] {
  return packages.flatMap(({ inner, file }) => (inner ? [] : file))
}

export function unknownId(id: string, place: string, ids: string[]): Diagnostic {
  const remedy = suggest(id, ids, 'Give the package an `id`.')
  return error('config/unknown-id', place, `No package has the id "${id}".`, remedy)
}

function checkClashes(packages: ResolvedPackage[], report: Report): void {
  for (const [index, one] of packages.entries()) {
    for (const other of packages.slice(0, index)) {
      const [a, b] = [`${foldPath(one.file)}/`, `${foldPath(other.file)}/`]
      if (one.key === other.key) {
        report(
          error(
            'config/duplicate-id',
            `${one.place}.id`,
            `"${one.id}" is taken.`,
            'Give each package its own id.',
          ),
        )
      }
      if (a.startsWith(b) || b.startsWith(a)) {
        const message = `"${one.file}" would overwrite "${other.file}", from ${other.place}.`
        report(
          error('config/duplicate-file', `${one.place}.file`, message, 'Give each package its own file.'),
        )
      }
    }
  }
}

function checkReferences(packages: ResolvedPackage[], ids: string[], report: Report): void {
  for (const { origin, place } of packages.flatMap(({ sets }) => sets)) {
    if (typeof origin === 'object' && 'package' in origin && !ids.includes(origin.package)) {
      report(unknownId(origin.package, `${place}.package`, ids))
    }
  }
}

/** Puts each package after those that it contains, and otherwise keeps the config's order. */
function inDependencyOrder(packages: ResolvedPackage[], report: Report): ResolvedPackage[] {
  const ordered = new Set<ResolvedPackage>()
  function visit(pkg: ResolvedPackage, trail: ResolvedPackage[]): void {
    if (ordered.has(pkg)) return
    if (trail.includes(pkg)) {
      const cycle = [...trail.slice(trail.indexOf(pkg)), pkg].map(({ id, file }) => id ?? file).join(' → ')
      report(
        error('config/cycle', pkg.place, `The package would contain itself: ${cycle}.`, 'Break the chain.'),
      )
      return
    }
    const keys = containedKeys(pkg)
    for (const inner of packages) if (keys.includes(inner.key)) visit(inner, [...trail, pkg])
    ordered.add(pkg)
  }
  for (const pkg of packages) visit(pkg, [])
  return [...ordered]
}

/** Resolves `packages`, and how they contain each other. `parent` is the config's own place. */
export async function resolvePackages(
  given: unknown[] | undefined,
  parent: string,
  context: PackageContext,
  problems: Problems,
): Promise<ResolvedPackage[]> {
  placeAtTop(given, parent, problems)
  const packages: ResolvedPackage[] = []
  for (const [index, one] of (given ?? [{}]).entries()) {
    const resolved = await resolvePackage(one, `${parent}packages[${index}]`, context, problems)
    if (resolved) packages.push(resolved)
  }
  const ids = (given ?? []).flatMap((one) => (isRecord(one) && typeof one.id === 'string' ? [one.id] : []))
  checkClashes(packages, problems.report)
  checkReferences(packages, ids, problems.report)

  for (const pkg of packages.filter(({ listsOthers }) => listsOthers)) {
    const listed = packages.filter(
      (other) =>
        other.format !== pkg.format &&
        other.container !== 'folder' &&
        !other.inner &&
        !containedKeys(other).includes(pkg.key),
    )
    if (listed.length === 0) {
      const inner = await resolvePackage({}, pkg.place, context, problems)
      if (inner) listed.push({ ...inner, key: `\0${pkg.key}`, inner: true })
      packages.push(...listed)
    }
    pkg.sets = listed.map(({ key }) => resolveFileSet({ package: key }, `${pkg.place}.files`, context))
  }
  return inDependencyOrder(packages, problems.report)
}
