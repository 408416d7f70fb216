import { createRequire } from 'node:module'
import { devNull } from 'node:os'
import { resolve } from 'node:path'
import { isSystemError } from '../../base/diagnostics/system-error.ts'
import { findUp, pathInside, realPath } from '../../base/paths.ts'

const require = createRequire(import.meta.url)

/** Whatever could change which renames are found, or how much memory git takes. */
const SETTINGS = [
  `core.attributesFile=${devNull}`,
  'core.bigFileThreshold=32m',
  'core.deltaBaseCacheLimit=64m',
  'core.fsmonitor=false',
  'core.packedGitLimit=64m',
  'core.packedGitWindowSize=16m',
].flatMap((setting) => ['-c', setting])

/** The variables that say where git is, where it may look and whom it trusts. */
const USER_VARIABLES =
  /^GIT_(EXEC_PATH|CEILING_DIRECTORIES|DISCOVERY_ACROSS_FILESYSTEM|CONFIG_\w+|TEST_ASSUME_DIFFERENT_OWNER)$/

/** A work tree that has no `.git`, and is tied to its repository by the environment alone. */
export function detachedWorkTree(dir: string): NodeJS.ProcessEnv | undefined {
  const { GIT_DIR, GIT_WORK_TREE } = process.env
  if (!GIT_DIR || !GIT_WORK_TREE) return undefined
  const [tree, real] = [realPath(resolve(GIT_WORK_TREE)), realPath(resolve(dir))]
  const nearest = findUp(real, ['.git'])
  if (pathInside(tree, real) === undefined) return undefined
  if (nearest !== undefined && pathInside(tree, nearest) !== undefined) return undefined
  return { GIT_DIR: resolve(GIT_DIR), GIT_WORK_TREE: tree }
}

/**
 * How every git process is started. Git's other variables are dropped: in a hook, `GIT_DIR` and
 * `GIT_INDEX_FILE` would point it at another repository, or make `dir` the top of the work tree.
 * `isolated` hides the user's config too.
 */
export function gitCommand(
  args: string[],
  dir: string,
  isolated = false,
): { argv: string[]; env: NodeJS.ProcessEnv } {
  const kept = isolated ? /^GIT_EXEC_PATH$/ : USER_VARIABLES
  const inherited = Object.entries(process.env).filter(([key]) => !key.startsWith('GIT_') || kept.test(key))
  const env = {
    ...Object.fromEntries(inherited),
    ...(isolated ? { GIT_CONFIG_GLOBAL: '/dev/null', GIT_CONFIG_NOSYSTEM: '1' } : detachedWorkTree(dir)),
    GIT_ATTR_NOSYSTEM: '1',
    GIT_FLUSH: '0',
    GIT_NO_REPLACE_OBJECTS: '1',
    LC_ALL: 'C',
  }
  return { argv: ['-C', dir, ...SETTINGS, ...args], env }
}

/** Why git gave no answer, and what to do about it. */
export interface GitFailure {
  reason: string
  remedy: string
}

export const GIT_MISSING: GitFailure = {
  reason: 'There is no git on the PATH.',
  remedy: 'Install git 2.32 or later.',
}

/** Explains a failed run from what git wrote to standard error, and its exit code or signal. */
export function explainFailure(args: string[], stderr: string, ending: unknown): GitFailure {
  const [untrusted, folder] =
    /(?:dubious ownership in repository at|unsafe repository \() ?'(.*)'/.exec(stderr) ?? []
  const said = (untrusted ? (/^fatal: .*/m.exec(stderr)?.[0] ?? untrusted) : stderr).trim()
  const command = args.find((arg) => /^[a-z][a-z-]+$/.test(arg))
  const quoted = folder?.replace(/^.*[^\w./:-].*$/, (path) => `'${path.replaceAll("'", "'\\''")}'`)
  return {
    reason: `git ${command} failed: ${said.replace(/\s*\n\s*/g, ' ') || `it ended with ${ending}.`}`,
    remedy: untrusted
      ? `If you trust the repository, run \`git config --global --add safe.directory ${quoted}\`.`
      : 'Fix what git names. It must be git 2.32 or later.',
  }
}

/** Runs git to its end and waits, for an answer that a template or a file set needs at once. */
export function runGitSync(args: string[], dir: string): string | GitFailure {
  // Loaded here, since a pack outside a repository starts no process.
  const { spawnSync } = require('node:child_process') as typeof import('node:child_process')
  const { argv, env } = gitCommand(args, dir)
  const result = spawnSync('git', argv, { env, encoding: 'utf8', maxBuffer: 2 ** 28, windowsHide: true })
  if (isSystemError(result.error, 'ENOENT')) return GIT_MISSING
  if (result.status === 0) return result.stdout
  return explainFailure(args, result.error?.message ?? result.stderr, result.signal ?? result.status)
}
