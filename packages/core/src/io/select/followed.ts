/* A link that is followed gives a file a second name, which the rules for its own name would not see. */
import { lstatSync, readlinkSync } from 'node:fs'
import { basename, dirname, resolve } from 'node:path'
import { type Diagnostic, warning } from '../../base/diagnostics/diagnostic.ts'
import { bestEffort } from '../../base/diagnostics/system-error.ts'
import type { Entry } from '../../base/entry.ts'
import { ancestorsOf, pathInside, realPath } from '../../base/paths.ts'
import { isSecret } from '../files/default-excludes.ts'
import type { FollowedLink } from '../files/walk.ts'

function linkTarget(file: string): string | undefined {
  return bestEffort(() =>
    lstatSync(file).isSymbolicLink() ? resolve(realPath(dirname(file)), readlinkSync(file)) : undefined,
  )
}

/** The environment file or private key that a followed link leads to, or through. */
export function secretBehind(entry: Entry, { link, real }: FollowedLink): string | undefined {
  const way = new Set<string>()
  for (let at = linkTarget(link); at !== undefined && !way.has(at); at = linkTarget(at)) way.add(at)
  return [...way.add(real)].find((file) => isSecret({ ...entry, path: basename(file) }))
}

const DEPENDENCY = /(^|\/)(node_modules|\.pnpm)\//

export interface FollowedSet {
  /** The real path of the set's folder. */
  top: string
  place: string
  followed: Map<string, FollowedLink>
  isExcluded(path: string): boolean
  /** Whether `include` spells the path out. */
  names(path: string): boolean
}

/**
 * Warns of each link that brings in a file which is excluded under its own name. The file stays, since this is
 * also the way to pack a folder only under a link's name.
 */
export function excludedBehindLinks(entries: Entry[], set: FollowedSet): Diagnostic[] {
  const { top, place, followed, isExcluded, names } = set
  const byLink = new Map<string, { first?: [path: string, own: string]; allExcluded: boolean }>()
  for (const entry of entries) {
    if (entry.kind !== 'file' || entry.contents.type !== 'disk') continue
    const link = [entry.path, ...ancestorsOf(entry.path)].find((path) => followed.has(path))
    // A workspace's packages are meant to be packed where the package manager links them.
    if (link === undefined || DEPENDENCY.test(link)) continue
    const own = pathInside(top, entry.contents.file)
    // node_modules is excluded for its size, and a link is the usual way to take one part of it.
    const excluded = own !== undefined && !DEPENDENCY.test(own) && isExcluded(own)
    const found = byLink.get(link) ?? { allExcluded: true }
    if (!excluded) found.allExcluded = false
    else if (!names(entry.path)) found.first ??= [entry.path, own]
    byLink.set(link, found)
  }
  return [...byLink].flatMap(([link, { first, allExcluded }]) => {
    if (!first || (allExcluded && names(link))) return []
    const [path, own] = first
    const meant = allExcluded ? link : path
    const message = `"${own}" is excluded, but the link "${link}" brings it in as "${path}".`
    const remedy = `Exclude "${meant}" too. To keep it and silence this, name it: include: ['**', '${meant}'].`
    return warning('files/link-to-excluded', place, message, remedy)
  })
}
