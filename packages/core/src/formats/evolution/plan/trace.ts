import type { Change } from '../../../io/git/changes.ts'
import type { Branch, OrderedCommit } from './commit-order.ts'

/** What one commit left at one path. */
export interface FileState {
  /** Counts up through the whole history. */
  order: number
  at: OrderedCommit
  /** Raw: see `decodeRaw`. */
  path: string
  kind: 'file' | 'executable' | 'nothing'
  blob: string
  /** The states that it follows from: one, or several after a merge. */
  earlier: FileState[]
  /** When it becomes a revision. What a merge only takes over from a parent is that parent's work. */
  exported: 'always' | 'if-changed' | 'never'
}

export interface Trace {
  /** Takes the next commit, with its changes against the first parent and then against each of `merged`. */
  add(commit: OrderedCommit, diffs: Change[][]): void
  states: FileState[]
  /** The state of a path after a commit. */
  stateAt(path: string, commit: OrderedCommit | undefined): FileState | undefined
  /** The links and submodules at the exported ref, by path. */
  others: Map<string, 'link' | 'submodule'>
}

/** A path from one commit of a branch on. It has no state once its file has been renamed. */
interface Slot {
  index: number
  state?: FileState
}

/** Follows files through renames and merges. One that is deleted and added again at its path continues. */
export function traceFiles(): Trace {
  const states: FileState[] = []
  const others: Trace['others'] = new Map()
  const branches = new Map<Branch, Map<string, Slot[]>>()

  function stateAt(path: string, commit: OrderedCommit | undefined): FileState | undefined {
    for (let at = commit; at; at = at.branch.base) {
      const { branch, index } = at
      const slots = branches.get(branch)?.get(path)
      const slot = slots?.findLast((one) => one.index <= index)
      if (slot) return slot.state
    }
    return undefined
  }

  function set({ branch, index }: OrderedCommit, path: string, state?: FileState): void {
    const paths = branches.get(branch) ?? new Map<string, Slot[]>()
    branches.set(branch, paths)
    if (!paths.get(path)?.push({ index, state })) paths.set(path, [{ index, state }])
  }

  function record({ at, path, kind, blob, earlier, exported }: Omit<FileState, 'order'>): void {
    // Spelled out: there is one for every revision, and a spread would take several times the memory.
    const state = { order: states.length, at, path, kind, blob, earlier, exported }
    states.push(state)
    set(at, path, state)
  }

  /** The last state of each file that the merged branches touched, by its path after the merge. */
  function incomingStates({ merged }: OrderedCommit, diffs: Change[][]): Map<string, FileState[]> {
    const incoming = new Map<string, FileState[]>()
    for (const [index, parent] of merged.entries()) {
      const renamed = new Map(diffs[index]?.map(({ from, path }) => [from, path]))
      for (const touched of branches.get(parent.branch)?.keys() ?? []) {
        const [state, path] = [stateAt(touched, parent), renamed.get(touched) ?? touched]
        if (state && !incoming.get(path)?.push(state)) incoming.set(path, [state])
      }
    }
    return incoming
  }

  function apply(at: OrderedCommit, { path, from, kind, blob }: Change, incoming: FileState[]): void {
    const [first, ...rest] = at.parents
    const before = stateAt(from ?? path, first)
    const earlier = before ? [before].concat(incoming) : incoming
    if (from !== undefined) set(at, from)
    if (at.branch.main) {
      others.delete(from ?? path)
      if (kind === 'link' || kind === 'submodule') others.set(path, kind)
    }
    if (kind !== 'file' && kind !== 'executable') {
      if (earlier.length > 0) record({ at, path, kind: 'nothing', blob, earlier, exported: 'never' })
      return
    }
    const sides = at.branch.main ? [] : rest
    const taken = sides.map((parent) => stateAt(path, parent)).find((state) => state?.blob === blob)
    if (taken) {
      // The branch only catches up. What it had from the main line may be another file by now.
      const own = earlier.filter((state) => !state.at.branch.main)
      record({ at, path, kind, blob, earlier: [taken, ...own], exported: 'never' })
    } else record({ at, path, kind, blob, earlier, exported: rest.length > 0 ? 'if-changed' : 'always' })
  }

  function add(at: OrderedCommit, [changes = [], ...againstMerged]: Change[][]): void {
    const incoming = incomingStates(at, againstMerged)
    for (const change of changes) {
      apply(at, change, incoming.get(change.path) ?? [])
      incoming.delete(change.path)
    }
    // Work that the merge dropped, that was undone, or that both sides did, is still in the file's history.
    for (const [path, merged] of incoming) {
      const kept = stateAt(path, at)
      const exported = at.branch.main && kept?.kind !== 'nothing' ? 'if-changed' : 'never'
      if (kept) record({ ...kept, at, earlier: [kept, ...merged], exported })
    }
  }

  return { add, states, stateAt, others }
}
