import type { OrderedCommit } from './commit-order.ts'
import type { FileState, Trace } from './trace.ts'

/** One file through time, under all its names. */
export interface FileHistory {
  /** Its last path. */
  path: string
  /** Oldest first. */
  states: FileState[]
  /** What it is at the exported ref. */
  now: FileState['kind']
}

const byOrder = (a: FileState, b: FileState): number => a.order - b.order

function withEarlier(last: FileState, skipped?: Set<FileState>): FileState[] {
  const found = new Set([last])
  for (const { earlier } of found) for (const state of earlier) if (!skipped?.has(state)) found.add(state)
  return [...found].sort(byOrder)
}

/** Each file at `tip` with all that led to it, and then the rest as deleted files, in the order they began. */
export function fileHistories({ states, stateAt }: Trace, tip: OrderedCommit): FileHistory[] {
  const histories: FileHistory[] = []
  const used = new Set<FileState>()

  function add(path: string, own: FileState[], now: FileHistory['now']): void {
    for (const state of own) used.add(state)
    histories.push({ path, states: own, now })
  }

  for (const path of new Set(states.map((state) => state.path))) {
    const last = stateAt(path, tip)
    if (last && last.kind !== 'nothing') add(path, withEarlier(last), last.kind)
  }
  for (const state of states.toReversed()) {
    if (!used.has(state)) add(state.path, withEarlier(state, used), 'nothing')
  }
  return histories.sort((a, b) => byOrder(a.states[0] as FileState, b.states[0] as FileState))
}

/** The states that come after one of `cut`, and lead to none of them. Those on a branch beside it do neither. */
export function statesAfter(cut: Set<FileState>, states: FileState[]): FileState[] {
  const [before, after] = [new Set(cut), new Set(cut)]
  for (const { earlier } of before) for (const state of earlier) before.add(state)
  for (const state of states) if (state.earlier.some((one) => after.has(one))) after.add(state)
  return states.filter((state) => after.has(state) && !before.has(state))
}

/** The states that become revisions. A merge adds one only where the file would otherwise end up different. */
export function revisionStates(states: FileState[]): FileState[] {
  const kept: FileState[] = []
  for (const state of states) {
    const { exported, blob } = state
    if (exported === 'always' || (exported === 'if-changed' && blob !== kept.at(-1)?.blob)) kept.push(state)
  }
  return kept
}
