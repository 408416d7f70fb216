import { resolve } from 'node:path'
import { FILE_MODE } from '../../../base/entry.ts'
import { parentOf, pathInside } from '../../../base/paths.ts'
import { bytesOf, readText, type TextFile } from '../text/lines.ts'
import { carryMarks } from '../text/marks.ts'
import { replaySearches } from '../text/replay.ts'
import { type Change, type Installed, readOriginal } from './record.ts'
import { tryToFollow } from './resolve.ts'
import { isInState } from './state.ts'
import type { Game, Node } from './tree.ts'

/*
 * Which lines of a file came with which mod. The record keeps the file as each mod found it, and the searches
 * of a mod that edited it. What those do not explain, a copy or a change by hand, is found by comparing.
 */

function historyOf(path: string, installed: Installed[]): { name: string; change: Change }[] {
  return installed.flatMap(({ name, changes }) =>
    changes.filter((change) => change.path === path).map((change) => ({ name, change })),
  )
}

/** The text of what was at a path. For a link, it is the one that its target had before any mod. */
async function textAt(
  game: Game,
  path: string,
  node: Node | undefined,
  installed: Installed[],
): Promise<TextFile | undefined> {
  let file = node
  if (node?.kind === 'link') {
    const inside = pathInside(game.dir, resolve(game.dir, parentOf(path), node.target))
    const target = inside ? tryToFollow(game, inside)?.path : undefined
    if (target === undefined) return undefined
    const [first] = historyOf(target, installed)
    file = first ? await readOriginal(game, first.change) : game.get(target)
  }
  return file?.kind === 'file' ? readText(file.contents) : undefined
}

/** The file as a mod's searches left it, with its marks. Nothing, unless running them again gives those very bytes. */
async function replay(
  file: TextFile,
  { searches, after }: Change,
  name: string,
): Promise<TextFile | undefined> {
  if (!searches) return undefined
  // A record does not say whether its install spared the lines of other mods, and older ones did not.
  for (const sparing of [true, false]) {
    const edited = replaySearches(file, searches, name, sparing)
    const contents = { type: 'memory', bytes: bytesOf(edited) } as const
    if (await isInState({ kind: 'file', contents, mode: FILE_MODE }, after)) return edited
  }
  return undefined
}

/**
 * Marks the lines of `text`, the file at `path`, that the installed mods added. The first mod to supply a file
 * is its author, and marks nothing.
 */
export async function markAddedLines(
  game: Game,
  path: string,
  text: TextFile,
  installed: Installed[],
): Promise<TextFile> {
  const history = historyOf(path, installed)
  if (history.length === 0) return text
  const found = await Promise.all(history.map(({ change }) => readOriginal(game, change)))
  const versions = [...found, game.get(path)]

  let file = await textAt(game, path, versions[0], installed)
  let original = file?.lines
  for (const [index, { name, change }] of history.entries()) {
    const node = versions[index + 1]
    const next = await textAt(game, path, node, installed)
    const author = (await isInState(node, change.after)) ? name : `${name} or a change by hand`
    if (!file) original = next?.lines
    const known = file && ((await replay(file, change, name)) ?? file)
    file = known && next ? { ...next, lines: carryMarks(known.lines, next.lines, author) } : next
  }
  return file ? { ...text, lines: file.lines, original } : text
}
