import type { FileEntry } from '../../base/entry.ts'

/** The folder beside the XML file that holds every version. */
export const CONTENT_DIR = 'CSExportFiles'

/** The XML file's name inside an archive or a folder. */
export const MANIFEST = 'export.xml'

/** Who made a revision, when and why. A part that the XML lacks is `undefined`. */
export interface CheckIn {
  user?: string
  date?: string
  comment?: string
}

/** What a `Contents` path leads to. */
export type Stored = FileEntry | 'missing' | 'outside'

/** One version of a file, with its values as they are written, valid or not. */
export interface Revision {
  version?: string
  action?: string
  /** The path of its content file. */
  contents?: string
  stored: Stored
  checkIn: CheckIn
  place: string
}

export interface Folder {
  name: string
  /** The names from the top down to this one, joined with slashes. */
  path: string
  place: string
}

export interface Document extends Folder {
  revisions: Revision[]
}

export interface History {
  /** The XML file's place, for what concerns it as a whole. */
  place: string
  /** Each folder comes after the one that holds it. */
  folders: Folder[]
  documents: Document[]
}

export function countRevisions({ documents }: Pick<History, 'documents'>): number {
  return documents.reduce((sum, { revisions }) => sum + revisions.length, 0)
}
