import { mkdirSync } from 'node:fs'
import { template } from '../../base/schema.ts'
import type { MkdirTask } from '../../engine/config/target.ts'
import { pathOption, shown } from '../paths.ts'
import type { TaskKind } from '../task-kind.ts'

export const mkdirTask: TaskKind<MkdirTask> = {
  keys: { dir: template },
  prepare({ dir }, setting) {
    const path = pathOption(dir, 'dir', setting)
    return { summary: `mkdir ${shown(path, setting)}`, run: () => void mkdirSync(path, { recursive: true }) }
  },
}
