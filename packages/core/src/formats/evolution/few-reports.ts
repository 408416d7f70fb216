import type { Diagnostic, Report } from '../../base/diagnostics/diagnostic.ts'
import { formatNumber } from '../../base/text/amounts.ts'

const MOST = 10

export interface FewReports {
  report: Report
  /** Reports, for each kind that was cut short, the next one and how many more there were. */
  finish(): void
}

/** One cause can be at fault in every revision of a long history, so only the first few of a kind are told. */
export function fewReports(report: Report): FewReports {
  const kinds = new Map<string, { seen: number; held?: Diagnostic }>()
  return {
    report(diagnostic) {
      const key = `${diagnostic.severity} ${diagnostic.code}`
      const kind = kinds.get(key) ?? { seen: 0 }
      kinds.set(key, kind)
      if (++kind.seen < MOST) report(diagnostic)
      else kind.held ??= diagnostic
    },
    finish() {
      for (const { seen, held } of kinds.values()) {
        const more = seen > MOST ? ` The same goes for ${formatNumber(seen - MOST)} more.` : ''
        if (held) report({ ...held, message: held.message + more })
      }
    },
  }
}
