/** Tells what an item would have in common with its counterpart, or nothing if this way does not apply to it. */
export interface PairRule<Item> {
  key(item: Item): string | undefined
  accepts?(old: Item, next: Item): boolean
}

export interface Pairing<Item> {
  pairs: [old: Item, next: Item][]
  removed: Item[]
  added: Item[]
}

/** The items by key, with `null` for a key that several have. */
function byKey<Item>(items: Set<Item>, rule: PairRule<Item>): Map<string, { item: Item } | null> {
  const found = new Map<string, { item: Item } | null>()
  for (const item of items) {
    const key = rule.key(item)
    if (key !== undefined) found.set(key, found.has(key) ? null : { item })
  }
  return found
}

/** Pairs items by each rule in turn, but only where just one on either side fits. */
export function pairUp<Item>(old: Item[], next: Item[], rules: PairRule<Item>[]): Pairing<Item> {
  const [removed, added] = [new Set(old), new Set(next)]
  const pairs: [Item, Item][] = []
  for (const rule of rules) {
    const candidates = byKey(added, rule)
    for (const [key, before] of byKey(removed, rule)) {
      const after = candidates.get(key)
      if (!before || !after || rule.accepts?.(before.item, after.item) === false) continue
      pairs.push([before.item, after.item])
      removed.delete(before.item)
      added.delete(after.item)
    }
  }
  return { pairs, removed: [...removed], added: [...added] }
}
