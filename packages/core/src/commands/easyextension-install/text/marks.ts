/* Which lines a mod brought, as far as comparing the file before and after it tells. Where that is open, all count. */
import { depthChange, depthsOf, findHunks, type Hunk } from './hunks.ts'
import type { Line } from './lines.ts'

const hunksOf = (old: Line[], now: Line[]): Hunk[] => findHunks(old, now, ({ key }) => key)

/** How many XML elements a hunk cuts in two. */
function cutsOf({ from, removed, to, added }: Hunk, old: Line[], now: Line[]): number {
  const [was, is] = [depthsOf(old.slice(from, from + removed)), depthsOf(now.slice(to, to + added))]
  return is.last === was.last ? was.lowest - is.lowest : 0
}

export function cutsElement(old: Line[], now: Line[]): boolean {
  return hunksOf(old, now).some((hunk) => cutsOf(hunk, old, now) > 0)
}

/** The lines that a hunk brought. If it cuts an XML element in two, either half may be the new one, so both count. */
function rangeOf(hunk: Hunk, old: Line[], now: Line[]): [number, number] {
  const cut = cutsOf(hunk, old, now)
  let [start, end] = [hunk.to, hunk.to + hunk.added]
  for (let open = cut; open > 0 && start > 0; ) open -= depthChange(now[--start] as Line)
  for (let open = cut; open > 0 && end < now.length; ) open += depthChange(now[end++] as Line)
  return [start, end]
}

/** The first place in `keys` that each of `wanted` can have, in their order. */
function earliestPlaces(wanted: string[], keys: string[]): number[] {
  let at = -1
  return wanted.map((key) => {
    at = keys.indexOf(key, at + 1)
    return at
  })
}

/** Those of the `kept` lines of `now` that a new twin could stand in for, with no XML nesting to tell them apart. */
function findDoubtful(kept: number[], now: Line[]): number[] {
  const keys = now.map(({ key }) => key)
  const wanted = kept.map((index) => keys[index] as string)
  const first = earliestPlaces(wanted, keys)
  const fromEnd = earliestPlaces(wanted.toReversed(), keys.toReversed()).reverse()
  let count = 0
  const nestingBefore = [
    0,
    ...now.map((line) => (line.key.startsWith('<') && depthChange(line) ? ++count : count)),
  ]
  return kept.filter((_, at) => {
    const [start, end] = [first[at] as number, now.length - (fromEnd[at] as number)]
    return end - start > 1 && nestingBefore[start] === nestingBefore[end]
  })
}

/** `now`, with the marks of the lines that it shares with `old`, and `name` on the others. */
export function carryMarks(old: Line[], now: Line[], name?: string): Line[] {
  const hunks = hunksOf(old, now)
  const marks: Line['addedBy'][] = []
  const kept: number[] = []
  let next = 0
  for (const { from, removed, added } of [...hunks, { from: old.length, removed: 0, added: 0 }]) {
    for (const line of old.slice(next, from)) kept.push(marks.push(line.addedBy) - 1)
    marks.length += added
    next = from + removed
  }
  if (name) {
    for (const hunk of hunks) marks.fill(name, ...rangeOf(hunk, old, now))
    for (const index of findDoubtful(kept, now)) marks[index] ??= name
  }
  return now.map((line, index) => ({ ...line, addedBy: marks[index] }))
}
