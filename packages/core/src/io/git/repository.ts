import { statSync } from 'node:fs'
import { fail } from '../../base/diagnostics/diagnostic.ts'
import { displayPath } from '../../base/paths.ts'
import { runGit } from './process.ts'

/** A repository, at one commit. */
export interface Repository {
  dir: string
  /** Where `dir` lies in the work tree, with a trailing slash; `''` at the top. */
  prefix: string
  shallow: boolean
  /** The commit's id. */
  tip: string
}

/** Finds the repository that `dir` is or lies in, and the commit that `ref` names there. */
export async function openRepository(dir: string, ref: string, signal?: AbortSignal): Promise<Repository> {
  const place = displayPath(dir)
  if (!statSync(dir, { throwIfNoEntry: false })?.isDirectory()) {
    const remedy = 'Give the folder of a repository on this machine. Clone a remote one first.'
    fail('git/no-repository', place, 'There is no such folder.', remedy)
  }

  function failUnknown(): never {
    if (ref === 'HEAD') {
      fail('git/unknown-ref', place, 'The current branch has no commits.', 'Commit, or name another ref.')
    }
    const remedy = 'Name a branch, tag or commit. In CI, fetch the tags too.'
    fail('git/unknown-ref', place, `"${ref}" names no commit in this repository.`, remedy)
  }

  const questions = ['--is-shallow-repository', '--show-prefix', '--verify', '--quiet', '--end-of-options']
  const answer = await runGit(['rev-parse', ...questions, `${ref}^{commit}`], {
    dir,
    signal,
    onFailure(said) {
      if (said.includes('not a git repository')) {
        fail('git/no-repository', place, 'This folder is not in a git repository.', 'Check the path.')
      }
      if (!/^fatal: (?!no upstream|no such branch|log for)/m.test(said)) failUnknown()
    },
  })
  const [, shallow, prefix = '', tip] = /^(\w+)\n(.*)\n([0-9a-f]+)\n$/s.exec(answer) ?? []
  return { dir, prefix, shallow: shallow === 'true', tip: tip ?? failUnknown() }
}

/** The time of the repository's commit, in seconds since 1970. */
export async function tipTime({ dir, tip }: Repository, signal?: AbortSignal): Promise<number> {
  return Number.parseInt(await runGit(['rev-list', '-1', '--timestamp', tip, '--'], { dir, signal }), 10)
}
