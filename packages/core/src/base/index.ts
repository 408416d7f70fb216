/* `@waybill/core/base`: what the other packages use of it. */
export {
  type Diagnostic,
  error,
  fail,
  formatDiagnostic,
  isError,
  notice,
  type Report,
  type Severity,
  warning,
} from './diagnostics/diagnostic.ts'
export { nearMiss, suggest } from './diagnostics/near-miss.ts'
export { gatherProblems } from './diagnostics/problems.ts'
export { unlessStalled } from './diagnostics/stall.ts'
export { diagnose, isSystemError, messageOf } from './diagnostics/system-error.ts'
export {
  type Contents,
  type DiskContents,
  type Entry,
  EXECUTABLE,
  type FileEntry,
  normalMode,
  sizeOf,
} from './entry.ts'
export { parseJson } from './json.ts'
export type { Limits } from './limits.ts'
export {
  commonFolder,
  displayPath,
  findUp,
  parentOf,
  pathFault,
  pathInside,
  realPath,
  tidyPath,
} from './paths.ts'
export type { Progress } from './progress.ts'
export { isRecord, word } from './schema.ts'
export { count, formatNumber, formatSize } from './text/amounts.ts'
export { decodeText } from './text/decode.ts'
