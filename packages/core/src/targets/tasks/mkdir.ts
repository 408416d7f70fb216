import { mkdirSync } from 'node:fs'
import { template } from '../../base/schema.ts'
import type { MkdirTask } from '../../engine/config/target.ts'
import { isFolder } from '../file-sets.ts'
import { pathOption, relativePath } from '../paths.ts'
import type { TaskKind } from '../task-kind.ts'

export const mkdirTask: TaskKind<MkdirTask> = {
  keys: { dir: template },
  prepare({ dir }, scope) {
    // Making a folder destroys nothing, so its path is checked no more strictly than one that is read.
    const path = pathOption(dir, 'dir', 'read', scope)
    return {
      summary: `mkdir ${relativePath(path, scope)}`,
      usage: { writes: [path] },
      inputs: () => ({ facts: isFolder(path) }),
      run: () => void mkdirSync(path, { recursive: true }),
    }
  },
}
