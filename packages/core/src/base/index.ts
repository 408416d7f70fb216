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
export { closestMatch, suggest } from './diagnostics/near-miss.ts'
export { collectProblems } from './diagnostics/problems.ts'
export { failIfStalled } from './diagnostics/stall.ts'
export { diagnose, isSystemError, messageOf } from './diagnostics/system-error.ts'
export {
  type Contents,
  type DiskContents,
  type Entry,
  EXECUTABLE_MODE,
  type FileEntry,
  normalizeMode,
  sizeOf,
} from './entry.ts'
export { parseJson } from './json.ts'
export type { Limits } from './limits.ts'
export {
  commonFolder,
  displayPath,
  findUp,
  normalizePath,
  parentOf,
  pathError,
  pathInside,
  realPath,
} from './paths.ts'
export type { Progress } from './progress.ts'
export { isRecord, word } from './schema.ts'
export { count, formatNumber, formatSize, listSome, parseCount, parseSize } from './text/amounts.ts'
export { decodeText } from './text/decode.ts'
