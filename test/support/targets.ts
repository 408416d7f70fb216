import { runTargets } from '#core/targets/run'
import { project } from './pack.ts'
import { readTree } from './tree.ts'

/** Runs tasks as the one target of the project at `root`. */
export function runTasks(root, tasks, config = {}, options = {}) {
  return runTargets('only', { root, config: { ...config, targets: { only: { tasks } } }, ...options })
}

/** What a project holds, but for its package.json. */
export function filesOf(root) {
  const { 'package.json': _, ...files } = readTree(root)
  return files
}

/** What a project that starts with the tree holds after the tasks. */
export async function after(tree, ...tasks) {
  const root = project(tree)
  await runTasks(root, tasks)
  return filesOf(root)
}

/** A task that runs a script with Node. Its braces are no placeholders, since a function gives it. */
export function node(script, options = {}) {
  return { task: 'exec', command: process.execPath, args: ['-e', () => script], ...options }
}
