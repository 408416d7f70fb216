import { fail } from '../../base/diagnostics/diagnostic.ts'
import type { Limits } from '../../base/limits.ts'
import { formatNumber } from '../../base/text/amounts.ts'

/** Refuses a package once the entries and bytes that were counted so far pass a limit. */
export function checkQuota(entries: number, bytes: number, limits: Limits, place: string): void {
  if (entries > limits.maxEntries) {
    const message = `The package has more than ${formatNumber(limits.maxEntries)} entries.`
    fail('limit/entries', place, message, 'If you trust it, raise maxEntries (--max-entries).')
  }
  if (bytes > limits.maxSize) {
    const message = `The package unpacks to more than ${formatNumber(limits.maxSize)} bytes.`
    fail('limit/size', place, message, 'If you trust it, raise maxSize (--max-size).')
  }
}
