import type { Progress } from '@waybill/core/base'
import { formatNumber, formatSize } from '@waybill/core/base'
import { isInteractive, painter, printable } from './style.ts'

export interface Meter {
  update(progress: Progress): void
  /** Takes the bar away, so that something else can be printed. Work that goes on brings it back. */
  clear(): void
}

type Stream = Pick<NodeJS.WriteStream, 'write' | 'isTTY' | 'columns'>

/** Short work shows nothing. A log keeps every line, so it gets few. */
const PACE_MS = { bar: { first: 250, next: 80 }, lines: { first: 2000, next: 5000 } }
const BAR_CELLS = 24
const ERASE_LINE = '\r\x1b[K'

function share({ done, total }: Progress): number | undefined {
  return total ? Math.min(1, done / total) : undefined
}

function amount(progress: Progress): string {
  const { done, total, unit } = progress
  const format = unit === 'bytes' ? formatSize : formatNumber
  if (!total) return format(done)
  return `${Math.floor((share(progress) ?? 0) * 100)}%  ${format(done)} of ${format(total)}`
}

/** Fits on one row, since a line that wraps cannot be erased. */
function barLine(progress: Progress, stream: Stream): string {
  const paint = painter(stream)
  const width = (stream.columns || 80) - 1
  const fraction = share(progress)
  const figures = amount(progress).slice(0, width)
  const cells = fraction === undefined || width < 60 ? 0 : Math.min(BAR_CELLS, Math.floor(width / 4))
  const filled = Math.round((fraction ?? 0) * cells)
  const bar = cells ? `${paint('cyan', '█'.repeat(filled))}${paint('dim', '░'.repeat(cells - filled))}  ` : ''

  let room = width - figures.length - (cells ? cells + 2 : 0) - 3
  let label = ''
  for (const character of [...printable(progress.label).replace(/\s/g, ' ')].reverse()) {
    // Any character this high may take two cells.
    room -= character >= '\u1100' ? 2 : 1
    if (room < 0) return `${label && `…${label}  `}${bar}${figures}`
    label = character + label
  }
  return `${label}  ${bar}${figures}`
}

/** Shows long work: as a bar in a terminal, and as a line now and then in a log. */
export function createMeter(stream: Stream): Meter {
  const live = isInteractive(stream)
  const pace = live ? PACE_MS.bar : PACE_MS.lines
  let due: number | undefined
  let drawn = false

  function erase(): void {
    if (drawn) stream.write(ERASE_LINE)
    drawn = false
  }

  return {
    clear() {
      erase()
      // What follows other output is new work, which may well be short.
      due = undefined
    },
    update(progress) {
      const now = Date.now()
      due ??= now + pace.first
      if (share(progress) === 1) return erase()
      if (now < due) return
      due = now + pace.next
      drawn = live
      stream.write(
        live ? ERASE_LINE + barLine(progress, stream) : `${printable(progress.label)}  ${amount(progress)}\n`,
      )
    },
  }
}
