import type { Line } from '../easyextension-install/text/lines.ts'

/*
 * An ordinary diff will not do here. A search can only name a line that is unique in its file, and over a
 * third of a unit's lines are not. So a run of repeated or blank lines can be neither split nor removed:
 * it must turn up whole in the new file. Around those runs, as many unique lines as possible are kept.
 */

/** Lines of the old file that stay, and where they are in the new one. */
export interface Kept {
  from: number
  to: number
  length: number
}

/** One way to account for the old file so far. */
interface Path {
  /** How much of the new file it has used up. */
  end: number
  /** How many unique lines it keeps. */
  score: number
  last?: Kept
  earlier?: Path
}

/** How many ways are followed at once, which keeps the work in step with the file's length. */
const WIDTH = 64

/** Whether each line can be a target. */
export function findUnique(lines: Line[]): boolean[] {
  const counts = new Map<string, number>()
  for (const { key } of lines) counts.set(key, (counts.get(key) ?? 0) + 1)
  return lines.map(({ key }) => key !== '' && counts.get(key) === 1)
}

/** The index of the first number that is at least `least`, in an ascending list. */
function firstFrom(numbers: number[], least: number): number {
  let [low, high] = [0, numbers.length]
  while (low < high) {
    const middle = (low + high) >> 1
    if ((numbers[middle] as number) < least) low = middle + 1
    else high = middle
  }
  return low
}

/** Drops each way that another beats on both counts. The one that uses least stays, as it is the last to fail. */
function prune(paths: Path[]): Path[] {
  const best: Path[] = []
  for (const path of paths.sort((a, b) => a.end - b.end || b.score - a.score)) {
    if (path.score > (best.at(-1)?.score ?? -1)) best.push(path)
  }
  best.splice(1, Math.max(0, best.length - WIDTH))
  return best
}

/** What stays of `old` in `now`, in order; or nothing, if searches cannot lead from one to the other. */
export function align(old: Line[], now: Line[], unique: boolean[]): Kept[] | undefined {
  const whole = ({ text, end }: Line): string => text + end
  const [before, after] = [old.map(whole), now.map(whole)]
  const positions = new Map<string, number[]>()
  for (const [index, line] of after.entries()) {
    if (!positions.get(line)?.push(index)) positions.set(line, [index])
  }

  /** The first place from `least` on where these old lines are. A run at either end must stay at that end. */
  function find(from: number, length: number, least: number): number | undefined {
    const fits = (to: number): boolean => {
      if (!unique[from] && from === 0 && to !== 0) return false
      if (!unique[from] && from + length === old.length && to + length !== now.length) return false
      for (let offset = 1; offset < length; offset++)
        if (before[from + offset] !== after[to + offset]) return false
      return true
    }
    const candidates = positions.get(before[from] as string) ?? []
    for (let index = firstFrom(candidates, least); index < candidates.length; index++) {
      if (fits(candidates[index] as number)) return candidates[index]
    }
    return undefined
  }

  let paths: Path[] = [{ end: 0, score: 0 }]
  for (let from = 0, length = 1; from < old.length; from += length) {
    length = 1
    while (!unique[from] && unique[from + length] === false) length++
    const onward = paths.flatMap((earlier): Path[] => {
      const to = find(from, length, earlier.end)
      if (to === undefined) return []
      return [
        {
          end: to + length,
          score: earlier.score + Number(unique[from]),
          last: { from, to, length },
          earlier,
        },
      ]
    })
    paths = prune(unique[from] ? [...onward, ...paths] : onward)
    if (paths.length === 0) return undefined
  }

  const kept: Kept[] = []
  for (let path = paths.at(-1); path?.last; path = path.earlier) kept.push(path.last)
  return kept.reverse()
}
