import type { ContainerName } from './container.ts'

const EXTENSIONS: [ending: string, container: ContainerName][] = [
  ['.zip', 'zip'],
  ['.tar', 'tar'],
  ['.tar.gz', 'tar.gz'],
  ['.tgz', 'tar.gz'],
  ['.tar.bz2', 'tar.bz2'],
  ['.tbz2', 'tar.bz2'],
  ['/', 'folder'],
]

/** Kinds of file that are a zip under another name. */
const ZIP_ALIASES = ['.jar', '.war', '.xpi', '.vsix', '.xip']

export const CONTAINER_EXTENSIONS: string[] = EXTENSIONS.map(([ending]) => ending)

export interface SplitName {
  /** The name without its ending: `a-1.0` for `a-1.0.tar.gz`. */
  stem: string
  container: ContainerName
}

/** What a file name's ending says about its container, in any letter case. */
export function splitName(file: string): SplitName | undefined {
  const lower = file.toLowerCase()
  const endings = [...EXTENSIONS, ...ZIP_ALIASES.map((alias) => [alias, 'zip'] as const)]
  const found = endings.find(([ending]) => lower.endsWith(ending))
  return found && { stem: file.slice(0, -found[0].length), container: found[1] }
}
