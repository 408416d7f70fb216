import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs'
import { join, posix } from 'node:path'
import type { Entry } from '../../../base/entry.ts'
import { pathInside } from '../../../base/paths.ts'
import { foldPath } from '../../../io/files/arrange.ts'
import { diskEntry } from '../../../io/files/walk.ts'
import type { Stored } from '../model.ts'

/*
 * Exports come from Windows, where the case of a path does not matter. So a path that is not there as it
 * is written is looked for in any case.
 */

/** Finds a content file by the path that the XML gives. */
export type FindContent = (written: string) => Stored

/** The path with forward slashes, or `undefined` if it leaves the XML file's folder. */
export function contentPath(written: string): string | undefined {
  const path = posix.normalize(written.replaceAll('\\', '/'))
  return /^(\/|[a-z]:|\.\.(\/|$))/i.test(path) ? undefined : path
}

/** For an export in an archive or a folder. `prefix` is where its XML file lies. */
export function amongEntries(entries: Entry[], prefix: string): FindContent {
  const exact = new Map(entries.map((entry) => [entry.path, entry]))
  let folded: typeof exact | undefined

  function inAnyCase(path: string): Entry | undefined {
    folded ??= new Map(entries.map((entry) => [foldPath(entry.path), entry]))
    return folded.get(foldPath(path))
  }

  return (written) => {
    const path = contentPath(written)
    if (path === undefined) return 'outside'
    const entry = exact.get(prefix + path) ?? inAnyCase(prefix + path)
    return entry?.kind === 'file' ? entry : entry?.kind === 'link' ? 'outside' : 'missing'
  }
}

/** For an XML file on disk in `dir`. Nothing is listed but the folders that it names. */
export function onDisk(dir: string): FindContent {
  const root = realpathSync.native(dir)
  const listings = new Map<string, Map<string, string>>()

  function inAnyCase(folder: string, name: string): string {
    if (existsSync(join(folder, name)) || !existsSync(folder + posix.sep)) return join(folder, name)
    const listing = listings.get(folder) ?? new Map(readdirSync(folder).map((one) => [foldPath(one), one]))
    listings.set(folder, listing)
    return join(folder, listing.get(foldPath(name)) ?? name)
  }

  return (written) => {
    const relative = contentPath(written)
    if (relative === undefined) return 'outside'
    const asWritten = join(root, relative)
    const found = existsSync(asWritten) ? asWritten : relative.split('/').reduce(inAnyCase, root)
    if (!existsSync(found)) return 'missing'
    const file = realpathSync.native(found)
    const path = pathInside(root, file)
    if (path === undefined) return 'outside'
    const entry = diskEntry(path, file, statSync(file))
    return entry?.kind === 'file' ? entry : 'missing'
  }
}
