import { formatSize } from '@waybill/core/base'
import type { InspectedEntry } from '@waybill/core/read'
import { oneLine } from './style.ts'

interface Column {
  title: string
  cell(entry: InspectedEntry): string | undefined
  isNumber?: boolean
}

const COLUMNS: Column[] = [
  { title: 'Size', isNumber: true, cell: ({ kind, size }) => (kind === 'file' ? formatSize(size) : '') },
  {
    title: 'Packed',
    isNumber: true,
    cell: ({ packedSize }) => (packedSize === undefined ? '' : formatSize(packedSize)),
  },
  { title: 'Mode', cell: ({ kind, mode }) => (kind === 'file' ? mode.toString(8) : kind) },
  { title: 'Time (UTC)', cell: ({ time }) => time?.replace(/T(\d+:\d+).*/, ' $1') },
  {
    title: 'Path',
    cell: ({ kind, path, target }) =>
      oneLine(kind === 'link' ? `${path} -> ${target}` : kind === 'folder' ? `${path}/` : path),
  },
]

/** One line for each entry, under a line of titles. A column that would be empty is left out. */
export function entryTable(entries: InspectedEntry[]): string[] {
  const columns = COLUMNS.flatMap(({ title, cell, isNumber }) => {
    const cells = entries.map((entry) => cell(entry) ?? '')
    if (!cells.some(Boolean)) return []
    const width =
      title === 'Path' ? 0 : cells.reduce((most, { length }) => Math.max(most, length), title.length)
    return [[title, ...cells].map((text) => (isNumber ? text.padStart(width) : text.padEnd(width)))]
  })
  return (columns[0] ?? []).map((_, row) => columns.map((cells) => cells[row]).join('  '))
}
