import type { ContainerName } from '../../archive/containers/container.ts'
import { splitName } from '../../archive/containers/names.ts'
import { foldPath } from '../../io/files/arrange.ts'

export const EXTENSIONS: Record<string, ContainerName> = {
  '.zip': 'zip',
  '.tar.gz': 'tar.gz',
  '.tar.bz2': 'tar.bz2',
}

/** The folder in the game where Waybill keeps its record, and what it needs to uninstall. */
export const RECORD_FOLDER = '.waybill-extensions'

export function isRecordPath(path: string): boolean {
  return `${foldPath(path)}/`.startsWith(`${RECORD_FOLDER}/`)
}

/** The folder in the game that gets a player's own changes, when they have to make way. */
export const SAVED_FOLDER = 'waybill-saved'

/** When that folder already holds a file's path, a numbered one beside it is used. */
export function isSavedPath(path: string): boolean {
  return `${path}/`.replace(/-\d+\//, '/').startsWith(`${SAVED_FOLDER}/`)
}

export const DOTTED_NUMBERS: RegExp = /^\d+(\.\d+)*$/

/** What a package is called: its file name without the ending. */
export function extensionName(file: string): string {
  return splitName(file)?.stem ?? file.replace(/\.[a-z]+$/i, '')
}

export function manifestName(file: string): string {
  return `${extensionName(file)}.xml`
}

const VERSION_IN_NAME = /[-_ ]v?(\d+(?:\.\d+)+)(?:-(?:alpha|beta|rc|pre)[.\d]*)?(?=$|[-_ ])/

export function versionInName(name: string): string | undefined {
  return VERSION_IN_NAME.exec(name)?.[1]
}

/** What the versions of one extension have in common: `Pikemen-1.0` and `Pikemen-1.1` are both `Pikemen`. */
export function withoutVersion(name: string, version: string): string {
  if (versionInName(name)) return name.replace(VERSION_IN_NAME, '')
  return name.replace(/[-_ ]v?(\d+)$/, (suffix, number) => (number === version ? '' : suffix))
}

/** Negative if `a` is the older. `1.0` and `1.0.0` are the same, and there may be any number of parts. */
export function compareVersions(a: string, b: string): number {
  const [left, right] = [a.split('.'), b.split('.')]
  for (let index = 0; index < Math.max(left.length, right.length); index++) {
    const difference = BigInt(left[index] ?? 0) - BigInt(right[index] ?? 0)
    if (difference !== 0n) return difference < 0n ? -1 : 1
  }
  return 0
}
