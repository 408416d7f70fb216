import type { Search } from '../../formats/easyextension/model.ts'
import { FORBIDDEN } from '../../io/xml/characters.ts'
import { findHunks, type Hunk } from '../easyextension-install/text/hunks.ts'
import { bytesOf, type Line, makeLine, type TextFile } from '../easyextension-install/text/lines.ts'
import { applySearches, findMatches } from '../easyextension-install/text/search.ts'
import { findUnique } from './align.ts'
import { findMultiLineSearches } from './multi-line.ts'
import { findHunksByTag, findReplacements } from './repeated-lines.ts'
import { findSingleLineSearches, MAX_SEARCHES, replacingSearches } from './single-line.ts'

const hunksOf = (old: Line[], now: Line[]): Hunk[] => findHunks(old, now, ({ text, end }) => text + end)

/** The file after the searches, or nothing if an installer would have to choose among matches. */
function tryOut(old: TextFile, searches: Search[]): TextFile | undefined {
  let file = old
  let clear = true
  for (const search of searches) {
    if (search.add !== 'replace' && findMatches(file.lines, search.target.split('\n')).length !== 1)
      return undefined
    file = applySearches(file, [{ ...search, place: '' }], '', () => {
      clear = false
    })
  }
  return clear ? file : undefined
}

/** Ways to get from `old` to `now`, those that ask least of an installer first. Each is yet to be tried out. */
function* candidates(old: TextFile, now: Line[], multiLine: boolean): Generator<Search[] | undefined> {
  yield findSingleLineSearches(old.lines, now, new Map())
  const hunks = hunksOf(old.lines, now)
  const alignments = [hunks, findHunksByTag(old.lines, now)]
  yield* [false, true]
    .flatMap((withInsertions) =>
      alignments.map((one) => findReplacements(old.lines, now, one, withInsertions)),
    )
    .filter((replacements) => replacements.size > 0)
    .map((replacements) => findSingleLineSearches(old.lines, now, replacements))
    .filter((searches) => searches !== undefined)
    .sort((a, b) => a.length - b.length)
  if (!multiLine) return

  const replacing = replacingSearches(findReplacements(old.lines, now, hunks, false))
  const halfway = replacing.length > 0 ? tryOut(old, replacing)?.lines : undefined
  const remaining = halfway ? hunksOf(halfway, now) : hunks
  if (halfway && replacing.length + remaining.length <= Math.min(hunks.length, MAX_SEARCHES)) {
    const rest = findMultiLineSearches(halfway, now, remaining)
    yield rest && [...replacing, ...rest]
  }
  if (hunks.length <= MAX_SEARCHES) yield findMultiLineSearches(old.lines, now, hunks)
}

function search(old: TextFile, now: TextFile, multiLine: boolean): Search[] | undefined {
  const wanted = bytesOf(now)
  for (const searches of candidates(old, now.lines, multiLine)) {
    if (!searches || searches.some(({ target, bullet }) => FORBIDDEN.test(target + bullet))) continue
    const result = tryOut(old, searches)
    if (result && bytesOf(result).equals(wanted)) return searches
  }
  return undefined
}

/** Why no searches were found, as the end of a sentence. */
function explain(old: TextFile, now: TextFile, multiLine: boolean): string {
  const unified = (file: TextFile): TextFile => ({
    ...file,
    lines: file.lines.map((line) => ({ ...line, end: '\n' })),
  })
  if (search(unified(old), unified(now), multiLine))
    return 'its line endings changed, or are mixed at a change'
  if (old.lines.every(({ key }) => key === '')) return 'it had no line to use as a target'
  const hunks = findHunks(old.lines, now.lines, ({ text }) => text)
  if (hunks.length > MAX_SEARCHES) return 'too much of it changed'
  const touched = hunks.flatMap(({ from, removed, to, added }) => [
    ...old.lines.slice(Math.max(0, from - 1), from + removed + 1),
    ...now.lines.slice(to, to + added),
  ])
  if (touched.some(({ text }) => FORBIDDEN.test(text)))
    return 'a changed line holds a character that XML cannot carry'

  const unique = findUnique(old.lines)
  const replaced = findReplacements(old.lines, now.lines, hunks, true)
  const isTarget = (index: number): boolean =>
    unique[index] || Boolean(replaced.get(old.lines[index]?.key ?? '')?.length)
  const hard = hunks.find(({ from, removed }) =>
    removed === 0
      ? !isTarget(from - 1) && !isTarget(from)
      : Array.from({ length: removed }, (_, offset) => from + offset).some((index) => !isTarget(index)),
  )
  const change = hard && !multiLine ? `the change at line ${hard.to + 1}` : 'a change in it'
  return `${change} has no unique target${multiLine ? '' : ' of one line'}`
}

/** The searches that turn `old` into `now`; or why there are none, as the end of a sentence. */
export function findSearches(old: TextFile, now: TextFile, multiLine = false): Search[] | string {
  if (old.mark !== now.mark) return 'its byte-order mark changed'
  if (now.unterminated && !old.unterminated) return 'its final newline was removed'
  // An edit leaves the last line without a newline. So a file gains a final one by gaining an empty last line.
  const last = old.unterminated && !now.unterminated ? now.lines.at(-1) : undefined
  const goal = last ? { ...now, lines: [...now.lines, makeLine('', last.end)], unterminated: true } : now
  return search(old, goal, multiLine) ?? explain(old, goal, multiLine)
}
