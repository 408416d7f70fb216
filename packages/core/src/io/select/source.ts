import { join } from 'node:path'
import type { Entry } from '../../base/entry.ts'
import { isFileOnDisk, isJunkPath } from '../files/default-excludes.ts'
import { listPaths } from '../files/walk.ts'

/** Files on disk: a whole folder, or only some files and folders in it. */
export interface FolderSource {
  dir: string
  /** Relative to `dir`, with forward slashes. */
  paths?: string[]
}

export type Source = FolderSource | { entries: Entry[] }

/** An entry's path as patterns see it: an empty folder's ends in a slash. */
export function matchedPath({ kind, path }: Entry): string {
  return kind === 'folder' ? `${path}/` : path
}

/** Whether a path is, holds or lies in one of the source's `paths`. */
export function isInSource({ paths }: FolderSource, path: string): boolean {
  return paths?.some((part) => `${path}/`.startsWith(`${part}/`) || part.startsWith(`${path}/`)) ?? true
}

/** Returns a test for the junk in a source, by path. */
export function junkIn(source: Source): (path: string) => boolean {
  let files: Set<string> | undefined
  const hasFile = (path: string): boolean => {
    if ('dir' in source) return isFileOnDisk(join(source.dir, path))
    files ??= new Set(source.entries.filter(({ kind }) => kind === 'file').map((entry) => entry.path))
    return files.has(path)
  }
  return (path) => isJunkPath(path, hasFile)
}

/** The paths in a source, to look for what a pattern might mean. On disk, only in folders that `enter` allows. */
export function pathsIn(source: Source, enter: (folder: string) => boolean): string[] {
  if ('entries' in source) return source.entries.map(({ path }) => path)
  return listPaths(source.dir, enter).filter((path) => isInSource(source, path))
}
