import type { DiffOptions, DiffResult } from './options.ts'

export type { DiffOptions, DiffResult }

/**
 * Compares two packages or folders by their files' contents, modes and link targets, and by their manifests.
 * @throws {WaybillError} if either cannot be read whole
 */
export async function diff(oldPath: string, newPath: string, options?: DiffOptions): Promise<DiffResult> {
  return (await (await import('./diff.ts')).compare(oldPath, newPath, options)).result
}
