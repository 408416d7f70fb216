import { type Diagnostic, formatDiagnostic } from '@waybill/core/diagnostics/diagnostic'
import type { Progress } from '@waybill/core/progress'

/** Results go to standard output, and everything else to standard error. */
export interface Output {
  /** A command's result: `data` under `--json`, nothing under `--quiet`, else the lines. */
  result(data: object, lines: string[]): void
  diagnostics(diagnostics: Diagnostic[]): void
  progress(progress: Progress): void
}

export function createOutput({ json, quiet }: { json: boolean; quiet: boolean }): Output {
  return {
    result(data, lines) {
      if (json) process.stdout.write(`${JSON.stringify(data, null, 2)}\n`)
      else if (!quiet && lines.length > 0) process.stdout.write(`${lines.join('\n')}\n`)
    },
    diagnostics(diagnostics) {
      for (const diagnostic of diagnostics) {
        if (quiet && diagnostic.severity === 'notice') continue
        process.stderr.write(`${diagnostic.severity}: ${formatDiagnostic(diagnostic)}\n`)
      }
    },
    progress() {},
  }
}
