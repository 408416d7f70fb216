/* Which lines a mod brought, found by running its searches again. Unlike a comparison, that tells twins apart. */
import type { Search } from '../../../formats/easyextension/model.ts'
import type { Line, TextFile } from './lines.ts'
import { carryMarks, cutsElement } from './marks.ts'
import { applySearches } from './search.ts'

/** `after` with its marks, given that `marked` is `before` with its own. A search keeps the very lines that it leaves. */
function markSearch(marked: Line[], before: Line[], after: Line[], name: string): Line[] {
  const places = new Map(before.map((line, index) => [line, index]))
  const pieces: Line[][] = []
  let [from, to] = [0, 0]
  for (let index = 0; index <= after.length; index++) {
    const place = index < after.length ? places.get(after[index] as Line) : before.length
    if (place === undefined) continue
    if (index > to) {
      // A bullet may put back some of the lines that it replaces.
      const [gone, bullet] = [marked.slice(from, place), after.slice(to, index)]
      // Such an edit was put where it had a target, and not where the new element starts.
      if (cutsElement(gone, bullet)) return carryMarks(marked, after, name)
      pieces.push(carryMarks(gone, bullet, name))
    }
    pieces.push(marked.slice(place, place + 1))
    ;[from, to] = [place + 1, index + 1]
  }
  return pieces.flat()
}

/**
 * `file` after the searches of the mod `name`, with that name on the lines that they brought.
 * `sparing` is whether they left the lines of other mods alone.
 */
export function replaySearches(file: TextFile, searches: Search[], name: string, sparing: boolean): TextFile {
  let marked = file.lines
  let seen = sparing ? file : { ...file, lines: marked.map((line) => ({ ...line, addedBy: undefined })) }
  for (const search of searches) {
    const next = applySearches(seen, [{ ...search, place: '' }], '', () => {})
    marked = markSearch(marked, seen.lines, next.lines, name)
    seen = next
  }
  return { ...file, lines: marked }
}
