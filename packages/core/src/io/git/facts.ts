import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { fail, type Report, warning } from '../../base/diagnostics/diagnostic.ts'
import { displayPath, findUp, normalizePath, realPath } from '../../base/paths.ts'
import { detachedWorkTree, type GitFailure, runGitSync } from './command.ts'

const require = createRequire(import.meta.url)

/** Starting git takes a tenth of a small pack's time, so it is asked only where it may have an answer. */
function mayBeInRepository(dir: string): boolean {
  const real = realPath(dir)
  if (findUp(real, ['.git']) !== undefined || detachedWorkTree(dir)) return true
  const bare = findUp(real, ['HEAD'])
  return bare !== undefined && existsSync(join(bare, 'objects'))
}

/** What git says when it works, and there is simply nothing to tell. */
const NOTHING_THERE = /not a git repository \(or any|does not have any commits yet/

/** Git's output, or why it gave none. `undefined` where there is no repository or no commit. */
function ask(dir: string, args: string[]): string | GitFailure | undefined {
  const answer = mayBeInRepository(dir) ? runGitSync(args, dir) : undefined
  return typeof answer === 'object' && NOTHING_THERE.test(answer.reason) ? undefined : answer
}

/** Git's output. If git cannot read the repository, a warning says what is lost and how to do without it. */
function askOrWarn(root: string, args: string[], loss: string, otherwise: string, report?: Report): string {
  const answer = ask(root, args) ?? ''
  if (typeof answer === 'string') return answer
  const message = `The git repository cannot be read, so ${loss}. ${answer.reason}`
  report?.(warning('git/unreadable', displayPath(root), message, `${answer.remedy} Or set ${otherwise}.`))
  return ''
}

/** The commit that is checked out: its id, and its time in seconds since 1970. */
export function lastCommit(root: string, report?: Report): { id: string; time: number } | undefined {
  const args = ['log', '-1', '--no-show-signature', '--encoding=UTF-8', '--format=%H %ct']
  const loss = "entries get the time 2000-01-01 in place of the last commit's"
  const answer = askOrWarn(root, args, loss, '`time` or SOURCE_DATE_EPOCH', report)
  const [, id, time] = /^(\w+) (\d+)$/.exec(answer.trimEnd()) ?? []
  return id === undefined ? undefined : { id, time: Number(time) }
}

/** The last commit's time, in seconds since 1970. */
export function lastCommitTime(root: string, report?: Report): number | undefined {
  return lastCommit(root, report)?.time
}

export interface IgnoredPaths {
  paths: Set<string>
  /** What they would be with the opposite `core.ignorecase`, if that differs. `''` stands for all of `dir`. */
  elsewhere?: Set<string>
}

/**
 * The untracked files and folders in `dir` that .gitignore files name, composed (NFC). The user's own lists
 * play no part, since they differ from machine to machine. It fails where git cannot tell.
 */
export function ignoredPaths(dir: string, place: string): IgnoredPaths {
  const flags = ['-z', '--others', '--ignored', '--directory', '--exclude-per-directory=.gitignore']
  const list = (...settings: string[]): ReturnType<typeof ask> =>
    ask(dir, [...settings, 'ls-files', ...flags])
  const parse = (text: string): Set<string> =>
    new Set(text.normalize().split('\0').filter(Boolean).map(normalizePath))
  const [exact, folded] = [false, true].map((value) => list('-c', `core.ignorecase=${value}`))
  const answer = typeof exact === 'string' && exact !== folded ? list() : exact
  const paths = typeof answer === 'string' ? parse(answer) : undefined
  if (paths && !paths.has('')) {
    const other = answer === exact ? folded : exact
    return { paths, elsewhere: typeof other === 'string' && other !== answer ? parse(other) : undefined }
  }
  const { reason, remedy } =
    typeof answer === 'object'
      ? answer
      : {
          reason: `"${displayPath(dir)}" is ${paths ? 'ignored itself' : 'in no repository'}.`,
          remedy: "Use `ignoreFile: '.gitignore'`, which needs no git.",
        }
  return fail('files/no-repository', place, `Git cannot tell which files are ignored. ${reason}`, remedy)
}

const VERSION_TAG = /^(?:(.+?)[@/_-])??v?(\d+(?:\.\d+)+(?:[-+].*)?)$/i

/**
 * The highest version among the tags that lies below `version`. A tag is `1.2.3` or `v1.2.3`, alone or
 * after `release` or one of the project's `names`, so that other packages of a monorepo do not count.
 */
export function versionBefore(
  root: string,
  version: string,
  names: string[],
  report?: Report,
): string | undefined {
  const { compareVersions, validate } = require('compare-versions') as typeof import('compare-versions')
  if (!validate(version)) return undefined
  const args = ['for-each-ref', '--format=%(refname:strip=2)', 'refs/tags']
  const tags = askOrWarn(root, args, 'the previous version is unknown', '`previousVersion`', report).split(
    '\n',
  )
  return tags
    .flatMap((tag) => {
      const [, prefix, tagged = ''] = VERSION_TAG.exec(tag) ?? []
      const ours = prefix === undefined || [...names, 'release'].includes(prefix)
      return ours && validate(tagged) && compareVersions(tagged, version) < 0 ? [tagged] : []
    })
    .sort(compareVersions)
    .at(-1)
}
