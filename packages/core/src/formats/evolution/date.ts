/** A moment, with the offset of the place where it happened. */
export interface Moment {
  /** Since 1970, in UTC. */
  seconds: number
  /** `+05:30`. It is text, since `-00:00` is allowed and means that the offset is not known. */
  offset: string
  /** The seven digits of fraction, in units of 100 nanoseconds. Absent if they are zero. */
  ticks?: number
}

/** By default, the most seconds between two revisions that an import joins into one commit. */
export const COMMIT_WINDOW = 60

/** A fraction below a millisecond is taken for the number that an export gave a commit, not for a time. */
export function isCommitNumber(ticks: number): boolean {
  return ticks > 0 && ticks < 10_000
}

export const DATE_EXAMPLE = '2026-01-31T09:05:00.0000000+01:00'

const DATE = /^(\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d)\.(\d{7})([+-]\d\d:[0-5]\d)$/

/** No place has more, and git refuses more. */
const MAX_OFFSET = 14 * 3600

export function offsetSeconds(offset: string): number {
  const size = Number(offset.slice(1, 3)) * 3600 + Number(offset.slice(4)) * 60
  return offset.startsWith('-') ? -size : size
}

/** The moment that a date names; `undefined` if it has another form or does not exist. */
export function parseDate(text: string): Moment | undefined {
  const [, local, fraction, offset] = DATE.exec(text) ?? []
  if (!local || !offset || local.startsWith('0000')) return undefined
  const clock = new Date(`${local}Z`)
  // Date would take February 30 for a day in March.
  if (!clock.toJSON()?.startsWith(local) || Math.abs(offsetSeconds(offset)) > MAX_OFFSET) return undefined
  const [seconds, ticks] = [clock.getTime() / 1000 - offsetSeconds(offset), Number(fraction)]
  return ticks > 0 ? { seconds, offset, ticks } : { seconds, offset }
}

/** A moment as the format writes it; `undefined` if it cannot, as for the year 10000. */
export function formatDate({ seconds, offset, ticks = 0 }: Moment): string | undefined {
  const local = new Date((seconds + offsetSeconds(offset)) * 1000).toJSON()?.slice(0, 19)
  const text = `${local}.${String(ticks).padStart(7, '0')}${offset}`
  return parseDate(text) ? text : undefined
}
