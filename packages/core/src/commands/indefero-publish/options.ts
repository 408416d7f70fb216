import type { Diagnostic } from '../../base/diagnostics/diagnostic.ts'
import type { WorkOptions } from '../../base/progress.ts'

export interface PublishOptions extends WorkOptions {
  /** The server's address: what comes before `/p/PROJECT/`, such as `https://example.org/index.php`. */
  url: string
  /** The project's short name, as in its address. */
  project: string
  /** Logs in and works out what would happen, but changes nothing. @default false */
  dryRun?: boolean
  /** How many seconds to wait for a reply, or for an upload that has stalled. @default 120 */
  timeout?: number
  /** Where `INDEFERO_LOGIN` and `INDEFERO_PASSWORD` are read from. @default process.env */
  env?: Record<string, string | undefined>
}

/** What became of one file of the manifest or, in a dry run, what would. */
export interface PublishedDownload {
  name: string
  /**
   * `replace` deletes the download of the same name. `keep` found the same bytes there already.
   * `refuse` found other bytes under the name, and is only returned by a dry run.
   */
  action: 'create' | 'replace' | 'keep' | 'refuse'
  md5: string
  /** The manifest's labels, with their classes in the project's letter case. */
  labels: string[]
  /** The older download that gains the deprecation label. */
  deprecates?: string
  /** Whether its labels had to be set through the edit form. */
  relabelled: boolean
  /** Its page. A dry run has none for what it would upload. */
  url?: string
}

export interface PublishResult {
  /** The project's list of downloads. */
  url: string
  /** In the manifest's order. */
  downloads: PublishedDownload[]
  /** Warnings and notices and, in a dry run, an error for each download that would be refused. */
  diagnostics: Diagnostic[]
}
