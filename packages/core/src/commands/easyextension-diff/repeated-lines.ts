import { findHunks, type Hunk } from '../easyextension-install/text/hunks.ts'
import type { Line } from '../easyextension-install/text/lines.ts'

/** For each repeated line, by its key, the lines that take its place wherever it is. */
export type Replacements = Map<string, Line[]>

const bulletOf = (lines: Line[]): string => JSON.stringify(lines.map(({ text }) => text))

/** A line's XML tag, or its key in a .lng or .ini file. */
const headOf = ({ key }: Line): string => key.split(/[\s=]/, 1)[0] as string

/**
 * What changed, if lines with the same tag are paired first. When one value becomes another that the file
 * already has, an ordinary diff pairs those two, and sees the lines between them move.
 */
export function findHunksByTag(old: Line[], now: Line[]): Hunk[] {
  const hunks: Hunk[] = []
  let [from, to] = [0, 0]
  for (const hunk of [...findHunks(old, now, headOf), undefined]) {
    for (; from < (hunk?.from ?? old.length); from++, to++) {
      if (old[from]?.text !== now[to]?.text) hunks.push({ from, removed: 1, to, added: 1 })
    }
    if (!hunk) break
    hunks.push(hunk)
    from += hunk.removed
    to += hunk.added
  }
  return hunks
}

/** In a longer hunk, trying each added line for each removed one would take too long. */
const MAX_PAIRED = 200

/** What a removed line may have become, the likeliest first. */
function successorsOf(line: Line, index: number, { from, removed }: Hunk, added: Line[]): Line[][] {
  return [
    ...(removed === added.length ? [[added[index - from] as Line]] : []),
    ...(removed === 1 ? [added] : []),
    ...(added.length > MAX_PAIRED
      ? []
      : added.filter((one) => headOf(one) === headOf(line)).map((one) => [one])),
    [],
  ]
}

/**
 * Finds the repeated lines that change alike wherever they are, since one `replace` changes every match.
 * `withInsertions` also takes those that stay, and everywhere gain the same neighbours.
 */
export function findReplacements(
  old: Line[],
  now: Line[],
  hunks: Hunk[],
  withInsertions: boolean,
): Replacements {
  const indexes = new Map<string, number[]>()
  for (const [index, { key }] of old.entries()) if (!indexes.get(key)?.push(index)) indexes.set(key, [index])

  const choices = old.map((): { lines: Line[]; insertion?: Hunk }[] => [])
  for (const hunk of hunks) {
    const { from, removed, to } = hunk
    const added = now.slice(to, to + hunk.added)
    for (let index = from; index < from + removed; index++) {
      choices[index] = successorsOf(old[index] as Line, index, hunk, added).map((lines) => ({ lines }))
    }
    if (removed > 0 || !withInsertions) continue
    choices[from - 1]?.push({ lines: [old[from - 1] as Line, ...added], insertion: hunk })
    choices[from]?.push({ lines: [...added, old[from] as Line], insertion: hunk })
  }

  const replacements: Replacements = new Map()
  // An insertion has two neighbours, and only one of them may bring it.
  const taken = new Set<Hunk | undefined>()
  for (const [key, all] of indexes) {
    if (key === '' || all.length < 2) continue
    const open = all.map((index) => (choices[index] ?? []).filter(({ insertion }) => !taken.has(insertion)))
    for (const { lines } of open[0] ?? []) {
      const bullet = bulletOf(lines)
      const picked = open.map((some) => some.find((choice) => bulletOf(choice.lines) === bullet))
      if (picked.includes(undefined)) continue
      for (const choice of picked) if (choice?.insertion) taken.add(choice.insertion)
      replacements.set(key, lines)
      break
    }
  }
  return replacements
}

/** The lines after the replacements. What comes in has no key, so that no other search takes it for a target. */
export function applyReplacements(old: Line[], replacements: Replacements): Line[] {
  return old.flatMap(
    (line) => replacements.get(line.key)?.map(({ text }) => ({ text, end: line.end, key: '' })) ?? line,
  )
}
