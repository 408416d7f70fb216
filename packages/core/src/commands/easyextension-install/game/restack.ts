import { join } from 'node:path'
import { error, isError, notice, warning } from '../../../base/diagnostics/diagnostic.ts'
import { collectProblems, type Problems } from '../../../base/diagnostics/problems.ts'
import { displayPath } from '../../../base/paths.ts'
import { createEditor } from './editor.ts'
import { hasPath } from './letter-case.ts'
import { type Change, filesOf, type Installed, readOriginal, recordChanges, writeRecord } from './record.ts'
import { locate } from './resolve.ts'
import { SAVED_FOLDER, savedPath } from './saved.ts'
import { isInState } from './state.ts'
import type { Game, Node } from './tree.ts'

/*
 * Extensions lie on top of one another. To take out or replace one, it is undone along with those
 * above it, and they are reapplied: their copies as they were, and their edits by running the searches again.
 * All of this happens in memory, and only what differs in the end is written.
 */

export interface Restacking {
  game: Game
  installed: Installed[]
  /** The one to take out, if any. */
  outgoing?: Installed
  /** Applies the one that takes its place, or goes on top. It is given those beneath it. */
  incoming?: (beneath: Installed[]) => Promise<Installed>
  force?: boolean
  problems: Problems
}

/** An extension that has been taken off the game. */
interface Undone {
  extension: Installed
  /** Its changes in their first order, each with what it had left at its path. */
  reverted: { change: Change; node: Node | undefined }[]
  /** The changes that stay in the game, since the player has built on them. */
  kept: Change[]
}

function placeOf(game: Game, path: string): string {
  return displayPath(join(game.dir, path))
}

/** Deals with a file that is not as an extension left it, and is about to be put back as it was before. */
function handleChangedFile(
  path: string,
  { name }: Installed,
  { game, force, problems: { report } }: Restacking,
): void {
  const [node, place] = [game.get(path), placeOf(game, path)]
  if (node?.kind === 'folder') {
    const message = `${name} left a file here, which has since been replaced by a folder.`
    report(error('easyextension/in-the-way', place, message, 'Move it away.'))
  } else if (!force) {
    const message = `It has been ${node ? 'changed' : 'deleted'} since ${name} was installed, so nothing was done.`
    const remedy = `Undo that change, or pass --force${node ? `, which keeps your version in ${SAVED_FOLDER}` : ''}.`
    report(error('easyextension/changed', place, message, remedy))
  } else if (node) {
    const saved = savedPath(game, path)
    createEditor(game, report).put(saved, node, place)
    const message = `It had been changed since ${name} was installed. That version is now "${saved}".`
    report(warning('easyextension/saved', place, message, 'Take from it what you want to keep.'))
  }
}

/** Undoes an extension. A change that the player has built on stays, unless the outgoing one has that file. */
async function undoExtension(
  extension: Installed,
  outgoingFiles: Set<string>,
  context: Restacking,
): Promise<Undone> {
  const { game, problems } = context
  const undone: Undone = { extension, reverted: [], kept: [] }
  for (const change of extension.changes.toReversed()) {
    const place = placeOf(game, change.path)
    const path = locate(game, change.path, place)
    const node = game.get(path)
    const intact = await isInState(node, change.after)
    const stays =
      change.after?.kind === 'folder'
        ? !intact || game.list(path).length > 0
        : !intact && !outgoingFiles.has(change.path)
    if (stays) {
      undone.kept.push(change)
      continue
    }
    if (!intact && !(await isInState(node, change.before))) handleChangedFile(path, extension, context)
    const before = await readOriginal(game, change)
    // Through an editor, which makes the folder again if the player has deleted it.
    if (before && node?.kind !== 'folder') createEditor(game, problems.report).put(path, before, place)
    else game.set(path, undefined)
    undone.reverted.push({ change, node })
  }
  undone.reverted.reverse()
  undone.kept.reverse()
  return undone
}

