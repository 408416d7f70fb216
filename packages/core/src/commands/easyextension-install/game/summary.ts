import { isRecordPath } from '../../../formats/easyextension/names.ts'
import type { FileChange, InstalledExtension } from '../options.ts'
import { readText, textOf } from '../text/lines.ts'
import { filesOf, type Installed } from './record.ts'
import { tryToFollow } from './resolve.ts'
import { isSavedPath } from './saved.ts'
import { differingPaths } from './transaction.ts'
import type { Game, Node } from './tree.ts'

/** Beyond this many changed lines, finding the shortest diff would take seconds and nobody would read it. */
const MAX_EDITS = 4000

export function summarise(extension: Installed): InstalledExtension {
  const { name, title, extversion, author, description } = extension
  return { name, title, extversion, author, description, files: filesOf(extension).sort() }
}

/** The text that the game gets from a path, or nothing if that is no text file of its own. */
async function textAt(game: Game, path: string): Promise<string | undefined> {
  const resolved = tryToFollow(game, path)
  const node = resolved && game.get(resolved.path)
  const file = node?.kind === 'file' ? await readText(node.contents) : undefined
  return file && textOf(file)
}

async function unifiedDiff(game: Game, path: string): Promise<string | undefined> {
  const before = await textAt({ ...game, get: game.onDisk }, path)
  const after = before === undefined ? undefined : await textAt(game, path)
  if (before === undefined || after === undefined || before === after) return undefined
  const { createTwoFilesPatch, FILE_HEADERS_ONLY } = await import('diff')
  const options = { context: 3, maxEditLength: MAX_EDITS, headerOptions: FILE_HEADERS_ONLY }
  return createTwoFilesPatch(`a/${path}`, `b/${path}`, before, after, undefined, undefined, options)
}

/** What is to happen to the game's files. `own` is what the extension that is being installed does. */
export async function listChanges(
  game: Game,
  own: { path: string; searches?: unknown }[],
  withDiffs = false,
): Promise<FileChange[]> {
  const edited = new Map(own.map(({ path, searches }) => [path, searches !== undefined]))
  const isLeaf = (node: Node | undefined): boolean => node !== undefined && node.kind !== 'folder'

  function actionAt(path: string): FileChange['action'] {
    if (!isLeaf(game.get(path))) return 'remove'
    if (!edited.has(path)) return isSavedPath(path) ? 'save' : 'restore'
    if (edited.get(path)) return 'edit'
    return isLeaf(game.onDisk(path)) ? 'overwrite' : 'copy'
  }

  const changes: FileChange[] = []
  for (const path of await differingPaths(game)) {
    if (isRecordPath(path) || !(isLeaf(game.get(path)) || isLeaf(game.onDisk(path)))) continue
    const diff = withDiffs ? await unifiedDiff(game, path) : undefined
    changes.push({ path, action: actionAt(path), ...(diff && { diff }) })
  }
  return changes
}
