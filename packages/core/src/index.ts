/*
 * The public API: everything exported here is kept working in later releases.
 * Config files import it, so each function loads its code only when it is called.
 */
export { type Config, defineConfig, type PackageConfig } from './config/config.ts'
export type { FileSet } from './config/file-set.ts'
export type { Template, Values } from './config/template.ts'
export { type Diagnostic, WaybillError } from './diagnostics/diagnostic.ts'
export type { Entry } from './files/entry.ts'
export * from './formats/easyextension/api.ts'
export * from './formats/evolution/api.ts'
export type { Format } from './formats/format.ts'
export * from './formats/indefero/api.ts'
export { convertXip } from './formats/xip/api.ts'
export type { XipElement, XipFields } from './formats/xip/options.ts'
export { pack } from './pack/api.ts'
export type { Artifact } from './pack/artifact.ts'
export type { PackOptions, PackResult } from './pack/options.ts'
export type { Progress } from './progress.ts'
export * from './read/api.ts'
export * from './targets/api.ts'
