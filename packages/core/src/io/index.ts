/* `@waybill/core/io`: what the other packages use of it. */
export { SUMS_FILE } from './checksums/sums-file.ts'
export { readInto, streamContents } from './files/contents.ts'
export { type OutputFile, writeOutput } from './files/output-file.ts'
export { createTempDir } from './files/temp-dir.ts'
export { listPaths, walk } from './files/walk.ts'
export { CONFIG_NAMES, findRoot, type Project, readProject } from './project.ts'
export type { FolderSource } from './select/collect.ts'
