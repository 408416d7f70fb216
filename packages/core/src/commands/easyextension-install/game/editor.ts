import { fail, type Report } from '../../../base/diagnostics/diagnostic.ts'
import { closestMatch } from '../../../base/diagnostics/near-miss.ts'
import { ancestorsOf, nameOf, parentOf } from '../../../base/paths.ts'
import { formatSize } from '../../../base/text/amounts.ts'
import type { Placed, Search } from '../../../formats/easyextension/model.ts'
import { bytesOf, MAX_TEXT, readText, type TextFile } from '../text/lines.ts'
import { carryMarks } from '../text/marks.ts'
import { applySearches } from '../text/search.ts'
import { markAddedLines } from './added-lines.ts'
import type { Effect, Installed } from './record.ts'
import { follow, locate } from './resolve.ts'
import { childOf, FOLDER, type Game, type Node } from './tree.ts'

/** Changes a game on behalf of one extension, and tracks what it changed. */
export interface Editor {
  /** In the order of their first change, so each folder comes before what it holds. */
  effects: Map<string, Effect>
  put(path: string, node: Node, place: string): void
  edit(path: string, searches: Placed<Search>[], place: string): Promise<void>
}

/** Points out the first part of a path that the game lacks, if it has one of nearly that name. */
export function hint(game: Game, path: string): string {
  const absent = [path, ...ancestorsOf(path)].findLast((one) => !game.get(one)) ?? path
  const near = closestMatch(nameOf(absent), game.list(parentOf(absent)))
  return near && near !== nameOf(absent) ? ` The game does have "${childOf(parentOf(absent), near)}".` : ''
}

/** `beneath` are the mods that the game already has, whose lines an edit leaves alone. */
export function createEditor(game: Game, report: Report, beneath: Installed[] = []): Editor {
  const effects = new Map<string, Effect>()
  /** What its edits have made, with the marks that a further edit of that file goes by. */
  const edited = new WeakMap<Node, TextFile>()

  async function withMarks(path: string, node: Node, text: TextFile): Promise<TextFile> {
    const known = edited.get(node)
    if (known) return { ...text, lines: carryMarks(known.lines, text.lines), original: known.original }
    return effects.has(path) ? text : markAddedLines(game, path, text, beneath)
  }

  function set(path: string, after: Node, searches?: Search[]): void {
    const earlier = effects.get(path)
    const all = earlier ? earlier.searches && searches && [...earlier.searches, ...searches] : searches
    effects.set(path, { path, before: earlier ? earlier.before : game.get(path), after, searches: all })
    game.set(path, after)
  }

  function inTheWay(path: string, found: string, wanted: string, place: string): never {
    const message = `"${path}" is a ${found} in the game, where the extension needs a ${wanted}.`
    return fail('easyextension/in-the-way', place, message, 'Move it away, or correct the path.')
  }

  function makeFolder(path: string, place: string): void {
    const node = game.get(path)
    if (node?.kind === 'folder') return
    if (node) inTheWay(path, node.kind, 'folder', place)
    makeFolder(parentOf(path), place)
    set(path, FOLDER)
  }

  return {
    effects,
    put(given, node, place) {
      if (node.kind === 'folder') return makeFolder(follow(game, given, place).path, place)
      const path = locate(game, given, place)
      makeFolder(parentOf(path), place)
      if (game.get(path)?.kind === 'folder') inTheWay(path, 'folder', node.kind, place)
      set(path, node)
    },
    async edit(given, searches, place) {
      const source = follow(game, given, place).path
      const node = game.get(source)
      if (!node) {
        const remedy = `Check that the extension is for this game, and this version of it.${hint(game, given)}`
        fail('easyextension/missing-file', place, `The game has no file "${given}" to edit.`, remedy)
      }
      if (node.kind !== 'file') inTheWay(given, node.kind, 'file', place)
      const text = await readText(node.contents)
      if (!text) {
        const message = `"${given}" cannot be edited: it is not text, or larger than ${formatSize(MAX_TEXT)}.`
        fail('easyextension/not-text', place, message, 'Copy a whole file over it.')
      }
      const result = applySearches(await withMarks(source, node, text), searches, given, report)
      const after: Node = { ...node, contents: { type: 'memory', bytes: bytesOf(result) } }
      edited.set(after, result)
      const plain = searches.map(({ add, target, bullet }) => ({ add, target, bullet }))
      // A link gives way to a file, since others may share what it points to.
      set(locate(game, given, place), after, plain)
    },
  }
}
