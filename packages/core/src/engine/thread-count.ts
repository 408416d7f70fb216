import { availableParallelism } from 'node:os'
import { fail } from '../base/diagnostics/diagnostic.ts'

/** Beyond this the one thread that writes cannot keep up, and each further one costs memory. */
const MAX_THREADS = 8

/** The most threads to work on. */
export function threadCount(): number {
  const given = process.env.WAYBILL_THREADS
  if (!given) return Math.min(availableParallelism(), MAX_THREADS)
  if (/^[1-9]\d?$/.test(given)) return Number(given)
  return fail(
    'config/invalid',
    'WAYBILL_THREADS',
    `Expected 1 to 99, but found "${given}".`,
    'Correct or unset it.',
  )
}
