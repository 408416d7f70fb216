import type { Contents } from '../../../base/entry.ts'
import type { CheckIn } from '../model.ts'

export interface Version {
  contents: Contents
  /** A hash of the contents. */
  id: string
  checkIn: CheckIn
}

/** What is to be exported, whether it comes from a repository or from files. */
export interface ExportSource {
  files: { path: string; versions: Version[] }[]
  emptyFolders: string[]
}
