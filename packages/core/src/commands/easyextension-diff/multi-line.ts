import type { Search } from '../../formats/easyextension/model.ts'
import type { Hunk } from '../easyextension-install/text/hunks.ts'
import type { Line } from '../easyextension-install/text/lines.ts'

/** The most unchanged lines that a target takes in. A longer one would hardly fit once another mod is installed. */
const MAX_CONTEXT = 100

/** For every other place that has the `length` lines at `start`: how many lines above and below agree too. */
function findLookalikes(lines: Line[], start: number, length: number): { above: number; below: number }[] {
  function agreeing(at: number, offset: number, step: number, most: number): number {
    let count = 0
    for (let next = offset; count < most && lines[at + next]; next += step, count++) {
      if (lines[at + next]?.key !== lines[start + next]?.key) break
    }
    return count
  }
  const found = new Map<string, { above: number; below: number }>()
  for (let at = 0; at + length <= lines.length; at++) {
    if (at === start || agreeing(at, 0, 1, length) < length) continue
    const [above, below] = [agreeing(at, -1, -1, MAX_CONTEXT), agreeing(at, length, 1, MAX_CONTEXT)]
    found.set(`${above} ${below}`, { above, below })
  }
  return [...found.values()]
}

/** The search with the shortest unique target that puts `added` in place of the `removed` lines at `start`. */
function shortestSearch(lines: Line[], start: number, removed: number, added: Line[]): Search | undefined {
  const lookalikes = findLookalikes(lines, start, removed)
  const end = start + removed

  function withContext(above: number, below: number): Search | undefined {
    const [first, last] = [lines[start - above], lines[end + below - 1]]
    // Blank lines at the ends of a target do not count as part of it.
    if (!first?.key || !last?.key || above + removed + below === 0) return undefined
    if (lookalikes.some((other) => above <= other.above && below <= other.below)) return undefined
    const add = removed > 0 || (above > 0 && below > 0) ? 'replace' : above > 0 ? 'after' : 'before'
    const brought =
      add === 'replace'
        ? [...lines.slice(start - above, start), ...added, ...lines.slice(end, end + below)]
        : added
    if (brought.some((line) => line.end !== (add === 'before' ? first : last).end)) return undefined
    const bullet = brought.map(({ text }) => text).join('\n')
    // An empty bullet removes the target, and cannot leave one blank line.
    if (add === 'replace' && bullet === '' && brought.length > 0) return undefined
    const target = lines.slice(start - above, end + below).map(({ key }) => key)
    return { add, target: target.join('\n'), bullet }
  }

  for (let context = 0; context <= MAX_CONTEXT; context++) {
    for (let above = 0; above <= context; above++) {
      const search = withContext(above, context - above)
      if (search) return search
    }
  }
  return undefined
}

/** One search for each hunk, with as many lines around it as make its target unique when its turn comes. */
export function findMultiLineSearches(old: Line[], now: Line[], hunks: Hunk[]): Search[] | undefined {
  const searches: Search[] = []
  for (const { from, removed, to, added } of hunks) {
    const lines = now.slice(0, to).concat(old.slice(from))
    const search = shortestSearch(lines, to, removed, now.slice(to, to + added))
    if (!search) return undefined
    searches.push(search)
  }
  return searches
}
