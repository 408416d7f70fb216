import { basename } from 'node:path'
import { splitName } from '../../archive/containers/names.ts'
import { warning } from '../../base/diagnostics/diagnostic.ts'
import { checkWindowsNames } from '../../base/windows-names.ts'
import { arrange } from '../../io/files/arrange.ts'
import { checkKind, checkStoredMimetype } from '../kinds/check-kind.ts'
import { kindOf } from '../kinds/package-kinds.ts'
import { hasCaseCollision } from './case-collision.ts'
import type { Reading } from './reading.ts'

/** Warns of what Waybill reads without trouble, but other readers do not. */
export async function checkPortability({ opened, place, context, problems }: Reading): Promise<void> {
  const { path, container, entries } = opened
  const { report } = context
  const named = splitName(basename(path))?.container
  if (named && named !== container && container !== 'folder') {
    const message = `The name says ${named}, but the contents are ${container === 'file' ? 'no archive' : container}.`
    report(warning('verify/misnamed', place, message, 'Rename it: most tools go by the name.'))
  }
  const backslashed = entries.find(({ storedPath }) => storedPath?.includes('\\'))
  if (backslashed) {
    const message = `Paths such as "${backslashed.storedPath}" have backslashes, which many readers take for part of a name.`
    report(warning('verify/backslash', place, message, 'Make the package with a tool that writes "/".'))
  }
  if (container === 'file') return
  if (entries.length === 0) {
    report(warning('verify/empty', place, 'The package holds nothing.', 'Check what it was made from.'))
  }
  checkWindowsNames(entries, place, report)
  const kind = container === 'zip' && kindOf(basename(path))
  if (kind) {
    checkStoredMimetype(kind, entries, place, report)
    await problems.attempt(place, () => checkKind(kind, entries, place, report))
  }
  // For its warning of paths that differ only in case.
  if (hasCaseCollision(entries)) arrange(entries, place, report)
}
