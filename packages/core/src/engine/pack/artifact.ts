import type { ContainerName } from '../../archive/containers/container.ts'
import { displayPath } from '../../base/paths.ts'
import { count, formatSize } from '../../base/text/amounts.ts'

/** A package that was made. */
export interface Artifact {
  id?: string
  format: string
  container: ContainerName
  /** Its path in `outDir`. */
  file: string
  /** Its absolute path. */
  path: string
  /** How many files and links it holds. */
  files: number
  /** Its size in bytes, with any files that lie in or beside it. */
  size: number
  /** Absent for a folder, and when checksums are off. */
  sha256?: string
  /** The paths of its entries. A folder's ends in a slash. */
  entries: string[]
}

/** The one line that every adapter prints for a package: `release/a-1.0.zip  12 files  48.3 kB`. */
export function describeArtifact({ path, container, files, size }: Artifact): string {
  return `${displayPath(path)}${container === 'folder' ? '/' : ''}  ${count(files, 'file')}  ${formatSize(size)}`
}
