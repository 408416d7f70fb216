import { pathError } from '../../base/paths.ts'

/**
 * Why a package cannot hold a path, as `pathError` puts it. `a:b` is an ordinary name, except on Windows,
 * where it means `b` on drive A and so leads out of any folder.
 */
export function entryPathError(path: string, platform: string = process.platform): string | undefined {
  const isName = platform !== 'win32' && /^[a-z]:(?!\.{0,2}(\/|$))/i.test(path)
  return pathError(isName ? `_${path}` : path)
}
