import type { Diagnostic, Report } from '../../base/diagnostics/diagnostic.ts'
import { formatNumber } from '../../base/text/amounts.ts'

const MAX_PER_CODE = 10

export interface LimitedReports {
  report: Report
  /** Reports, for each kind that was cut short, the next one and how many more there were. */
  finish(): void
}

/** One cause can affect every revision of a long history, so only the first few of each code are reported. */
export function limitReports(report: Report): LimitedReports {
  const kinds = new Map<string, { seen: number; held?: Diagnostic }>()
  return {
    report(diagnostic) {
      const key = `${diagnostic.severity} ${diagnostic.code}`
      const kind = kinds.get(key) ?? { seen: 0 }
      kinds.set(key, kind)
      if (++kind.seen < MAX_PER_CODE) report(diagnostic)
      else kind.held ??= diagnostic
    },
    finish() {
      for (const { seen, held } of kinds.values()) {
        const more =
          seen > MAX_PER_CODE ? ` The same goes for ${formatNumber(seen - MAX_PER_CODE)} more.` : ''
        if (held) report({ ...held, message: held.message + more })
      }
    },
  }
}
