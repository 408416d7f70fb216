import { join } from 'node:path'
import { fail, notice, type Report, warning } from '../../base/diagnostics/diagnostic.ts'
import type { Problems } from '../../base/diagnostics/problems.ts'
import {
  type DiskContents,
  type Entry,
  type FileEntry,
  type FolderEntry,
  normalizeMode,
} from '../../base/entry.ts'
import { displayPath, nameOf, parentOf } from '../../base/paths.ts'
import type { WorkOptions } from '../../base/progress.ts'
import { count } from '../../base/text/amounts.ts'
import { isSecret } from '../../io/files/default-excludes.ts'
import { gameSpelling } from '../easyextension-install/game/letter-case.ts'
import { follow, tryToFollow } from '../easyextension-install/game/resolve.ts'
import type { Game } from '../easyextension-install/game/tree.ts'
import { haveSameBytes, type Listing } from './compare.ts'

/** One of the two games. */
export interface Side {
  game: Game
  listing: Listing
}

export interface Differences {
  /** What is new or changed in the modded game, each folder before what it holds. */
  wanted: (FileEntry | FolderEntry)[]
  /** The topmost paths that only the base has. A folder's ends in a slash. */
  deleted: string[]
}

function sameBytes(a: FileEntry, b: FileEntry): boolean {
  return haveSameBytes(a.contents as DiskContents, b.contents as DiskContents)
}

/** The file that a link leads to, under the link's path. */
function fileBehind({ game }: Side, path: string): FileEntry | undefined {
  const node = game.get(follow(game, path, displayPath(join(game.dir, path))).path)
  return node?.kind === 'file' ? { ...node, path, mode: normalizeMode(node.mode) } : undefined
}

/** Whether a file that was a link in the base has the bytes that the link led to. */
function isCopyOfTarget(file: FileEntry, { game, listing }: Side): boolean {
  const target = listing.get(tryToFollow(game, file.path)?.path ?? '')
  return target?.kind === 'file' && sameBytes(target, file)
}

/** `It` or `It and 3 others`, for a message that is placed at the first of several paths. */
function itAndOthers(paths: string[]): string {
  return paths.length > 1 ? `It and ${count(paths.length - 1, 'other')}` : 'It'
}

function findDeleted(base: Side, modded: Side, sources: Map<string, string>, report: Report): string[] {
  const isGone = (path: string): boolean => path !== '' && !sources.has(path) && !modded.game.get(path)
  const deleted = [...base.listing.values()]
    .filter(({ path }) => isGone(path) && !isGone(parentOf(path)))
    .map(({ path, kind }) => (kind === 'folder' ? `${path}/` : path))
  for (const path of deleted) {
    const message = 'The modded game lacks this, but an easyExtension cannot delete, so it will stay.'
    const remedy = 'Make sure that the mod also works with it there.'
    report(warning('easyextension/deleted', displayPath(join(base.game.dir, path)), message, remedy))
  }
  return deleted
}

export async function findDifferences(
  base: Side,
  modded: Side,
  { report, attempt }: Problems,
  { signal, onProgress }: WorkOptions,
): Promise<Differences> {
  const placeOf = (path: string): string => displayPath(join(modded.game.dir, path))
  const wanted: Differences['wanted'] = []
  const followed: string[] = []
  const needless: string[] = []
  /** By each path as the base spells it, the modded game's spelling. */
  const sources = new Map<string, string>()

  function refuse(path: string, cause: string, remedy: string): never {
    return fail(
      'easyextension/inexpressible',
      placeOf(path),
      cause,
      `${remedy} Or leave it out with --exclude.`,
    )
  }

  /** Installing uses the game's spelling, so a path that differs only in letter case is the same path. */
  function pathInBase({ path: own }: Entry): string {
    const path = base.listing.has(own) ? own : gameSpelling(base.game, own, placeOf(own))
    const renamed = nameOf(path) !== nameOf(own)
    if (sources.has(path) || (renamed && modded.listing.has(path))) {
      refuse(
        own,
        `It differs from "${path}" only in letter case, and would overwrite it.`,
        'Give it another name.',
      )
    }
    if (renamed) {
      const message = `It is "${nameOf(path)}" in the base. An easyExtension cannot rename, so that spelling stays.`
      const remedy = 'Use that spelling wherever a file of the mod refers to it.'
      report(warning('easyextension/renamed', placeOf(own), message, remedy))
    }
    sources.set(path, own)
    return path
  }

  function compare(entry: Entry): void {
    const path = pathInBase(entry)
    const old = base.listing.get(path)
    if (old && (old.kind === 'folder') !== (entry.kind === 'folder')) {
      const cause = `It was a ${old.kind} and is now a ${entry.kind}, but an easyExtension cannot delete.`
      refuse(path, cause, 'Give it another name.')
    }
    if (entry.kind === 'folder') {
      if (!old && !base.game.get(path)) wanted.push({ ...entry, path })
      return
    }
    if (entry.kind === 'link' && old?.kind === 'link' && entry.target === old.target) return

    // Links do not work on every player's system, so a new one is packed as the file that it stands for.
    const found = entry.kind === 'file' ? entry : fileBehind(modded, entry.path)
    if (!found) refuse(path, 'The link leads to no file.', 'Put what it should lead to in its place.')
    const file = { ...found, path }
    const unchanged = old?.kind === 'file' && sameBytes(old, file)
    if (unchanged && old.mode === file.mode) return
    if (isSecret(file)) {
      const message = 'It looks like an environment file or a private key, so it was left out.'
      report(warning('files/secret', placeOf(path), message, 'To silence this, exclude it.'))
      return
    }
    if (entry.kind === 'link') followed.push(path)
    else if (unchanged || (old?.kind === 'link' && isCopyOfTarget(file, base))) needless.push(path)
    wanted.push(file)
  }

  let done = 0
  for (const entry of modded.listing.values()) {
    await attempt(entry.path, () => compare(entry))
    if (++done % 256 !== 0) continue
    onProgress?.({ label: 'comparing', done, total: modded.listing.size, unit: 'items' })
    // The reads are synchronous for speed, so give signals and timers their turn.
    await new Promise(setImmediate)
    signal?.throwIfAborted()
  }

  if (followed[0] !== undefined) {
    const message = `${itAndOthers(followed)} went into the package as a file, in place of a link.`
    const remedy = 'The game reads the same bytes, also on systems that have no links.'
    report(notice('easyextension/link-followed', placeOf(followed[0]), message, remedy))
  }
  if (needless[0] !== undefined) {
    const message = `${itAndOthers(needless)} went into the package only for a changed mode, or for no longer being a link.`
    const remedy = 'If that is not meant, start from a copy of the game made with `cp -a`.'
    report(warning('easyextension/same-bytes', placeOf(needless[0]), message, remedy))
  }
  return { wanted, deleted: findDeleted(base, modded, sources, report) }
}
