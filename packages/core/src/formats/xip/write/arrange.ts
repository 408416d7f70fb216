import type { Element } from '../model.ts'
import { byAnchor, parentKey, parentOf, referencesOf } from '../references.ts'
import { isPool } from '../tags.ts'
import { type Branch, poolTree } from '../tree.ts'
import { inDependencyOrder } from './dependency-order.ts'

/** Elements in an order that every form can have, with each after what it refers to wherever that can be. */
export interface Arrangement {
  /** In each pool its permissions come first and its pools last, as they do in a folder. */
  roots: Branch[]
  /** Elements that would come too early in their pool. They follow all the others, and name their parent. */
  deferred: Element[]
}

type Needs = (element: Element) => Element[]

/** Each round's result is valid, so stopping early costs only tidiness. */
const MAX_ROUNDS = 8

function stageOf({ element }: Branch, inPool: boolean): number {
  if (isPool(element.name)) return 2
  return element.name === 'permissions' && inPool ? 0 : 1
}

/** For each branch, the siblings that hold something which it or its members need. */
function siblingNeeds(roots: Branch[], needsOf: Needs): Map<Branch, Set<Branch>> {
  const trails = new Map<Element, Branch[]>()
  function mark(branches: Branch[], above: Branch[]): void {
    for (const branch of branches) {
      const trail = [...above, branch]
      trails.set(branch.element, trail)
      mark(branch.members, trail)
    }
  }
  mark(roots, [])

  const needs = new Map<Branch, Set<Branch>>()
  for (const [element, trail] of trails) {
    for (const target of needsOf(element)) {
      const other = trails.get(target) ?? []
      const fork = trail.findIndex((branch, depth) => branch !== other[depth])
      const [from, to] = [trail[fork], other[fork]]
      if (from && to) needs.set(from, (needs.get(from) ?? new Set<Branch>()).add(to))
    }
  }
  return needs
}

function sortSiblings(branches: Branch[], needs: Map<Branch, Set<Branch>>, inPool: boolean): Branch[] {
  if (branches.length === 0) return branches
  return [0, 1, 2]
    .flatMap((stage) => {
      const peers = branches.filter((branch) => stageOf(branch, inPool) === stage)
      return inDependencyOrder(peers, (branch) => needs.get(branch) ?? []).flat()
    })
    .map(({ element, members }) => ({ element, members: sortSiblings(members, needs, true) }))
}

function flatten(branches: Branch[]): Element[] {
  return branches.flatMap(({ element, members }) => [element, ...flatten(members)])
}

function without(branches: Branch[], gone: Set<Element>): Branch[] {
  return branches
    .filter(({ element }) => !gone.has(element))
    .map(({ element, members }) => ({ element, members: without(members, gone) }))
}

function arrangeOnce(elements: readonly Element[], later: ReadonlySet<string>): Arrangement {
  const index = byAnchor(elements)
  const anchors = new Map(elements.map((one) => [one, referencesOf(one).map(({ anchor }) => anchor)]))
  const needsOf: Needs = (element) =>
    (anchors.get(element) ?? []).flatMap((anchor) => index.get(anchor) ?? [])

  const tree = poolTree(elements)
  const roots = sortSiblings(tree.roots, siblingNeeds(tree.roots, needsOf), false)
  const sequence = [...flatten(roots), ...tree.rest]
  const position = new Map(sequence.map((element, at) => [element, at]))
  const at = (element: Element): number => position.get(element) ?? 0

  // Within a group whose members need each other no order would do, so none is moved for another's sake.
  const deferred = new Set<Element>()
  const unplaced = new Set(tree.rest)
  for (const group of inDependencyOrder(sequence, needsOf)) {
    const members = new Set(group)
    for (const element of group) {
      const isLate = (target: Element): boolean =>
        deferred.has(target) || (at(target) > at(element) && !members.has(target))
      const waits = anchors.get(element)?.some((anchor) => later.has(anchor))
      if (waits || unplaced.has(element) || needsOf(element).some(isLate)) deferred.add(element)
    }
  }
  return { roots: without(roots, deferred), deferred: [...deferred] }
}

/**
 * `later` has the anchors of elements that will lie between the roots and the deferred ones.
 *
 * Deferring an element changes the order, in which another may no longer need deferring. So this goes on
 * until nothing moves, and converting the result again gives the same files.
 */
export function arrangeElements(
  elements: readonly Element[],
  later: ReadonlySet<string> = new Set(),
): Arrangement {
  let order = elements
  for (let round = 1; ; round++) {
    const arranged = arrangeOnce(order, later)
    const next = [...flatten(arranged.roots), ...arranged.deferred]
    const settled = arranged.deferred.length === 0 || next.every((element, at) => element === order[at])
    if (settled || round === MAX_ROUNDS) return arranged
    order = next
  }
}

/** An element as it must be written outside its pool's tag or folder. */
function withExplicitParent(element: Element): Element {
  const parent = parentOf(element)
  if (element.pool === undefined || parent === undefined) return element
  return { ...element, pool: undefined, attributes: { ...element.attributes, [parentKey(element)]: parent } }
}

/** An element as it is when written inside a pool's tag or folder. */
export function placedIn(element: Element, pool: Element | undefined): Element {
  return pool ? { ...element, pool: pool.attributes.anchor } : withExplicitParent(element)
}
