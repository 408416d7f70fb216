import { resolve } from 'node:path'
import { parentOf, pathInside } from '../../../base/paths.ts'
import { depthChange, depthsOf, findHunks, type Hunk } from '../text/hunks.ts'
import { type Line, readText, type TextFile } from '../text/lines.ts'
import { type Change, type Installed, readOriginal } from './record.ts'
import { tryToFollow } from './resolve.ts'
import { isInState } from './state.ts'
import type { Game, Node } from './tree.ts'

/*
 * Which lines of a file came with which mod. The record keeps the file as each mod found it, so comparing
 * those versions tells, whether a mod edited the file or copied one over it.
 */

/** The lines that a hunk brought. If it cuts an XML element in two, either half may be the new one, so both count. */
function rangeOf({ from, removed, to, added }: Hunk, old: Line[], now: Line[]): [number, number] {
  const [was, is] = [depthsOf(old.slice(from, from + removed)), depthsOf(now.slice(to, to + added))]
  const cut = is.last === was.last ? was.lowest - is.lowest : 0
  let [start, end] = [to, to + added]
  for (let open = cut; open > 0 && start > 0; ) open -= depthChange(now[--start] as Line)
  for (let open = cut; open > 0 && end < now.length; ) open += depthChange(now[end++] as Line)
  return [start, end]
}

/** `now`, with the marks of the lines that it shares with `old`, and `name` on the others. */
function carryMarks(old: Line[], now: Line[], name: string | undefined): Line[] {
  const hunks = findHunks(old, now, ({ key }) => key)
  const marks: Line['addedBy'][] = []
  let kept = 0
  for (const { from, removed, added } of [...hunks, { from: old.length, removed: 0, added: 0 }]) {
    for (const line of old.slice(kept, from)) marks.push(line.addedBy)
    marks.length += added
    kept = from + removed
  }
  if (name) for (const hunk of hunks) marks.fill(name, ...rangeOf(hunk, old, now))
  return now.map((line, index) => ({ ...line, addedBy: marks[index] }))
}

function historyOf(path: string, installed: Installed[]): { name: string; change: Change }[] {
  return installed.flatMap(({ name, changes }) =>
    changes.filter((change) => change.path === path).map((change) => ({ name, change })),
  )
}

/** The lines of what was at a path. For a link, they are those that its target had before any mod. */
async function linesOf(
  game: Game,
  path: string,
  node: Node | undefined,
  installed: Installed[],
): Promise<Line[] | undefined> {
  let file = node
  if (node?.kind === 'link') {
    const inside = pathInside(game.dir, resolve(game.dir, parentOf(path), node.target))
    const target = inside ? tryToFollow(game, inside)?.path : undefined
    if (target === undefined) return undefined
    const [first] = historyOf(target, installed)
    file = first ? await readOriginal(game, first.change) : game.get(target)
  }
  return file?.kind === 'file' ? (await readText(file.contents))?.lines : undefined
}

/**
 * Marks the lines of `text`, the file at `path`, that the installed mods added. The first mod to supply a file
 * is its author, and marks nothing. `found` is the file as those mods left it, if it has been edited since.
 */
export async function markAddedLines(
  game: Game,
  path: string,
  text: TextFile,
  installed: Installed[],
  found: Node | undefined = game.get(path),
): Promise<TextFile> {
  const history = historyOf(path, installed)
  if (history.length === 0) return text
  const versions = [...(await Promise.all(history.map(({ change }) => readOriginal(game, change)))), found]

  let lines = await linesOf(game, path, versions[0], installed)
  let original = lines
  for (const [index, { name, change }] of history.entries()) {
    const node = versions[index + 1]
    const next = await linesOf(game, path, node, installed)
    const author = (await isInState(node, change.after)) ? name : `${name} or a change by hand`
    if (!lines) original = next
    lines = lines && next ? carryMarks(lines, next, author) : next
  }
  return lines ? { ...text, lines: carryMarks(lines, text.lines, undefined), original } : text
}
