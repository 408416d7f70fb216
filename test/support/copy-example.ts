import { cpSync, readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { ROOT } from './run.ts'
import { tempTree } from './tree.ts'

const manifest = (dir) => JSON.parse(readFileSync(join(dir, 'package.json'), 'utf8'))

/** Links to an example's packages and their commands. pnpm's own scripts in `.bin` work only where they lie. */
function installed(example) {
  const links = Object.keys(manifest(example).devDependencies).flatMap((name) => {
    const dir = join(example, 'node_modules', name)
    const { bin = {} } = manifest(dir)
    const commands = Object.entries(typeof bin === 'string' ? { [name]: bin } : bin)
    return [[name, dir], ...commands.map(([command, file]) => [`.bin/${command}`, join(dir, file)])]
  })
  return Object.fromEntries(links.map(([path, link]) => [`node_modules/${path}`, { link }]))
}

/** A temporary copy of an example, without what a run of it has left, and with `tree` added. */
export function copyExample(name, tree = {}) {
  const source = join(ROOT, 'examples', name)
  const dir = tempTree({ ...installed(source), ...tree })
  const filter = (path) => !['node_modules', 'dist', 'release'].includes(basename(path))
  cpSync(source, dir, { recursive: true, filter })
  return dir
}
