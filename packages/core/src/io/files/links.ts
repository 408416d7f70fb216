import type { Entry } from '../../base/entry.ts'

/** Where a link ends up: at one of the entries, at a path that is not there, outside them all, or nowhere. */
export type LinkEnd = 'found' | 'missing' | 'outside' | 'loop'

/** As many links as Linux follows in one path. */
const MAX_HOPS = 40

/** One part of a path, in the tree of all entries. */
interface Node {
  parent?: Node
  children?: Map<string, Node>
  target?: string
  /** Where its target leads, once that is known. */
  end?: End
}

/** A place `beyond` folders below a node, reached through `hops` links. */
type End = { node: Node; beyond: number; hops: number } | 'outside' | 'loop'

function treeOf(entries: readonly Entry[]): Node {
  const root: Node = {}
  for (const entry of entries) {
    let node = root
    for (const part of entry.path.split('/')) {
      node.children ??= new Map()
      const child = node.children.get(part) ?? { parent: node }
      node.children.set(part, child)
      node = child
    }
    if (entry.kind === 'link') node.target = entry.target
  }
  return root
}

/** Goes along a path. It yields each link that has not been followed yet, and goes on once that has an end. */
function* go(from: Node, parts: string[]): Generator<Node, End> {
  let [node, beyond, hops] = [from, 0, 0]
  for (const part of parts) {
    if (part === '' || part === '.') continue
    const child = beyond === 0 ? node.children?.get(part) : undefined
    if (part === '..') {
      if (beyond > 0) beyond--
      else if (node.parent) node = node.parent
      else return 'outside'
    } else if (!child) beyond++
    else if (child.target === undefined) node = child
    else {
      if (/^([/\\]|[a-z]:)/i.test(child.target)) return 'outside'
      if (!child.end) yield child
      const end = child.end as End
      if (typeof end === 'string') return end
      ;({ node, beyond } = end)
      hops += end.hops + 1
    }
  }
  return { node, beyond, hops }
}

/**
 * Returns a function that follows the link at a path as a file system would, through other links too:
 * `a -> .` and `b -> a/..` each look harmless alone. Each link is followed once, and without recursion,
 * since an untrusted package may chain a million.
 */
export function linkFollower(entries: readonly Entry[]): (path: string) => LinkEnd {
  const root = treeOf(entries)

  return (path) => {
    const asked: Node = {}
    const pending = [{ link: asked, way: go(root, path.split('/')) }]
    for (let top = pending.at(-1); top; top = pending.at(-1)) {
      // So it stays for any way that comes back to it.
      top.link.end = 'loop'
      const step = top.way.next()
      if (step.done) {
        top.link.end = step.value
        pending.pop()
      } else {
        const { parent = root, target = '' } = step.value
        pending.push({ link: step.value, way: go(parent, target.split(/[/\\]/)) })
      }
    }
    const end = asked.end as End
    if (typeof end === 'string') return end
    return end.hops > MAX_HOPS ? 'loop' : end.beyond > 0 ? 'missing' : 'found'
  }
}
