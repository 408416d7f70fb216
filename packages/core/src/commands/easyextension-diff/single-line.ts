import type { Search } from '../../formats/easyextension/model.ts'
import { type Line, makeLine } from '../easyextension-install/text/lines.ts'
import { align, findUnique } from './align.ts'
import { applyReplacements, type Replacements } from './repeated-lines.ts'

/** A file with more changes than this has been rewritten. */
export const MAX_SEARCHES = 1000

/** All that happens at one target. */
interface Anchor {
  line: Line
  before: Line[]
  after: Line[]
  /** What takes its place, if it goes. */
  instead?: Line[]
}

/** Hangs every new line on a unique old line that ends as it does. Gives nothing if one cannot be. */
function findAnchors(old: Line[], now: Line[]): Anchor[] | undefined {
  const unique = findUnique(old)
  const kept = align(old, now, unique)
  if (!kept) return undefined
  const anchors = old.map((line, index): Anchor | undefined =>
    unique[index] ? { line, before: [], after: [] } : undefined,
  )

  let [from, to] = [0, 0]
  for (const run of [...kept, { from: old.length, to: now.length, length: 0 }]) {
    const [previous, next] = [anchors[from - 1], anchors[run.from]]
    const removed = anchors.slice(from, run.from) as Anchor[]
    const take = ({ line }: Anchor, most = Number.POSITIVE_INFINITY): Line[] => {
      const start = to
      while (to < run.to && to - start < most && now[to]?.end === line.end) to++
      return now.slice(start, to)
    }
    // Lines go before the next line where they can: that is often a closing tag, which other mods leave alone.
    if (previous && now[to]?.end !== (removed[0] ?? next)?.line.end) previous.after = take(previous)
    for (const anchor of removed) anchor.instead = take(anchor, anchor === removed.at(-1) ? undefined : 1)
    if (next) next.before = take(next)
    if (to !== run.to) return undefined
    from = run.from + run.length
    to += run.length
  }
  return anchors.flatMap((anchor) =>
    anchor?.instead || anchor?.before.length || anchor?.after.length ? anchor : [],
  )
}

/** A bullet may repeat the target of another search, which must then come first to be unique. */
function inSafeOrder(anchors: Anchor[]): Anchor[] {
  const waiting = new Map(anchors.map((anchor) => [anchor.line.key, anchor]))
  const ordered: Anchor[] = []
  function visit(key: string): void {
    const anchor = waiting.get(key)
    if (!anchor) return
    waiting.delete(key)
    for (const line of [...anchor.before, ...anchor.after, ...(anchor.instead ?? [])]) visit(line.key)
    ordered.push(anchor)
  }
  for (const { line } of anchors) visit(line.key)
  return ordered
}

function searchesAt({ line, before, after, instead }: Anchor): Search[] {
  const search = (add: Search['add'], lines: Line[]): Search => ({
    add,
    target: line.key,
    bullet: lines.map(({ text }) => text).join('\n'),
  })
  // An empty bullet would remove the line, so a lone blank line has to go in beside it.
  if (instead?.length === 1 && instead[0]?.text === '')
    return [search('before', instead), search('replace', [])]
  if (instead) return [search('replace', instead)]
  if (before.length === 0) return [search('after', after)]
  if (after.length === 0) return [search('before', before)]
  // Once the first bullet has repeated the target, a second search could not name it.
  if (before.some(({ key }) => key === line.key)) return [search('replace', [...before, line, ...after])]
  return [search('before', before), search('after', after)]
}

function replacingAnchors(replacements: Replacements): Anchor[] {
  return [...replacements].map(([key, instead]) => ({
    line: makeLine(key, ''),
    before: [],
    after: [],
    instead,
  }))
}

export function replacingSearches(replacements: Replacements): Search[] {
  return inSafeOrder(replacingAnchors(replacements)).flatMap(searchesAt)
}

/** Searches whose targets are single lines: unique ones, and the repeated ones in `replacements`. */
export function findSingleLineSearches(
  old: Line[],
  now: Line[],
  replacements: Replacements,
): Search[] | undefined {
  const anchors = findAnchors(applyReplacements(old, replacements), now)
  if (!anchors || anchors.length + replacements.size > MAX_SEARCHES) return undefined
  return inSafeOrder([...replacingAnchors(replacements), ...anchors]).flatMap(searchesAt)
}
