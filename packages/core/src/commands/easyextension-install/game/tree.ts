import { lstatSync, readdirSync, readlinkSync, realpathSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { fail } from '../../../base/diagnostics/diagnostic.ts'
import type { Contents } from '../../../base/entry.ts'
import { displayPath, nameOf, parentOf } from '../../../base/paths.ts'
import { foldPath } from '../../../io/files/arrange.ts'

export type Node =
  { kind: 'file'; contents: Contents; mode: number } | { kind: 'link'; target: string } | { kind: 'folder' }

/**
 * A game's folder, with changes that so far exist only in memory. Installing, uninstalling, a dry run and
 * the validation of a diff all work on this, so they cannot disagree.
 *
 * It never follows a link: a path below one is simply absent. `resolve.ts` does the following.
 */
export interface Game {
  /** The real path of its folder. */
  dir: string
  /** What is at a path, once the changes are made. */
  get(path: string): Node | undefined
  /** What is at a path now. */
  onDisk(path: string): Node | undefined
  /** `undefined` removes what is there. */
  set(path: string, node: Node | undefined): void
  /** The names in a folder, once the changes are made. */
  list(folder: string): string[]
  /** The names in a folder that are this one but for letter case, once the changes are made. */
  spellings(folder: string, name: string): string[]
  /** The paths that were set, each folder before what it holds. */
  touched(): string[]
}

export const FOLDER: Node = { kind: 'folder' }

export function childOf(folder: string, name: string): string {
  return folder === '' ? name : `${folder}/${name}`
}

/** The real path of a folder that the user has named as a game's. */
export function gameFolder(dir: string): string {
  if (statSync(dir, { throwIfNoEntry: false })?.isDirectory()) return realpathSync.native(dir)
  const remedy = "Give the folder that holds the game's techs, tilesets and maps."
  return fail('easyextension/no-game', displayPath(dir), 'There is no such folder.', remedy)
}

function readNode(file: string): Node | undefined {
  const stats = lstatSync(file, { throwIfNoEntry: false })
  if (!stats) return undefined
  if (stats.isDirectory()) return FOLDER
  if (stats.isSymbolicLink()) return { kind: 'link', target: readlinkSync(file) }
  if (!stats.isFile()) {
    fail('easyextension/in-the-way', displayPath(file), 'It is a socket, pipe or device.', 'Move it away.')
  }
  const { size, mtimeMs, mode } = stats
  return { kind: 'file', contents: { type: 'disk', file, size, mtimeMs }, mode: mode & 0o777 }
}

function addTo(sets: Map<string, Set<string>>, key: string, name: string): void {
  sets.set(key, (sets.get(key) ?? new Set<string>()).add(name))
}

export function openGame(dir: string): Game {
  const disk = new Map<string, Node | undefined>([['', FOLDER]])
  const changed = new Map<string, Node | undefined>()
  const changedNames = new Map<string, Set<string>>()
  /** For each folder that was asked about, the names that it has or had, by their folded form. */
  const indexes = new Map<string, Map<string, Set<string>>>()

  function onDisk(path: string): Node | undefined {
    if (!disk.has(path)) {
      disk.set(path, onDisk(parentOf(path))?.kind === 'folder' ? readNode(join(dir, path)) : undefined)
    }
    return disk.get(path)
  }

  const get = (path: string): Node | undefined => (changed.has(path) ? changed.get(path) : onDisk(path))

  function list(folder: string): string[] {
    const present = onDisk(folder)?.kind === 'folder' ? readdirSync(join(dir, folder)) : []
    return [...new Set([...present, ...(changedNames.get(folder) ?? [])])].filter((name) =>
      remains(folder, name),
    )
  }

  function remains(folder: string, name: string): boolean {
    return !changed.has(childOf(folder, name)) || get(childOf(folder, name)) !== undefined
  }

  function indexOf(folder: string): Map<string, Set<string>> {
    const known = indexes.get(folder)
    if (known) return known
    const index = new Map<string, Set<string>>()
    for (const name of list(folder)) addTo(index, foldPath(name), name)
    indexes.set(folder, index)
    return index
  }

  return {
    dir,
    get,
    onDisk,
    set(path, node) {
      changed.set(path, node)
      const [folder, name] = [parentOf(path), nameOf(path)]
      addTo(changedNames, folder, name)
      if (indexes.has(folder)) addTo(indexOf(folder), foldPath(name), name)
    },
    list,
    spellings: (folder, name) =>
      [...(indexOf(folder).get(foldPath(name)) ?? [])].filter((one) => remains(folder, one)),
    touched: () => [...changed.keys()].sort(),
  }
}
