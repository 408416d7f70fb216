import { formatSize } from '@waybill/core/base'
import type { DiffResult } from '@waybill/core/diff'
import { type Colour, oneLine, type Paint } from '../style.ts'
import {
  changeRows,
  manifestRow,
  type Status,
  shownPath,
  sideNames,
  signedSize,
  totals,
  verdict,
} from './changes.ts'

const COLOURS: Record<Status, Colour> = { added: 'green', removed: 'red', changed: 'yellow', moved: 'cyan' }

export function diffLines(result: DiffResult, paint: Paint): string[] {
  const label = (status: Status): string => paint(COLOURS[status], status.padEnd(7))
  const files = changeRows(result).map(({ status, entry, from, growth, note }) => {
    const sizes = [
      growth === 0 ? '' : signedSize(growth),
      entry.kind === 'file' ? formatSize(entry.size) : '',
    ]
    const [change = '', size = ''] = sizes.map((text) => text.padStart(9))
    const path = oneLine(`${from === undefined ? '' : `${from} → `}${shownPath(entry)}`)
    return `${label(status)}  ${change}  ${paint('dim', size)}  ${path}${note && `  (${oneLine(note)})`}`
  })
  const manifest = result.manifest
    .map(manifestRow)
    .map(({ status, path, text }) => `${label(status)}  ${oneLine(path)}  ${paint('dim', oneLine(text))}`)
  const sections = [
    [paint('bold', sideNames(result).map(oneLine).join(' → '))],
    files,
    manifest.length > 0 ? [paint('bold', 'Manifest'), ...manifest] : [],
    [verdict(result), ...totals(result).map(([name, text]) => `${name.padEnd(8)}  ${text}`)],
  ]
  return sections.flatMap((lines) => (lines.length > 0 ? ['', ...lines] : [])).slice(1)
}
