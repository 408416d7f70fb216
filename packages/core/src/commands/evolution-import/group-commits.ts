import { isCommitNumber } from '../../formats/evolution/date.ts'

/** One revision, as far as grouping is concerned. */
export interface Step {
  /** Equal for revisions with the same user and comment. */
  label: string
  seconds: number
  /** The fraction of the second. */
  ticks?: number
}

interface Node<Item> {
  item: Item
  /** Its place among its file's versions. */
  version: number
  file: number
  previous?: Node<Item>
  next?: Node<Item>
  set?: Changeset<Item>
  done: boolean
}

interface Changeset<Item> {
  /** Its place in time among the others. */
  order: number
  nodes: Node<Item>[]
  /** How many of its revisions wait for an earlier version. */
  waiting: number
}

function link<Item>(files: Item[][]): Node<Item>[] {
  return files.flatMap((versions, file) => {
    const nodes = versions.map((item, version): Node<Item> => ({ item, version, file, done: false }))
    for (const node of nodes)
      Object.assign(node, { previous: nodes[node.version - 1], next: nodes[node.version + 1] })
    return nodes
  })
}

/** Negative if `a` is the earlier. */
export function byTime(a: Step, b: Step): number {
  return a.seconds - b.seconds || (a.ticks ?? 0) - (b.ticks ?? 0)
}

function gather<Item extends Step>(nodes: Node<Item>[], window: number): Changeset<Item>[] {
  const sets: Changeset<Item>[] = []
  const open = new Map<string, { set: Changeset<Item>; files: Set<number>; last: Item }>()

  /** A commit goes on to a later moment only while no other has begun. */
  function continues(set: Changeset<Item>, last: Item, item: Item): boolean {
    if (byTime(last, item) === 0) return true
    return set === sets.at(-1) && item.seconds - last.seconds <= window && !isCommitNumber(item.ticks ?? 0)
  }

  for (const node of nodes.toSorted((a, b) => byTime(a.item, b.item) || a.version - b.version)) {
    const { item } = node
    let current = open.get(item.label)
    if (!current || current.files.has(node.file) || !continues(current.set, current.last, item)) {
      current = { set: { order: sets.length, nodes: [], waiting: 0 }, files: new Set(), last: item }
      open.set(item.label, current)
      sets.push(current.set)
    }
    current.last = item
    current.files.add(node.file)
    current.set.nodes.push(node)
    if (node.previous) current.set.waiting++
    node.set = current.set
  }
  return sets
}

/** Keeps `sets` sorted with the earliest last, where it is cheap to take. */
function insert<Item>(sets: Changeset<Item>[], set: Changeset<Item>): void {
  let [low, high] = [0, sets.length]
  while (low < high) {
    const middle = (low + high) >> 1
    if ((sets[middle] as Changeset<Item>).order > set.order) low = middle + 1
    else high = middle
  }
  sets.splice(low, 0, set)
}

/**
 * Groups the versions of files into commits: those with one label, each at most `window` seconds after
 * the last, with no other commit between. Commits go by time, but never against a file's version order,
 * since clocks and rebases lie.
 */
export function groupIntoCommits<Item extends Step>(files: Item[][], window: number): Item[][] {
  const sets = gather(link(files), window)
  const ready = sets.filter(({ waiting }) => waiting === 0).reverse()
  const isFree = ({ previous, done }: Node<Item>): boolean => !done && (previous?.done ?? true)
  const commits: Item[][] = []
  let unfinished = 0

  /** Where sets wait for each other, the earliest that can goes ahead in part. */
  function breakCycle(): Changeset<Item> | undefined {
    while (sets[unfinished]?.nodes.length === 0) unfinished++
    let at = unfinished
    while (sets[at]?.nodes.some(isFree) === false) at++
    return sets[at]
  }

  for (let set = ready.pop() ?? breakCycle(); set; set = ready.pop() ?? breakCycle()) {
    const free = set.nodes.filter(isFree)
    commits.push(free.map(({ item }) => item))
    for (const node of free) {
      node.done = true
      const later = node.next?.set
      if (later && --later.waiting === 0) insert(ready, later)
    }
    set.nodes = set.nodes.filter(({ done }) => !done)
  }
  return commits
}
