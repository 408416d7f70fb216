import { fail } from '../../../base/diagnostics/diagnostic.ts'
import { prefixed, type TimeStamp } from './options.ts'

const ANT_FORMATS = { DSTAMP: 'yyyyMMdd', TSTAMP: 'HHmm', TODAY: 'MMMM d yyyy' }

const MONTHS = 'January February March April May June July August September October November December'
const DAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'

const padded = (value: number, width: number): string => String(value).padStart(width, '0')

function named(names: string, index: number, width: number): string {
  return (names.split(' ')[index] ?? '').slice(0, width < 4 ? 3 : undefined)
}

/** The letters of Java's SimpleDateFormat, in English and UTC. `width` is how often the letter is repeated. */
const FIELDS: Record<string, (date: Date, width: number) => string> = {
  y: (date, width) => padded(width === 2 ? date.getUTCFullYear() % 100 : date.getUTCFullYear(), width),
  M: (date, width) =>
    width < 3 ? padded(date.getUTCMonth() + 1, width) : named(MONTHS, date.getUTCMonth(), width),
  d: (date, width) => padded(date.getUTCDate(), width),
  E: (date, width) => named(DAYS, date.getUTCDay(), width),
  a: (date) => (date.getUTCHours() < 12 ? 'AM' : 'PM'),
  H: (date, width) => padded(date.getUTCHours(), width),
  h: (date, width) => padded(date.getUTCHours() % 12 || 12, width),
  m: (date, width) => padded(date.getUTCMinutes(), width),
  s: (date, width) => padded(date.getUTCSeconds(), width),
  S: (_, width) => padded(0, width),
  z: (_, width) => (width < 4 ? 'UTC' : 'Coordinated Universal Time'),
  Z: () => '+0000',
  X: () => 'Z',
}

function formatDate(date: Date, pattern: string, place: string): string {
  return pattern.replace(/''|'((?:[^']|'')+)'|'|([A-Za-z])\2*/g, (part, quoted?: string, letter?: string) => {
    if (part === "''") return "'"
    if (quoted !== undefined) return quoted.replaceAll("''", "'")
    const field = letter === undefined ? undefined : FIELDS[letter]
    if (field) return field(date, part.length)
    const message = letter ? `"${part}" is not a field of a date.` : 'A quote is not closed.'
    const remedy = `Use the letters ${Object.keys(FIELDS).join(' ')}, and put other text in quotes: yyyy-MM-dd'T'HH:mm.`
    return fail('config/invalid', place, message, remedy)
  })
}

/** The properties that Ant's `<tstamp>` sets, for a time in seconds since 1970. */
export function timeStamp(
  { format, prefix }: TimeStamp,
  time: number,
  place: string,
): Record<string, string> {
  const date = new Date(time * 1000)
  return Object.fromEntries(
    Object.entries({ ...ANT_FORMATS, ...format }).map(([key, pattern]) => [
      prefixed(key, prefix),
      formatDate(date, pattern, `${place}.format.${key}`),
    ]),
  )
}
