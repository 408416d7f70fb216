import type { Commit } from '../../../io/git/commits.ts'

/** A run of commits, each the first parent of the next. */
export interface Branch {
  /** It is the first-parent history of the exported ref. */
  main: boolean
  /** The commit that it forks from. */
  base?: OrderedCommit
}

export interface OrderedCommit {
  commit: Commit
  /** Its position in the export, oldest first. */
  index: number
  branch: Branch
  /** The parents that are exported, the first parent first. */
  parents: OrderedCommit[]
  /** Those of `parents` that end a branch which this commit merges. */
  merged: OrderedCommit[]
}

interface Pending {
  commit: Commit
  branch: Branch
  /** How many of its parents have been looked at. */
  visited: number
  mergedIds: string[]
}

/**
 * Sorts commits after their parents, with each branch in one piece just before its merge. Dates play no
 * part, since a rebase leaves them in any order. It does not recurse: merges can nest thousands deep.
 */
export function orderCommits(commits: Commit[], tip: string, followMerges: boolean): OrderedCommit[] {
  const unplaced = new Map(commits.map((commit) => [commit.id, commit]))
  const ordered = new Map<string, OrderedCommit>()
  const stack: Pending[] = []
  const lookUp = (ids: string[]): OrderedCommit[] => ids.flatMap((id) => ordered.get(id) ?? [])

  function pushBranch(id: string): void {
    const branch = { main: stack.length === 0 }
    for (let commit = unplaced.get(id); commit; commit = unplaced.get(commit.parents[0] ?? '')) {
      unplaced.delete(commit.id)
      stack.push({ commit, branch, visited: 1, mergedIds: [] })
    }
  }

  pushBranch(tip)
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const { commit, branch, mergedIds } = top
    const parentIds = followMerges ? commit.parents : commit.parents.slice(0, 1)
    const next = parentIds[top.visited++]
    if (next === undefined) {
      stack.pop()
      const parents = lookUp(parentIds)
      if (parents[0]?.branch !== branch) branch.base = parents[0]
      ordered.set(commit.id, { commit, index: ordered.size, branch, parents, merged: lookUp(mergedIds) })
    } else if (unplaced.has(next)) {
      mergedIds.push(next)
      pushBranch(next)
    }
  }
  return [...ordered.values()]
}
