/* What the command hands to the page. */

export interface ReportFile {
  /** A folder's ends in a slash. */
  path: string
  size: number
  packed?: number
  /** The rest is for a diff, and absent for a file that is unchanged. */
  status?: 'added' | 'removed' | 'changed' | 'moved'
  growth?: number
  note?: string
}

export interface ReportData {
  title: string
  facts: [label: string, text: string][]
  isDiff: boolean
  files: ReportFile[]
  /** Titled blocks of lines: the manifest, and its differences. */
  manifest: [title: string, lines: string[]][]
  /** Files with the same contents, the most wasteful first. */
  duplicates: { size: number; paths: string[] }[]
}
