/* A diff in words, for the terminal, Markdown and HTML alike. */
import { count, displayPath, formatNumber, formatSize } from '@waybill/core/base'
import type {
  ChangedEntry,
  DiffEntry,
  DiffResult,
  ManifestChange,
  StorageDifference,
} from '@waybill/core/diff'

export type Status = 'added' | 'removed' | 'changed' | 'moved'

export interface ChangeRow {
  status: Status
  entry: DiffEntry
  /** The path that it had, if that was another. */
  from?: string
  /** How many bytes it adds to the package. */
  growth: number
  /** What changed, beside its path and contents. */
  note: string
}

export function signedSize(bytes: number): string {
  return `${bytes > 0 ? '+' : bytes < 0 ? '-' : ''}${formatSize(Math.abs(bytes))}`
}

/** A folder's path ends in a slash. */
export function shownPath({ kind, path }: DiffEntry): string {
  return kind === 'folder' ? `${path}/` : path
}

const linkNote = ({ target }: DiffEntry): string => (target === undefined ? '' : `link to ${target}`)

function changedRow(entry: ChangedEntry): ChangeRow {
  const { old, changes } = entry
  const notes = {
    kind: `${old.kind} → ${linkNote(entry) || entry.kind}`,
    mode: `mode ${old.mode?.toString(8)} → ${entry.mode?.toString(8)}`,
    target: `${linkNote(old)} → ${entry.target}`,
    path: '',
    contents: '',
  }
  return {
    status: changes.join() === 'path' ? 'moved' : 'changed',
    entry,
    from: changes.includes('path') ? shownPath(old) : undefined,
    growth: entry.size - old.size,
    note: changes.map((change) => notes[change]).join(''),
  }
}

/** Every change in one list, the largest first. */
export function changeRows({ added, removed, changed }: DiffResult): ChangeRow[] {
  const rows: ChangeRow[] = [
    ...added.map((entry) => ({ status: 'added' as const, entry, growth: entry.size, note: linkNote(entry) })),
    ...removed.map((entry) => ({
      status: 'removed' as const,
      entry,
      growth: -entry.size,
      note: linkNote(entry),
    })),
    ...changed.map(changedRow),
  ]
  const isMove = ({ status }: ChangeRow): number => Number(status === 'moved')
  return rows.sort((a, b) => Math.abs(b.growth) - Math.abs(a.growth) || isMove(a) - isMove(b))
}

const STORAGE: Record<StorageDifference, string> = {
  container: 'the kind of archive',
  times: "the entries' times",
  compression: 'compression',
  order: "the entries' order",
  folders: 'entries for folders',
  headers: "the archives' headers",
}

/** `2 added, 1 changed, 40 unchanged`, or why nothing is. */
export function verdict(result: DiffResult): string {
  const { different, storage, unchanged } = result
  if (different) {
    const rows = changeRows(result)
    const counts = (['added', 'removed', 'changed', 'moved'] as const).flatMap((status) => {
      const { length } = rows.filter((row) => row.status === status)
      return length > 0 ? `${formatNumber(length)} ${status}` : []
    })
    return [...counts, `${formatNumber(unchanged)} unchanged`].join(', ')
  }
  const same = `No differences in ${count(result.new.files, 'file')}.`
  if (storage.length === 0) return same
  const causes = storage.map((cause) => STORAGE[cause]).join(storage.includes('headers') ? ' or ' : ' and ')
  const hint = storage.includes('times')
    ? ' For equal hashes, give both one `time` or SOURCE_DATE_EPOCH.'
    : ''
  return `${same} The packages' bytes differ only in ${causes}.${hint}`
}

/** A label, and the sizes before and after. */
export function totals({ old, new: next }: DiffResult): [label: string, text: string][] {
  const change = (before: number, after: number): string => {
    if (before === after) return formatSize(after)
    const share =
      before > 0 ? `, ${after > before ? '+' : ''}${((100 * (after - before)) / before).toFixed(1)}%` : ''
    return `${formatSize(before)} → ${formatSize(after)} (${signedSize(after - before)}${share})`
  }
  const unpacked: [string, string] = ['Unpacked', change(old.unpackedSize, next.unpackedSize)]
  const isPacked = [old, next].every(({ container }) => container !== 'folder' && container !== 'file')
  return isPacked ? [['Packed', change(old.size, next.size)], unpacked] : [unpacked]
}

export function sideNames(result: DiffResult): [string, string] {
  return [displayPath(result.old.path), displayPath(result.new.path)]
}

const VALUE_LENGTH = 160

export function manifestRow(change: ManifestChange): { status: Status; path: string; text: string } {
  const show = (value: unknown): string => {
    const text = [...JSON.stringify(value)]
    return text.length > VALUE_LENGTH ? `${text.slice(0, VALUE_LENGTH).join('')}…` : text.join('')
  }
  const status = change.old === undefined ? 'added' : change.new === undefined ? 'removed' : 'changed'
  const values = [change.old, change.new].filter((value) => value !== undefined)
  return { status, path: change.path, text: values.map(show).join(' → ') }
}
