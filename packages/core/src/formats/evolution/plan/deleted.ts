import { posix } from 'node:path'
import { ancestorsOf } from '../../../base/paths.ts'
import { foldPath } from '../../../io/files/arrange.ts'

/**
 * Finds each deleted file a path beside the present ones. It keeps its own unless that is taken, in any
 * letter case, as when the file became a folder. Then the part in the way is marked: `notes (deleted).txt`.
 */
export function placeDeleted(deleted: string[], present: string[]): string[] {
  const files = new Set<string>()
  const folders = new Set<string>()

  function take(path: string): void {
    files.add(foldPath(path))
    for (const folder of ancestorsOf(foldPath(path))) folders.add(folder)
  }

  function freeName(parent: string, name: string, isFile: boolean): string {
    const extension = isFile ? posix.extname(name) : ''
    const stem = name.slice(0, name.length - extension.length)
    for (let attempt = 0; ; attempt++) {
      const mark = attempt === 0 ? '' : attempt === 1 ? ' (deleted)' : ` (deleted ${attempt})`
      const candidate = stem + mark + extension
      const folded = foldPath(parent + candidate)
      if (!files.has(folded) && !(isFile && folders.has(folded))) return candidate
    }
  }

  present.forEach(take)
  return deleted.map((path) => {
    const names = path.split('/')
    let placed = ''
    for (const [index, name] of names.entries()) {
      const isFile = index === names.length - 1
      placed += freeName(placed, name, isFile) + (isFile ? '' : '/')
    }
    take(placed)
    return placed
  })
}
