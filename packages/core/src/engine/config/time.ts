import { fail, type Report } from '../../base/diagnostics/diagnostic.ts'
import type { Entry } from '../../base/entry.ts'
import { lastCommitTime } from '../../io/git/facts.ts'
import type { Config } from './config.ts'

/** Well after 1980, where zip times start, in every time zone. */
const FIXED_TIME = Date.UTC(2000, 0, 1) / 1000

function sourceDateEpoch(): number | undefined {
  const text = process.env.SOURCE_DATE_EPOCH?.trim()
  if (!text) return undefined
  if (/^\d{1,10}$/.test(text)) return Number(text)
  const remedy = 'Set it as `git log -1 --format=%ct` prints it, or unset it.'
  return fail(
    'config/invalid',
    'SOURCE_DATE_EPOCH',
    `Expected seconds since 1970, but found "${text}".`,
    remedy,
  )
}

export interface Clock {
  /** The release's time, in seconds since 1970. */
  time: number
  timeOf(entry: Entry): number
}

/** A time that moves with each commit, since one that never did would make rsync and HTTP caches miss changes. */
export function resolveClock(given: Config['time'], root: string, report?: Report): Clock {
  const time =
    given === undefined || given === 'real'
      ? (sourceDateEpoch() ?? lastCommitTime(root, report) ?? FIXED_TIME)
      : Math.floor(new Date(given).getTime() / 1000)
  return {
    time,
    timeOf: ({ mtimeMs }) => (given === 'real' && mtimeMs !== undefined ? Math.floor(mtimeMs / 1000) : time),
  }
}
