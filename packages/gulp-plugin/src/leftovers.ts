import { join } from 'node:path'
import { type Diagnostic, displayPath, listSome, warning } from '@waybill/core/base'
import { listPaths } from '@waybill/core/io'
import type { Artifact } from '@waybill/core/plugin'

/** `dest()` deletes nothing, so a folder package lands among the files of the last one in `outDir`. */
export function checkLeftovers({ container, file }: Artifact, made: string, outDir: string): Diagnostic[] {
  if (container !== 'folder') return []
  const list = (dir: string): string[] => listPaths(join(dir, file), () => true)
  const own = new Set(list(made))
  const others = list(outDir).filter((path) => !own.has(path))
  if (others.length === 0) return []
  const names = listSome(
    others.map((path) => `"${path}"`),
    3,
  )
  const message = `It holds ${names} from before, which dest() will leave in the package.`
  const remedy = 'Delete the folder before this task runs.'
  return [warning('gulp/leftover', displayPath(join(outDir, file)), message, remedy)]
}
