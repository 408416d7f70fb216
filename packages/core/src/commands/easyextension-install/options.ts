import type { Diagnostic } from '../../base/diagnostics/diagnostic.ts'
import type { Limits } from '../../base/limits.ts'
import type { WorkOptions } from '../../base/progress.ts'

export interface GameOptions extends WorkOptions {
  /** The game's folder. */
  game: string
}

export interface UninstallOptions extends GameOptions {
  /** Work out the changes, with a diff of each text file, and write nothing. @default false */
  dryRun?: boolean
  /** Go ahead over files that were changed by hand, and save those in `waybill-saved`. @default false */
  force?: boolean
}

export interface InstallOptions extends UninstallOptions {
  /** As for uninstalling. It also allows an older version, and installs the same package afresh. @default false */
  force?: boolean
  /** Limits on what is read from the package. @default those of `verify` */
  limits?: Partial<Limits>
}

export interface InstalledExtension {
  /** The package's file name, without its extension. */
  name: string
  title: string
  extversion: string
  author: string
  description?: string
  /** The files and links in the game that it added or changed. */
  files: string[]
}

/** What happens to one file or link in the game. */
export interface FileChange {
  path: string
  action: 'copy' | 'overwrite' | 'edit' | 'restore' | 'remove' | 'save'
  /** A unified diff: only in a dry run, and for a text file that exists both before and after. */
  diff?: string
}

export interface UninstallResult {
  extension: InstalledExtension
  changes: FileChange[]
  diagnostics: Diagnostic[]
}

export interface InstallResult extends UninstallResult {
  outcome: 'installed' | 'upgraded' | 'reinstalled' | 'downgraded' | 'unchanged'
  /** The name of the package that was there before, if one was. */
  previousName?: string
  /** The version that was there before, if one was. */
  previousVersion?: string
}

export interface ListResult {
  /** In the order in which they were installed. */
  extensions: InstalledExtension[]
  diagnostics: Diagnostic[]
}
