import type { DiffOptions, DiffResult } from './options.ts'

/** Writes the package that turns the game in `base` into the one in `modded`. */
export async function diffEasyExtension(
  base: string,
  modded: string,
  options: DiffOptions,
): Promise<DiffResult> {
  return (await import('./diff.ts')).diffEasyExtension(base, modded, options)
}
