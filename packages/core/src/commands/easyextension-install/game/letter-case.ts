import { fail, WaybillError } from '../../../base/diagnostics/diagnostic.ts'
import { follow, tryToFollow } from './resolve.ts'
import { childOf, type Game } from './tree.ts'

/**
 * A path as the game spells it. Mods are written on Windows, where `Techs` and `techs` are one folder.
 * A part that the game lacks stays as written, and so does each part for whose index `isExact` holds.
 * @throws {WaybillError} if the game has several spellings of a part, and the written one is not among them
 */
export function gameSpelling(
  game: Game,
  path: string,
  place: string,
  isExact: (index: number) => boolean = () => false,
): string {
  const parts = path.split('/')
  let folder: string | undefined = ''
  for (const [index, part] of parts.entries()) {
    if (folder === undefined) break
    const spellings: string[] = isExact(index) ? [] : game.spellings(folder, part)
    if (spellings.length > 1 && !spellings.includes(part)) {
      const message = `"${path}" is unclear: the game has "${spellings.sort().join('" and "')}", but no "${part}".`
      fail(
        'easyextension/ambiguous-case',
        place,
        message,
        'Write one of those, or remove the one that is stray.',
      )
    }
    const name: string = spellings.length === 1 ? (spellings[0] as string) : part
    parts[index] = name
    const next = childOf(folder, name)
    folder = game.get(next)?.kind === 'link' ? tryToFollow(game, next)?.path : next
  }
  return parts.join('/')
}

/** Whether the game has a path in any letter case. `undefined` if the path is unclear, or leads out of the game. */
export function hasPath(game: Game, path: string): boolean | undefined {
  try {
    return game.get(follow(game, gameSpelling(game, path, path), path).path) !== undefined
  } catch (thrown) {
    if (thrown instanceof WaybillError) return undefined
    throw thrown
  }
}
