import { homedir, tmpdir } from 'node:os'
import { join, resolve } from 'node:path'

function platformCacheDir(): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env
  if (XDG_CACHE_HOME) return XDG_CACHE_HOME
  if (process.platform === 'win32' && LOCALAPPDATA) return LOCALAPPDATA
  try {
    return join(homedir(), process.platform === 'darwin' ? 'Library/Caches' : '.cache')
  } catch {
    // Containers often run as a user who has no home.
    return tmpdir()
  }
}

/** The cache lies outside the project, so that it is never packed, committed or cleaned away with the build. */
export function cacheDir(): string {
  return resolve(process.env.WAYBILL_CACHE_DIR || join(platformCacheDir(), 'waybill'))
}
