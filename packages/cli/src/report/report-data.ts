import { basename } from 'node:path'
import { formatNumber, formatSize } from '@waybill/core/base'
import type { Comparison, Snapshot, SnapshotEntry } from '@waybill/core/diff'
import type { ReportData, ReportFile } from '../../browser/data.ts'
import { oneLine, printable } from '../style.ts'
import { changeRows, manifestRow, shownPath, totals, verdict } from './changes.ts'

function duplicates({ entries }: Snapshot): ReportData['duplicates'] {
  const groups = new Map<string, { size: number; paths: string[] }>()
  for (const { digest, size, path } of entries) {
    if (digest === undefined || size === 0) continue
    if (!groups.get(digest)?.paths.push(oneLine(path))) groups.set(digest, { size, paths: [oneLine(path)] })
  }
  const waste = ({ size, paths }: { size: number; paths: string[] }): number => size * (paths.length - 1)
  return [...groups.values()].filter((group) => waste(group) > 0).sort((a, b) => waste(b) - waste(a))
}

function reportFile(entry: SnapshotEntry): ReportFile {
  const note = entry.target === undefined ? undefined : oneLine(`link to ${entry.target}`)
  return { path: oneLine(shownPath(entry)), size: entry.size, packed: entry.packedSize, note }
}

function manifestOf({ manifest }: Snapshot): ReportData['manifest'] {
  return manifest ? [['Manifest', manifest.lines.map(printable)]] : []
}

export function inspectReport(snapshot: Snapshot): ReportData {
  const { path, format, container, files, size, unpackedSize } = snapshot.side
  const packed: [string, string][] = container === 'folder' ? [] : [['Packed', formatSize(size)]]
  return {
    title: oneLine(basename(path)),
    facts: [
      ['Format', `${format} (${container})`],
      ['Files', formatNumber(files)],
      ...packed,
      ['Unpacked', formatSize(unpackedSize)],
    ],
    isDiff: false,
    files: snapshot.entries.map(reportFile),
    manifest: manifestOf(snapshot),
    duplicates: duplicates(snapshot),
  }
}

export function diffReport({ result, old, new: next }: Comparison): ReportData {
  const rows = new Map(changeRows(result).map((row) => [row.entry.path, row]))
  const removed = old.entries.filter(({ path }) => rows.get(path)?.status === 'removed')
  const files = [...next.entries, ...removed].map((entry) => {
    const row = rows.get(entry.path)
    if (!row) return reportFile(entry)
    const note = oneLine([row.from && `was ${row.from}`, row.note].filter(Boolean).join(', '))
    return { ...reportFile(entry), status: row.status, growth: row.growth, note }
  })
  const changes = result.manifest
    .map(manifestRow)
    .map(({ status, path, text }) => oneLine(`${status.padEnd(7)}  ${path}  ${text}`))
  const manifest: ReportData['manifest'] = changes.length > 0 ? [['Changes to the manifest', changes]] : []
  return {
    title: [old, next].map(({ side }) => oneLine(basename(side.path))).join(' → '),
    facts: [['Files', verdict(result)], ...totals(result)],
    isDiff: true,
    files,
    manifest: [...manifest, ...manifestOf(next)],
    duplicates: duplicates(next),
  }
}
