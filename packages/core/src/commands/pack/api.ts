import type { PackOptions, PackResult } from '../../engine/pack/options.ts'

/**
 * Makes the packages that a config describes. Either all of them appear, or none does.
 * @throws {WaybillError} with every problem that was found
 */
export async function pack(options?: PackOptions): Promise<PackResult> {
  return (await import('./pack.ts')).pack(options)
}
