interface Visit<Item> {
  item: Item
  /** How many were visited before it. */
  number: number
  /** The lowest number that it is known to lead back to. */
  low: number
  needs: Iterator<Item>
  done: boolean
}

/**
 * Sorts items after those that they need, and otherwise keeps their order. Items that need each other
 * come as one group. This is Tarjan's algorithm, without recursion, since a chain of links can be long.
 */
export function inDependencyOrder<Item>(
  items: readonly Item[],
  needsOf: (item: Item) => Iterable<Item>,
): Item[][] {
  const position = new Map(items.map((item, index) => [item, index]))
  const byPosition = (a: Item, b: Item): number => (position.get(a) ?? 0) - (position.get(b) ?? 0)
  const visits = new Map<Item, Visit<Item>>()
  const [path, open]: [Visit<Item>[], Visit<Item>[]] = [[], []]
  const groups: Item[][] = []

  function enter(item: Item): void {
    const needs = [...needsOf(item)].filter((one) => position.has(one)).values()
    const visit = { item, number: visits.size, low: visits.size, needs, done: false }
    visits.set(item, visit)
    path.push(visit)
    open.push(visit)
  }

  function leave(visit: Visit<Item>): void {
    path.pop()
    const caller = path.at(-1)
    if (caller) caller.low = Math.min(caller.low, visit.low)
    if (visit.low < visit.number) return
    const group = open.splice(open.lastIndexOf(visit))
    for (const member of group) member.done = true
    groups.push(group.map(({ item }) => item).sort(byPosition))
  }

  for (const item of items) {
    if (!visits.has(item)) enter(item)
    for (let visit = path.at(-1); visit; visit = path.at(-1)) {
      const next = visit.needs.next()
      const seen = next.done ? undefined : visits.get(next.value)
      if (next.done) leave(visit)
      else if (!seen) enter(next.value)
      else if (!seen.done) visit.low = Math.min(visit.low, seen.number)
    }
  }
  return groups
}
