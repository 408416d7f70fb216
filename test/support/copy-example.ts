import { cpSync } from 'node:fs'
import { basename, join } from 'node:path'
import { ROOT } from './run.ts'
import { tempTree } from './tree.ts'

/** A temporary copy of an example, without what a run of it has left, and with `tree` added. */
export function copyExample(name, tree = {}) {
  const source = join(ROOT, 'examples', name)
  const dir = tempTree({ node_modules: { link: join(source, 'node_modules') }, ...tree })
  const filter = (path) => !['node_modules', 'dist', 'release'].includes(basename(path))
  cpSync(source, dir, { recursive: true, filter })
  return dir
}
