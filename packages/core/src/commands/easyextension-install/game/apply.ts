import { error, fail, type Report } from '../../../base/diagnostics/diagnostic.ts'
import { closestMatch } from '../../../base/diagnostics/near-miss.ts'
import type { Problems } from '../../../base/diagnostics/problems.ts'
import { byPath, type Entry, normalizeMode } from '../../../base/entry.ts'
import { ancestorsOf, nameOf, parentOf } from '../../../base/paths.ts'
import { formatSize } from '../../../base/text/amounts.ts'
import type { Copy, Extension, Placed, Requirement, Search } from '../../../formats/easyextension/model.ts'
import { destinationOf, findSources } from '../../../formats/easyextension/sources.ts'
import { bytesOf, MAX_TEXT, readText } from '../text/lines.ts'
import { applySearches } from '../text/search.ts'
import { follow, locate } from './resolve.ts'
import { childOf, FOLDER, type Game, type Node } from './tree.ts'

/** What one extension did to one path. */
export interface Effect {
  path: string
  before: Node | undefined
  after: Node
  /** If it only edited the file: the searches, with which that can be done again. */
  searches?: Search[]
}

/** Changes a game on behalf of one extension, and keeps account. */
export interface Editor {
  /** In the order of their first change, so each folder comes before what it holds. */
  effects: Map<string, Effect>
  put(path: string, node: Node, place: string): void
  edit(path: string, searches: Placed<Search>[], place: string): Promise<void>
}

/** Points out the first part of a path that the game lacks, if it has one of nearly that name. */
function hint(game: Game, path: string): string {
  const absent = [path, ...ancestorsOf(path)].findLast((one) => !game.get(one)) ?? path
  const near = closestMatch(nameOf(absent), game.list(parentOf(absent)))
  return near && near !== nameOf(absent) ? ` The game does have "${childOf(parentOf(absent), near)}".` : ''
}

export function createEditor(game: Game, report: Report): Editor {
  const effects = new Map<string, Effect>()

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
      const node = game.get(follow(game, given, place).path)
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
      const bytes = bytesOf(applySearches(text, searches, given, report))
      const plain = searches.map(({ add, target, bullet }) => ({ add, target, bullet }))
      // A link gives way to a file, since others may share what it points to.
      set(locate(game, given, place), { ...node, contents: { type: 'memory', bytes } }, plain)
    },
  }
}

function checkRequirement(game: Game, { file, need, place }: Placed<Requirement>, report: Report): void {
  const found = game.get(follow(game, file, place).path) !== undefined
  if (found === need) return
  if (need) {
    const remedy = `Check the game's folder, or first install what supplies the file.${hint(game, file)}`
    report(
      error('easyextension/required', place, `The extension needs "${file}", which the game lacks.`, remedy),
    )
  } else {
    const message = `The extension cannot be installed while the game has "${file}".`
    report(error('easyextension/incompatible', place, message, 'Uninstall what put it there.'))
  }
}

function copy(editor: Editor, step: Placed<Copy>, entries: Entry[]): void {
  for (const entry of entries.toSorted(byPath)) {
    const node: Node =
      entry.kind === 'file'
        ? { kind: 'file', contents: entry.contents, mode: normalizeMode(entry.mode) }
        : entry.kind === 'link'
          ? { kind: 'link', target: entry.target }
          : FOLDER
    editor.put(destinationOf(step, entry.path), node, step.place)
  }
}

/** Carries out a checked extension in memory. It goes on after an error, to find them all. */
export async function applyExtension(
  game: Game,
  extension: Extension,
  problems: Problems,
): Promise<Effect[]> {
  const { attempt, report } = problems
  const editor = createEditor(game, report)
  const sources = findSources(extension)

  for (const requirement of extension.requirements) {
    await attempt(requirement.place, () => checkRequirement(game, requirement, report))
  }
  for (const step of extension.steps) {
    await attempt(step.place, () =>
      step.step === 'copy'
        ? copy(editor, step, sources.of.get(step.from) ?? [])
        : editor.edit(step.file, step.searches, step.place),
    )
  }
  // A link that is harmless in the package can lead elsewhere from where it lands.
  for (const { path, after } of editor.effects.values()) {
    if (after.kind === 'link') await attempt(extension.place, () => follow(game, path, extension.place))
  }
  return [...editor.effects.values()]
}
