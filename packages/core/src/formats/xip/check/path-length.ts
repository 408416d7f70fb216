import { type Diagnostic, fail, warning } from '../../../base/diagnostics/diagnostic.ts'
import { count } from '../../../base/text/amounts.ts'

const WINDOWS_PATH = 255
const DEFAULT_BASE_LENGTH = 60

function baseLengthFromEnvironment(): number {
  const given = process.env.WAYBILL_XIP_BASE_LENGTH?.trim()
  if (!given) return DEFAULT_BASE_LENGTH
  if (/^\d{1,3}$/.test(given)) return Number(given)
  const message = `Expected a number of characters, but found "${given}".`
  return fail('config/invalid', 'WAYBILL_XIP_BASE_LENGTH', message, 'Correct or unset it.')
}

/** Windows bounds a whole path, so the folder that the server unpacks into counts too. */
export function checkPathLengths(
  paths: string[],
  place: string,
  base: number = baseLengthFromEnvironment(),
): Diagnostic[] {
  const long = paths.filter((path) => base + path.length > WINDOWS_PATH)
  const [longest] = long.sort((a, b) => b.length - a.length)
  if (longest === undefined) return []
  const cause = `Below a base folder of ${base} characters, ${count(long.length, 'path')} would pass the ${WINDOWS_PATH} that Windows allows`
  const remedy = 'Shorten names, use the single-file form, or set `baseLength` or WAYBILL_XIP_BASE_LENGTH.'
  return [warning('xip/long-path', place, `${cause}. The longest has ${longest.length}: ${longest}`, remedy)]
}
