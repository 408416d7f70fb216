import { dirname, join, parse, sep } from 'node:path'
import { fail, WaybillError } from '../../../base/diagnostics/diagnostic.ts'
import { nameOf, parentOf, pathInside } from '../../../base/paths.ts'
import { isRecordPath } from '../../../formats/easyextension/names.ts'
import { childOf, type Game } from './tree.ts'

/** As many links as Linux follows in one path. */
const MAX_HOPS = 40

export interface Resolved {
  /** A path with no link in it. Nothing need be there. */
  path: string
  /** The links on the way. */
  via: string[]
}

/**
 * Follows every link in a path, as the system would. It is done here, a part at a time, so that a way out
 * of the game's folder is refused before anything out there has been looked at.
 */
export function follow(game: Game, path: string, place: string): Resolved {
  const ahead = path.split('/')
  const via: string[] = []
  let at = game.dir

  function refuse(where: string): never {
    const link = via.length > 0 && via.at(-1) !== path ? `, through the link "${via.at(-1)}"` : ''
    const remedy = 'Put a copy of what the link points to in its place.'
    return fail('easyextension/outside', place, `"${path}" leads ${where}${link}.`, remedy)
  }

  for (let part = ahead.shift(); part !== undefined; part = ahead.shift()) {
    const next = join(at, part)
    const inside = pathInside(game.dir, next)
    // The folders above the game's are real ones, so a link may pass through them on its way back in.
    if (inside === undefined && pathInside(next, game.dir) === undefined) refuse("out of the game's folder")
    if (inside && isRecordPath(inside)) refuse("into Waybill's own record")
    const node = inside ? game.get(inside) : undefined
    at = next
    if (!inside || node?.kind !== 'link') continue
    if (via.push(inside) > MAX_HOPS) refuse('round a loop of links')
    const { root } = parse(node.target)
    at = root || dirname(next)
    ahead.unshift(...node.target.slice(root.length).replaceAll(sep, '/').split('/'))
  }
  return { path: pathInside(game.dir, at) ?? refuse("out of the game's folder"), via }
}

/** Like `follow`, for callers that can do without what lies outside the game. */
export function tryToFollow(game: Game, path: string): Resolved | undefined {
  try {
    return follow(game, path, path)
  } catch (thrown) {
    if (thrown instanceof WaybillError) return undefined
    throw thrown
  }
}

/** The place that a path names. If a link is there, this is the link itself and not what it points to. */
export function locate(game: Game, path: string, place: string): string {
  const located = childOf(follow(game, parentOf(path), place).path, nameOf(path))
  return isRecordPath(located) ? follow(game, path, place).path : located
}
