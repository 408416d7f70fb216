import type { Change } from '../../../io/git/changes.ts'

/** One file through time, under all its names. */
export interface Lineage {
  /** Its last path. */
  path: string
  /** The commits that added, changed or renamed it, and what each left. */
  steps: { commit: number; blob: string }[]
  /** What it is after the last commit. */
  now: 'file' | 'executable' | 'nothing'
}

export interface Tracer {
  /** Takes the next change, oldest first. */
  apply(change: Change): void
  /** In the order in which they began. */
  lineages: Lineage[]
  /** The links and submodules that are there now, by path. */
  others: Map<string, 'link' | 'submodule'>
}

/** Follows files through renames. One that is deleted and added again at the same path goes on as it was. */
export function traceLineages(): Tracer {
  const lineages: Lineage[] = []
  const others: Tracer['others'] = new Map()
  const atPath = new Map<string, Lineage>()

  function apply({ commit, path, from, kind, blob }: Change): void {
    const source = from ?? path
    let lineage = atPath.get(source)
    others.delete(source)
    if (kind !== 'file' && kind !== 'executable') {
      if (lineage) lineage.now = 'nothing'
      if (kind !== 'nothing') others.set(path, kind)
      return
    }
    if (!lineage) {
      lineage = { path, steps: [], now: kind }
      lineages.push(lineage)
    }
    if (from !== undefined) atPath.delete(from)
    atPath.set(path, lineage)
    lineage.path = path
    lineage.now = kind
    lineage.steps.push({ commit, blob })
  }

  return { apply, lineages, others }
}
