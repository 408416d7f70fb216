import { dirname, join } from 'node:path'
import { fail } from '../base/diagnostics/diagnostic.ts'
import type { Entry } from '../base/entry.ts'
import { ancestorsOf, pathInside, realPath } from '../base/paths.ts'
import { relativePath } from './paths.ts'
import type { TaskScope } from './task-kind.ts'

/** The first of some paths in the folder `named` that leads out of both it and the project. */
function firstLinkOut(named: string, paths: string[], scope: TaskScope): string | undefined {
  const [root, top] = [realPath(scope.root), realPath(named)]
  return paths
    .map((path) => join(named, path))
    .find((path) => {
      const real = realPath(path)
      return (pathInside(top, real) ?? pathInside(root, real)) === undefined
    })
}

export function failLinkOut(link: string, key: string, remedy: string, scope: TaskScope): never {
  const shown = pathInside(scope.root, link) ?? relativePath(link, { root: realPath(scope.root) })
  const message = `"${shown}" is a link to ${realPath(link)}, which is outside the project. Nothing was changed.`
  fail('task/through-link', `${scope.place}.${key}`, message, remedy)
}

/** The destination itself may be a link, since the user named it. One inside it must not lead out of the project. */
export function refuseLinksOut(entries: Entry[], to: string, scope: TaskScope): void {
  const folders = entries.flatMap(({ kind, path }) =>
    ancestorsOf(kind === 'folder' ? `${path}/` : path).reverse(),
  )
  const link = firstLinkOut(to, [...new Set(folders)], scope)
  if (link) failLinkOut(link, 'to', 'Delete the link first, or give that folder as `to`.', scope)
}

/**
 * The link by which the way to one file leaves the project, if there is one. The path's first folder stands
 * for `to` and may be a link, as may `outDir` and the folders in it, which are often on another device.
 */
export function linkOutAbove(file: string, scope: TaskScope): string | undefined {
  const { root, config } = scope
  if (pathInside(root, config.outDir) !== '' && pathInside(config.outDir, file) !== undefined)
    return undefined
  const [first = '', ...rest] = pathInside(root, dirname(file))?.split('/') ?? []
  return firstLinkOut(join(root, first), ancestorsOf(`${rest.join('/')}/`).reverse(), scope)
}

/** For the option `key`, which names one file to write. */
export function refuseLinkOutAbove(file: string, key: string, scope: TaskScope): void {
  const link = linkOutAbove(file, scope)
  if (link) failLinkOut(link, key, 'Delete the link first, or give the real path.', scope)
}
