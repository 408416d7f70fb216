import type { Element } from './model.ts'
import { byAnchor, parentOf } from './references.ts'
import { isMember, isPool } from './tags.ts'

export interface Branch {
  element: Element
  members: Branch[]
}

export interface Tree {
  roots: Branch[]
  /** Elements whose parents form a cycle or nest too deep, in their given order. */
  rest: Element[]
}

/** Keeps a folder's path within what file systems allow, and XML within what parsers allow. */
const MAX_NESTING = 32

/** Puts each element in its pool, if the package has that pool. Siblings keep their order. */
export function poolTree(elements: readonly Element[]): Tree {
  const index = byAnchor(elements)
  const members = new Map<Element | undefined, Element[]>()
  for (const element of elements) {
    const parent = parentOf(element)
    const found = parent !== undefined && isMember(element) ? index.get(parent) : undefined
    const pool = found && isPool(found.name) ? found : undefined
    if (!members.get(pool)?.push(element)) members.set(pool, [element])
  }

  const rest = new Set(elements)
  function grow(pool: Element | undefined, depth: number): Branch[] {
    return (depth > MAX_NESTING ? [] : (members.get(pool) ?? [])).map((element) => {
      rest.delete(element)
      return { element, members: grow(element, depth + 1) }
    })
  }
  return { roots: grow(undefined, 0), rest: [...rest] }
}
