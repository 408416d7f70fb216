import type { Diagnostic } from '../../base/diagnostics/diagnostic.ts'
import type { Artifact } from '../../engine/pack/artifact.ts'
import type { ReadingOptions } from '../../engine/read/options.ts'

export interface XipConversion {
  artifact: Artifact
  /** Warnings and notices. Errors are thrown, as a `WaybillError`. */
  diagnostics: Diagnostic[]
}

/**
 * Writes a XIP in another form. `to` ends in `.xip` for a zip, `.xml` for one file, or `/` for a folder.
 * @throws {WaybillError} with every problem that was found, in which case nothing is written
 */
export async function convertXip(from: string, to: string, options?: ReadingOptions): Promise<XipConversion> {
  return (await import('./convert.ts')).convertXip(from, to, options)
}
