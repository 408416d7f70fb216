import { diffArrays } from 'diff'
import type { Line } from './lines.ts'

/** `removed` lines of the old file, starting at `from`, give way to `added` lines of the new, starting at `to`. */
export interface Hunk {
  from: number
  removed: number
  to: number
  added: number
}

/** A diff's time grows with the square of this. Beyond it, the file counts as rewritten. */
const MAX_EDITS = 5000

/** How many XML elements a line opens, less those that it closes. */
export function depthChange({ key }: Line): number {
  return (key.match(/<[A-Za-z]/g)?.length ?? 0) - (key.match(/<\/|\/>/g)?.length ?? 0)
}

/** The XML depth at the end of some lines and the lowest on the way, counted from their start. */
export function depthsOf(lines: Line[]): { last: number; lowest: number } {
  let [last, lowest] = [0, 0]
  for (const line of lines) {
    last += depthChange(line)
    lowest = Math.min(lowest, last)
  }
  return { last, lowest }
}

/** The old and new index of each line that stays. Lines that only one side has are kept out of the slow part. */
function findCommon(old: string[], now: string[]): [number, number][] {
  const shared = (lines: string[], other: Set<string>): number[] =>
    lines.flatMap((line, index) => (other.has(line) ? index : []))
  const [left, right] = [shared(old, new Set(now)), shared(now, new Set(old))]
  const options = { comparator: (a: number, b: number) => old[a] === now[b], maxEditLength: MAX_EDITS }
  const pairs: [number, number][] = []
  let [from, to] = [0, 0]
  for (const { added, removed, count } of diffArrays(left, right, options) ?? []) {
    for (let offset = 0; !added && !removed && offset < count; offset++) {
      pairs.push([left[from + offset] as number, right[to + offset] as number])
    }
    if (!added) from += count
    if (!removed) to += count
  }
  return pairs
}

/**
 * What changed between two files, where lines are the same if `identify` says so. A block that is added or
 * removed among similar ones fits in several places. It is kept in one piece, and to whole XML elements.
 */
export function findHunks(old: Line[], now: Line[], identify: (line: Line) => string): Hunk[] {
  const [before, after] = [old.map(identify), now.map(identify)]
  const hunks: Hunk[] = []
  let [from, to] = [0, 0]
  for (const [left, right] of [...findCommon(before, after), [old.length, now.length] as const]) {
    if (left > from || right > to) hunks.push({ from, removed: left - from, to, added: right - to })
    ;[from, to] = [left + 1, right + 1]
  }

  for (let index = 0; index < hunks.length; ) {
    const [previous, hunk, next] = [hunks[index - 1], hunks[index] as Hunk, hunks[index + 1]]
    const above = hunk.from - (previous ? previous.from + previous.removed : 0)
    const below = (next?.from ?? old.length) - hunk.from - hunk.removed
    const [lines, ids, start] = hunk.added > 0 ? [now, after, hunk.to] : [old, before, hunk.from]
    const end = start + hunk.added + hunk.removed
    const slides = hunk.added === 0 || hunk.removed === 0
    let [up, down] = [0, 0]
    while (slides && up < above && ids[start - up - 1] === ids[end - up - 1]) up++
    while (slides && down < below && ids[start + down] === ids[end + down]) down++

    if (previous && up === above) {
      previous.removed += hunk.removed
      previous.added += hunk.added
      hunks.splice(index--, 1)
    } else if (next && down === below) {
      const [removed, added] = [hunk.removed + next.removed, hunk.added + next.added]
      hunks.splice(index, 2, { from: hunk.from + down, removed, to: hunk.to + down, added })
    } else {
      let shift = down
      while (shift > -up && depthsOf(lines.slice(start + shift, end + shift)).lowest < 0) shift--
      hunk.from += shift
      hunk.to += shift
      index++
    }
  }
  return hunks
}