/** Applies an undone extension again. `moved` is the one beneath it that has gone or changed, and its paths. */
async function reapply(
  { extension, reverted, kept }: Undone,
  beneath: Installed[],
  moved: { name: string; paths: Set<string> },
  { game, problems: { report } }: Restacking,
): Promise<Installed> {
  const { name } = extension
  const own = collectProblems()
  const editor = createEditor(game, own.report, beneath)
  const blocked = (place: string, cause: string): void =>
    report(
      error(
        'easyextension/needed',
        place,
        `${name} builds on ${moved.name}. ${cause}`,
        `Uninstall ${name} first.`,
      ),
    )

  for (const { path, after } of kept) {
    if (after?.kind === 'folder' || !moved.paths.has(path)) continue
    blocked(placeOf(game, path), 'Both change this file, which has also been changed by hand.')
  }
  for (const { change, node } of reverted) {
    const { path, searches } = change
    const place = placeOf(game, path)
    const placed = searches?.map((search) => ({ ...search, place }))
    await own.attempt(place, () =>
      placed ? editor.edit(path, placed, place) : node && editor.put(path, node, place),
    )
    if (node?.kind === 'folder' || !moved.paths.has(path) || own.all.some(isError)) continue
    const message = `${name} changed this file after ${moved.name} did, and its change is kept.`
    report(notice('easyextension/shared', place, message, `To undo that too, uninstall ${name}.`))
  }
  // Its other warnings were given when it was installed. This one depends on what lies beneath it now.
  for (const found of own.all.filter(({ code }) => code === 'easyextension/other-mods-line')) {
    report({ ...found, message: `${name} was applied again. ${found.message}` })
  }
  for (const { place, message } of own.all.filter(isError))
    blocked(place, `It would no longer fit: ${message}`)
  return { ...extension, changes: [...kept, ...(await recordChanges(game, editor.effects.values()))] }
}

/** A folder that could not be removed passes to an extension that has files in it, to go when they do. */
function handOverFolders(
  folders: Change[],
  remaining: Installed[],
  name: string,
  { game, problems }: Restacking,
): void {
  const unowned: string[] = []
  for (const folder of folders.filter(({ path }) => game.get(path)?.kind === 'folder').reverse()) {
    const owner = remaining.find(({ changes }) =>
      changes.some(({ path }) => path.startsWith(`${folder.path}/`)),
    )
    if (owner) owner.changes.unshift(folder)
    else if (!unowned.some((path) => path.startsWith(`${folder.path}/`))) unowned.push(folder.path)
  }
  for (const path of unowned) {
    const message = `${name} made this folder, which stays because it also holds "${game.list(path).sort()[0]}".`
    const remedy = 'Move or delete it: the game may not start with an incomplete unit or faction.'
    problems.report(warning('easyextension/folder-kept', placeOf(game, path), message, remedy))
  }
}

/** Notes which requirements of the other extensions hold now. The result reports those that no longer do. */
function watchRequirements({ game, installed, outgoing, problems: { report } }: Restacking): () => void {
  const holds = (file: string, need: boolean): boolean => hasPath(game, file) === need
  const holding = installed
    .filter((extension) => extension !== outgoing)
    .flatMap(({ name, require }) => require.map((requirement) => ({ name, ...requirement })))
    .filter(({ file, need }) => holds(file, need))

  return () => {
    for (const { name, file, need } of holding.filter(({ file, need }) => !holds(file, need))) {
      const place = placeOf(game, file)
      report(
        need
          ? error(
              'easyextension/needed',
              place,
              `${name} needs this, and it would go.`,
              `Uninstall ${name} first.`,
            )
          : warning(
              'easyextension/clash',
              place,
              `${name}, which is installed, asks that this does not exist.`,
              'The two may not work together. If so, uninstall one.',
            ),
      )
    }
  }
}

/** Takes one extension out, puts one in, or both, and sets the record to match. */
export async function restack(context: Restacking): Promise<void> {
  const { game, installed, outgoing, incoming, problems } = context
  const index = outgoing ? installed.indexOf(outgoing) : installed.length
  const checkRequirements = watchRequirements(context)
  const outgoingFiles = new Set(filesOf(outgoing))

  const above: Undone[] = []
  for (const extension of installed.slice(index + 1).reverse()) {
    above.unshift(await undoExtension(extension, outgoingFiles, context))
  }
  const gone = outgoing && (await undoExtension(outgoing, outgoingFiles, context))
  const below = installed.slice(0, index)
  const arrived = await incoming?.(below)
  problems.throwIfErrors()

  const moved = { name: outgoing?.name ?? '', paths: new Set([...outgoingFiles, ...filesOf(arrived)]) }
  const stack = arrived ? [arrived] : []
  for (const undone of above) stack.push(await reapply(undone, [...below, ...stack], moved, context))
  checkRequirements()
  problems.throwIfErrors()

  handOverFolders(gone?.kept ?? [], stack, moved.name, context)
  writeRecord(game, [...below, ...stack])
}
