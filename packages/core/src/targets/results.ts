import type { Diagnostic } from '../base/diagnostics/diagnostic.ts'

/** A command's result as a task's. Its diagnostics are listed once, with those of the whole run. */
export function withoutDiagnostics<Result extends { diagnostics: Diagnostic[] }>({
  diagnostics: _,
  ...result
}: Result): Omit<Result, 'diagnostics'> {
  return result
}
