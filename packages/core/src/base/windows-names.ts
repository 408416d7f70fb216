import { type Report, warning } from './diagnostics/diagnostic.ts'
import { listSome } from './text/amounts.ts'

const DEVICE = String.raw`(^|/)(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[1-9¹²³]) *($|[./])`
const FORBIDDEN = new RegExp(String.raw`[<>:"|?*\x00-\x1f]|[. ]($|/)|${DEVICE}`, 'i')

/** The start of a path, up to the first name in it that Windows forbids. */
function forbiddenStart(path: string): string {
  const names = path.split('/')
  return names.slice(0, names.findIndex((name) => FORBIDDEN.test(name)) + 1).join('/')
}

/** Warns, once for all of them, of paths that Windows cannot create. */
export function checkWindowsNames(entries: readonly { path: string }[], place: string, report: Report): void {
  const names = new Set(
    entries.filter(({ path }) => FORBIDDEN.test(path)).map(({ path }) => forbiddenStart(path)),
  )
  if (names.size === 0) return
  const listed = listSome(
    [...names].map((name) => JSON.stringify(name)),
    10,
  )
  const remedy =
    'Rename or exclude them. Windows forbids < > : " | ? *, a dot or space at the end, and device names such as CON and AUX.'
  report(warning('files/windows-name', place, `These cannot be unpacked on Windows: ${listed}.`, remedy))
}
