import { existsSync, lstatSync, realpathSync } from 'node:fs'
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path'

/** The last part of an entry's path. */
export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1)
}

/** The folder part of an entry's path, or `''` at the top. */
export function parentOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')))
}

/** The folders above an entry's path, innermost first. */
export function ancestorsOf(path: string): string[] {
  const parent = parentOf(path)
  return parent === '' ? [] : [parent, ...ancestorsOf(parent)]
}

/** Drops `./`, doubled slashes and a trailing slash. What is unsafe stays, for `pathError` to name. */
export function normalizePath(path: string): string {
  const parts = path.split('/').filter((part) => part !== '' && part !== '.')
  return (path.startsWith('/') ? '/' : '') + parts.join('/')
}

/** Why a path cannot be an entry's, as the end of a sentence that starts "The path …". */
export function pathError(path: string): string | undefined {
  if (path === '') return 'is empty'
  if (/^(\/|[a-z]:)/i.test(path)) return 'is absolute'
  if (path.includes('\\')) return 'holds a backslash, which many readers take for a folder separator'
  if (/(^|\/)\.\.(\/|$)/.test(path)) return 'leads out of its folder with ".."'
  if (/(^|\/)\.?(\/|$)/.test(path)) return 'has an empty or "." part'
  if (path.includes('\0') || !path.isWellFormed()) return 'holds a character that no file name can'
  return undefined
}

/** The path from `folder` down to `path` on disk, with forward slashes; `undefined` if it lies outside. */
export function pathInside(folder: string, path: string): string | undefined {
  const way = relative(folder, path)
  if (way === '..' || way.startsWith(`..${sep}`) || isAbsolute(way)) return undefined
  return way.split(sep).join('/')
}

/** The innermost folder that holds all of these. For relative paths that share none, it is `.`. */
export function commonFolder(folders: string[]): string {
  let common = folders[0] ?? ''
  const isAbove = (folder: string): boolean => pathInside(common, folder) !== undefined
  while (!folders.every(isAbove) && dirname(common) !== common) common = dirname(common)
  return common
}

/** An absolute path with its links resolved, as far as it exists. */
export function realPath(path: string): string {
  if (existsSync(path)) return realpathSync.native(path)
  return dirname(path) === path ? path : join(realPath(dirname(path)), basename(path))
}

/** Whether a folder is there itself, and not a link to one. */
export function isRealFolder(path: string): boolean {
  return lstatSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false
}

/** The nearest folder, from `start` upwards, that holds one of these names. */
export function findUp(start: string, names: string[]): string | undefined {
  for (let dir = start; ; dir = dirname(dir)) {
    if (names.some((name) => existsSync(join(dir, name)))) return dir
    if (dirname(dir) === dir) return undefined
  }
}

/** A path on disk as a message shows it: relative to the working directory when it lies inside. */
export function displayPath(path: string): string {
  return pathInside(process.cwd(), path) || path
}
