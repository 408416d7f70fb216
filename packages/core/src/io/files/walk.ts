import { lstatSync, readdirSync, readlinkSync, realpathSync, type Stats, statSync } from 'node:fs'
import { join, sep } from 'node:path'
import { error, type Report, warning } from '../../base/diagnostics/diagnostic.ts'
import { bestEffort, diagnose, isSystemError } from '../../base/diagnostics/system-error.ts'
import { type Entry, EXECUTABLE_MODE, normalizeMode } from '../../base/entry.ts'
import { displayPath } from '../../base/paths.ts'
import { isJunkOnDisk, TEMPORARY_PREFIX } from './default-excludes.ts'
import { linkTo, targetInside } from './inside-link.ts'

/** Where a link is on disk, and where it leads. */
export interface FollowedLink {
  link: string
  real: string
}

export interface WalkOptions {
  report: Report
  /** Whether to look at a path at all. `file` is where it really is on disk. */
  visit?: (path: string, file: string) => boolean
  /** Whether to go into a folder. */
  enter?: (path: string) => boolean
  /** List what links point to, in place of the links. With `'outside'`, only where that is not listed anyway. */
  followLinks?: boolean | 'outside'
  /** Whether a path inside `dir` is asked for, so that with `'outside'` a link to it can stay a link. */
  includes?: (path: string, isFolder: boolean) => boolean
  /** Told of each link that is replaced by what it points to. */
  onFollow?: (path: string, followed: FollowedLink) => void
}

/** The entry for something on disk, or `undefined` for a socket, pipe or device. */
export function diskEntry(path: string, file: string, stats: Stats): Entry | undefined {
  const { mtimeMs, size } = stats
  if (stats.isFile()) {
    const contents = { type: 'disk', file, size, mtimeMs } as const
    return { kind: 'file', path, mode: normalizeMode(stats.mode), mtimeMs, contents }
  }
  if (stats.isDirectory()) return { kind: 'folder', path, mode: EXECUTABLE_MODE, mtimeMs }
  if (!stats.isSymbolicLink()) return undefined
  return {
    kind: 'link',
    path,
    mode: EXECUTABLE_MODE,
    mtimeMs,
    target: readlinkSync(file).split(sep).join('/'),
  }
}

/**
 * Lists the files, links and empty folders under `dir`, in a fixed order.
 *
 * A glob library would do this too, but fast-glob's `**` silently skips any name that holds a line
 * break, and a package must never lack a file silently.
 */
export function walk(dir: string, options: WalkOptions): Entry[] {
  const { report, visit, enter, followLinks, includes, onFollow } = options
  const top = realpathSync.native(dir)
  const entries: Entry[] = []
  /** The folders that are being listed: the path of each, by its real path. */
  const above = new Map<string, string>()

  /** Returns whether the folder holds anything that is listed, or anything but junk. */
  function list(folder: string, prefix: string): boolean {
    const names = readdirSync(folder).sort()
    const start = folder.endsWith(sep) ? folder : folder + sep
    const before = entries.length
    above.set(folder, prefix)
    for (const name of names) {
      if (name.startsWith(TEMPORARY_PREFIX)) continue
      try {
        add(prefix + name, start + name)
      } catch (thrown) {
        explain(thrown, start + name)
      }
    }
    above.delete(folder)
    return entries.length > before || !names.every((name) => isJunkOnDisk(start + name))
  }

  function addLink(path: string, target: string, { mtimeMs }: Stats): void {
    entries.push({ kind: 'link', path, mode: EXECUTABLE_MODE, mtimeMs, target })
  }

  function add(path: string, found: string): void {
    if (visit?.(path, found) === false) return
    let file = found
    let stats = lstatSync(file)
    if (followLinks && stats.isSymbolicLink()) {
      const target = followLinks === 'outside' ? targetInside(top, path, file, includes) : undefined
      if (target !== undefined) {
        addLink(path, target, stats)
        return
      }
      stats = statSync(file)
      file = realpathSync.native(file)
      if (visit?.(path, file) === false) return
      onFollow?.(path, { link: found, real: file })
    }
    const entry = diskEntry(path, file, stats)
    if (entry === undefined) {
      const message = 'It is a socket, pipe or device, which a package cannot hold, so it was left out.'
      report(warning('files/special', displayPath(found), message, 'Exclude it, or remove it.'))
    } else if (entry.kind !== 'folder') {
      entries.push(entry)
    } else if (above.has(file) && followLinks === 'outside') {
      addLink(path, linkTo(path, above.get(file) ?? ''), stats)
    } else if (above.has(file)) {
      const message = 'The link points to a folder that holds it, so following it would never end.'
      report(error('files/link-loop', displayPath(found), message, 'Exclude the link, or remove it.'))
    } else if (enter?.(path) !== false && !list(file, `${path}/`)) {
      entries.push(entry)
    }
  }

  function explain(thrown: unknown, file: string): void {
    if (isSystemError(thrown, 'ENOENT') && file.includes('\uFFFD')) {
      report(error('files/bad-path', displayPath(file), 'The name is not valid UTF-8.', 'Rename it.'))
    } else {
      diagnose(thrown, file).forEach(report)
    }
  }

  list(top, '')
  return entries
}

/** The paths of all but the folders under `dir`. It is quicker than `walk`, and skips what it cannot read. */
export function listPaths(dir: string, enter: (folder: string) => boolean, prefix = ''): string[] {
  const children = bestEffort(() => readdirSync(dir, { withFileTypes: true })) ?? []
  return children
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((child) => {
      const path = prefix + child.name
      if (!child.isDirectory()) return path
      return enter(path) ? listPaths(join(dir, child.name), enter, `${path}/`) : []
    })
}
