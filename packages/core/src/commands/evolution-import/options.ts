import * as v from 'valibot'
import type { Diagnostic } from '../../base/diagnostics/diagnostic.ts'
import type { Limits } from '../../base/limits.ts'
import type { WorkOptions } from '../../base/progress.ts'
import { options, type Schema, wholeNumber, word } from '../../base/schema.ts'

export interface EvolutionImportOptions extends WorkOptions {
  /** The folder of the new repository. It must be empty, or not be there yet. */
  into: string
  /** The branch to create. @default 'main' */
  branch?: string
  /** Git's authors by user name, each as `Name <address>`. @default the user name, with no address */
  authors?: Record<string, string>
  /** The most seconds between two revisions of one commit. @default 60 */
  window?: number
  /** Bounds on the export's size and nesting. @default the limits of `verify` */
  limits?: Partial<Limits>
}

export const importSchema: Schema = options<EvolutionImportOptions>({
  into: word,
  branch: v.optional(word),
  authors: v.optional(v.record(v.string(), word)),
  window: v.optional(wholeNumber(0)),
  limits: v.optional(v.unknown()),
  signal: v.optional(v.unknown()),
  onProgress: v.optional(v.function()),
})

export interface EvolutionImportResult {
  /** The repository's absolute path. */
  path: string
  branch: string
  commits: number
  documents: number
  revisions: number
  /** Warnings and notices. Errors are thrown, as a `WaybillError`. */
  diagnostics: Diagnostic[]
}
