import { createRequire } from 'node:module'
import { findUp, normalizePath, realPath } from '../../base/paths.ts'

const require = createRequire(import.meta.url)

/** Git's output, or `undefined` where there is no git, no repository or no commit. */
function ask(root: string, ...args: string[]): string | undefined {
  // Starting git takes a tenth of a small pack's time. A bare repository has a HEAD and no .git.
  if (!process.env.GIT_DIR && !findUp(realPath(root), ['.git', 'HEAD'])) return undefined
  const { spawnSync } = require('node:child_process') as typeof import('node:child_process')
  const { status, stdout } = spawnSync('git', args, { cwd: root, encoding: 'utf8', maxBuffer: 2 ** 28 })
  return status === 0 ? stdout.trimEnd() : undefined
}

/** The last commit's time, in seconds since 1970. */
export function lastCommitTime(root: string): number | undefined {
  const time = ask(root, 'log', '-1', '--no-show-signature', '--format=%ct') ?? ''
  return /^\d+$/.test(time) ? Number(time) : undefined
}

/**
 * The untracked files and folders in `dir` that .gitignore files name. The user's own lists play no part,
 * since they differ from machine to machine. `undefined` if `dir` is in no repository, or is ignored itself.
 */
export function ignoredPaths(dir: string): Set<string> | undefined {
  const flags = ['-z', '--others', '--ignored', '--directory', '--exclude-per-directory=.gitignore']
  const paths = ask(dir, 'ls-files', ...flags)?.split('\0')
  return paths && !paths.includes('./') ? new Set(paths.map(normalizePath)) : undefined
}

const VERSION_TAG = /^(?:(.+?)[@/_-])??v?(\d+(?:\.\d+)+(?:[-+].*)?)$/i

/**
 * The highest version among the tags that lies below `version`. A tag is `1.2.3` or `v1.2.3`, alone or
 * after `release` or one of the project's `names`, so that other packages of a monorepo do not count.
 */
export function versionBefore(root: string, version: string, names: string[]): string | undefined {
  const { compareVersions, validate } = require('compare-versions') as typeof import('compare-versions')
  if (!validate(version)) return undefined
  const tags = ask(root, 'for-each-ref', '--format=%(refname:strip=2)', 'refs/tags')?.split('\n') ?? []
  return tags
    .flatMap((tag) => {
      const [, prefix, tagged = ''] = VERSION_TAG.exec(tag) ?? []
      const ours = prefix === undefined || [...names, 'release'].includes(prefix)
      return ours && validate(tagged) && compareVersions(tagged, version) < 0 ? [tagged] : []
    })
    .sort(compareVersions)
    .at(-1)
}
