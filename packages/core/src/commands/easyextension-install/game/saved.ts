import { ancestorsOf } from '../../../base/paths.ts'
import type { Game } from './tree.ts'

/** The folder in the game that gets a player's own changes, when they have to make way. */
export const SAVED_FOLDER = 'waybill-saved'

/** When that folder already holds a file's path, a numbered one beside it is used. */
export function isSavedPath(path: string): boolean {
  return `${path}/`.replace(/-\d+\//, '/').startsWith(`${SAVED_FOLDER}/`)
}

/**
 * A free path for a player's own version of a file. It is not beside the file, because the game takes
 * every folder among its units for a unit, and stops if one is incomplete.
 */
export function savedPath(game: Game, path: string): string {
  for (let number = 1; ; number++) {
    const candidate = `${SAVED_FOLDER}${number > 1 ? `-${number}` : ''}/${path}`
    const blocked = ancestorsOf(candidate).some((folder) => (game.get(folder)?.kind ?? 'folder') !== 'folder')
    if (!blocked && !game.get(candidate)) return candidate
  }
}
