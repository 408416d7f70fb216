import { lstatSync, readdirSync, readlinkSync, realpathSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { fail } from '../../../base/diagnostics/diagnostic.ts'
import type { Contents } from '../../../base/entry.ts'
import { displayPath, nameOf, parentOf } from '../../../base/paths.ts'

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

export function openGame(dir: string): Game {
  const disk = new Map<string, Node | undefined>([['', FOLDER]])
  const changed = new Map<string, Node | undefined>()
  const changedNames = new Map<string, Set<string>>()

  function onDisk(path: string): Node | undefined {
    if (!disk.has(path)) {
      disk.set(path, onDisk(parentOf(path))?.kind === 'folder' ? readNode(join(dir, path)) : undefined)
    }
    return disk.get(path)
  }

  const get = (path: string): Node | undefined => (changed.has(path) ? changed.get(path) : onDisk(path))

  return {
    dir,
    get,
    onDisk,
    set(path, node) {
      changed.set(path, node)
      changedNames.set(
        parentOf(path),
        (changedNames.get(parentOf(path)) ?? new Set<string>()).add(nameOf(path)),
      )
    },
    list(folder) {
      const present = onDisk(folder)?.kind === 'folder' ? readdirSync(join(dir, folder)) : []
      return [...new Set([...present, ...(changedNames.get(folder) ?? [])])].filter(
        (name) => !changed.has(childOf(folder, name)) || get(childOf(folder, name)),
      )
    },
    touched: () => [...changed.keys()].sort(),
  }
}
