import { runGit, streamFields } from './process.ts'
import { decodeRaw } from './raw-text.ts'
import type { Repository } from './repository.ts'

export interface Commit {
  id: string
  parents: string[]
  name: string
  email: string
  /** The author's date as git stores it, `1048884214 -0800`. It is `''` where git cannot make it out. */
  date: string
  message: string
  /** Some of its text was not UTF-8, and was read as Windows-1252. */
  guessed: boolean
}

const FIELDS = ['%H', '%P', '%an', '%ae', '%ad', '%B']

/** The commits that lead to the tip, newest first. `rev-list` is `log` without the user's settings. */
export async function listCommits(
  { dir, tip }: Repository,
  which: 'all' | 'first-parent',
  signal?: AbortSignal,
): Promise<Commit[]> {
  const format = `--format=%x00${FIELDS.join('%x00')}%x00`
  const walk = which === 'all' ? [] : ['--first-parent']
  const args = ['rev-list', ...walk, '--encoding=UTF-8', '--date=raw', format, tip, '--']
  const commits: Commit[] = []
  let record: string[] = []
  for await (const fields of streamFields(args, { dir, signal })) {
    for (const field of fields) {
      // Before the fields comes a heading that git always prints.
      if (record.push(field) <= FIELDS.length) continue
      const decoded = record.slice(1).map(decodeRaw)
      const [id = '', parentIds = '', name = '', email = '', date = '', message = ''] = decoded.map(
        ({ text }) => text,
      )
      const parents = parentIds.split(' ').filter(Boolean)
      commits.push({
        id,
        parents,
        name,
        email,
        date,
        message,
        guessed: decoded.some(({ guessed }) => guessed),
      })
      record = []
    }
  }
  return commits
}

/** How many commits lead to the tip, on all branches. */
export async function countCommits({ dir, tip }: Repository, signal?: AbortSignal): Promise<number> {
  return Number(await runGit(['rev-list', '--count', tip, '--'], { dir, signal }))
}
