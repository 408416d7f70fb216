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

export const DOTTED_NUMBERS: RegExp = /^\d+(\.\d+)*$/

/** What a package is called: its file name without the extension. */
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
