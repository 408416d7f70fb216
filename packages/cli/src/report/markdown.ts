import { basename } from 'node:path'
import { formatNumber, formatSize } from '@waybill/core/base'
import type { DiffResult } from '@waybill/core/diff'
import { oneLine } from '../style.ts'
import { changeRows, manifestRow, shownPath, sideNames, signedSize, totals, verdict } from './changes.ts'

/** A summary has to stay short, and within the size that a comment may have. */
const MOST_ROWS = 20

/** Nothing in a code span is markup, a link or a mention, as long as its fence is longer than any run inside. */
function code(text: string): string {
  const longest = Math.max(0, ...(text.match(/`+/g) ?? []).map(({ length }) => length))
  const [fence, pad] = ['`'.repeat(longest + 1), /^[` ]|[` ]$/.test(text) ? ' ' : '']
  return fence + pad + oneLine(text) + pad + fence
}

/** A table is cut into cells before code spans are found. Renderers disagree on a backslash before the bar. */
const cell = (text: string): string => code(text.replace(/\\(?=\|)/g, '\\x5c')).replaceAll('|', '\\|')

function shortened(lines: string[]): string[] {
  const more = lines.length - MOST_ROWS
  return more > 0 ? [...lines.slice(0, MOST_ROWS), '', `… and ${formatNumber(more)} more.`] : lines
}

export function diffMarkdown(result: DiffResult): string[] {
  const files = changeRows(result).map(({ status, entry, from, growth, note }) => {
    const path = [from, shownPath(entry)].flatMap((one) => (one === undefined ? [] : cell(one))).join(' → ')
    const size = entry.kind === 'file' ? formatSize(entry.size) : ''
    return `| ${status} | ${path}${note && ` (${cell(note)})`} | ${size} | ${growth === 0 ? '' : signedSize(growth)} |`
  })
  const manifest = result.manifest
    .map(manifestRow)
    .map(({ status, path, text }) => `- ${status} ${code(path)}: ${code(text)}`)
  const short = [result.old, result.new].map(({ path }) => basename(path))
  const sections = [
    [`### ${(short[0] === short[1] ? sideNames(result) : short).map(code).join(' → ')}`],
    [verdict(result)],
    totals(result).map(([name, text]) => `- ${name}: ${text}`),
    files.length > 0
      ? ['| | File | Size | Change |', '| --- | --- | ---: | ---: |', ...shortened(files)]
      : [],
    manifest.length > 0 ? ['**Manifest**', '', ...shortened(manifest)] : [],
  ]
  return sections.flatMap((lines) => (lines.length > 0 ? ['', ...lines] : [])).slice(1)
}
