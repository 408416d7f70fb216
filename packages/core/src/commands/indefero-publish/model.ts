import type { Download } from '../../formats/indefero/model.ts'
import type { PublishedDownload } from './options.ts'
import type { DownloadPage } from './pages.ts'
import type { Listed } from './site.ts'

/** One file of the manifest, with the hash of its bytes. */
export interface Wanted extends Download {
  md5: string
}

/** A download on the server, with what its page shows. */
export interface Found extends Listed {
  page: DownloadPage
}

export interface Planned {
  wanted: Wanted
  outcome: PublishedDownload
}

export function replacesAnother({ name, replaces }: Download): boolean {
  return Boolean(replaces) && replaces !== name
}

export function isUploaded({ outcome: { action } }: Planned): boolean {
  return action === 'create' || action === 'replace'
}
