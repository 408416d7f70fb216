export const MANIFEST = 'manifest.xml'

/** One `<file>` of the manifest. */
export interface Download {
  name: string
  summary: string
  replaces?: string
  description?: string
  labels: string[]
}

export interface Release {
  downloads: (Download & { place: string })[]
  /** The paths of the files in the zip. */
  files: string[]
  /** The manifest's place, for what concerns it as a whole. */
  place: string
}
