import { readlinkSync, realpathSync, statSync } from 'node:fs'
import { isAbsolute, join, posix, sep } from 'node:path'
import { bestEffort } from '../../base/diagnostics/system-error.ts'
import { parentOf, pathInside } from '../../base/paths.ts'
import { deployedCopyOf } from './source-link.ts'

/** The target that takes a link at `path` to `destination`. Both are relative to one folder. */
export function linkTo(path: string, destination: string): string {
  return posix.relative(`/${parentOf(path)}`, `/${destination}`) || '.'
}

/**
 * The target to store for a link that stays inside `top`, or `undefined` if it leaves. One that gets there
 * by an absolute path or from outside, as Windows junctions do, is made relative. A broken one stays as it is.
 * pnpm's link back to the source of a deployed package goes to the deployed copy.
 */
export function targetInside(
  top: string,
  path: string,
  file: string,
  includes: (path: string, isFolder: boolean) => boolean = () => true,
): string | undefined {
  const written = readlinkSync(file)
  const target = written.split(sep).join('/')
  const real = bestEffort(() => realpathSync.native(file))
  if (real === undefined) return target
  const isFolder = statSync(real).isDirectory()
  const isListed = (inside: string): boolean => inside === '' || includes(inside, isFolder)

  // The way may lead through another link, which is either kept or replaced by a copy.
  const spelled = isAbsolute(written) ? '..' : posix.join(parentOf(path), target, '.')
  const arrives =
    !/^\.\.(\/|$)/.test(spelled) && bestEffort(() => realpathSync.native(join(top, spelled))) === real
  if (arrives && isListed(spelled === '.' ? '' : spelled)) return target
  const inside = pathInside(top, deployedCopyOf(file, real) ?? real)
  return inside !== undefined && isListed(inside) ? linkTo(path, inside) : undefined
}
