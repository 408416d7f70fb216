import type { ContainerName } from './container.ts'

const EXTENSIONS: [extension: string, container: ContainerName][] = [
  ['.zip', 'zip'],
  ['.tar', 'tar'],
  ['.tar.gz', 'tar.gz'],
  ['.tgz', 'tar.gz'],
  ['.tar.bz2', 'tar.bz2'],
  ['.tbz2', 'tar.bz2'],
  ['.tar.xz', 'tar.xz'],
  ['.txz', 'tar.xz'],
  ['.tar.zst', 'tar.zst'],
  ['.tzst', 'tar.zst'],
  ['/', 'folder'],
]

/** Kinds of file that are a zip under another name. */
const ZIP_ALIASES = ['.jar', '.war', '.ear', '.epub', '.xpi', '.vsix', '.xip']

export const CONTAINER_EXTENSIONS: string[] = EXTENSIONS.map(([extension]) => extension)

export interface SplitName {
  /** The name without its extension: `a-1.0` for `a-1.0.tar.gz`. */
  stem: string
  container: ContainerName
}

/** What a file name's extension says about its container, in any letter case. */
export function splitName(file: string): SplitName | undefined {
  const lower = file.toLowerCase()
  const extensions = [...EXTENSIONS, ...ZIP_ALIASES.map((alias) => [alias, 'zip'] as const)]
  const found = extensions.find(([extension]) => lower.endsWith(extension))
  return found && { stem: file.slice(0, -found[0].length), container: found[1] }
}
