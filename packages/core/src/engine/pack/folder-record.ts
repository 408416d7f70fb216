import { hash } from 'node:crypto'
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { bestEffort } from '../../base/diagnostics/system-error.ts'
import { realPath } from '../../base/paths.ts'
import { cacheDir } from '../../io/files/user-dirs.ts'

/*
 * A folder package takes the place of the folder that is there, so Waybill must know that it wrote
 * everything in it. SHA256SUMS tells that. Where there is none, this record in the cache does.
 * Without either, the pack is refused and nothing is lost.
 */

function recordFile(folder: string): string {
  return join(cacheDir(), 'folders-1', hash('sha256', realPath(folder)).slice(0, 32))
}

/** The paths that were last written into a folder. */
export function recallFolder(folder: string): string[] {
  const file = recordFile(folder)
  return existsSync(file) ? readFileSync(file, 'utf8').split('\0') : []
}

export function rememberFolder(folder: string, paths: string[]): void {
  const file = recordFile(folder)
  bestEffort(() => {
    mkdirSync(dirname(file), { recursive: true })
    writeFileSync(file, paths.join('\0'))
  })
}
