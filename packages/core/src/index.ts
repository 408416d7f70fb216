/*
 * The public API: everything exported here is kept working in later releases.
 * Config files import it, so each function loads its code only when it is called.
 */

export { type Diagnostic, WaybillError } from './base/diagnostics/diagnostic.ts'
export type { Entry } from './base/entry.ts'
export type { Progress } from './base/progress.ts'
export type { Template, Values } from './base/template.ts'
export * from './commands/diff/api.ts'
export * from './commands/easyextension-diff/api.ts'
export * from './commands/easyextension-install/api.ts'
export * from './commands/evolution-import/api.ts'
export * from './commands/indefero-publish/api.ts'
export { pack } from './commands/pack/api.ts'
export * from './commands/read/api.ts'
export { convertXip } from './commands/xip-convert/api.ts'
export { type Config, defineConfig, type PackageConfig } from './engine/config/config.ts'
export type { Artifact } from './engine/pack/artifact.ts'
export type { PackOptions, PackResult } from './engine/pack/options.ts'
export type { Format } from './formats/format.ts'
export type { XipElement, XipFields } from './formats/xip/options.ts'
export type { FileSet } from './io/select/file-set.ts'
export * from './targets/api.ts'
