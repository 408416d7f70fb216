import {
  allNodes,
  type Element,
  isBlank,
  isNode,
  isNote,
  type Note,
  type XmlChild,
  type XmlNode,
} from '../model.ts'
import { isMember, isPool } from '../tags.ts'

type Namespaces = Record<string, string>

export interface Split {
  elements: Element[]
  /** The attributes of `<xip>`, and whatever belongs to no element. */
  attributes: Record<string, string>
  leftover: XmlChild[]
}

function inScope(outer: Namespaces, { attributes }: XmlNode): Namespaces {
  const own = Object.entries(attributes).filter(([key]) => /^xmlns(:|$)/.test(key))
  return own.length === 0 ? outer : { ...outer, ...Object.fromEntries(own) }
}

/** An element may move to a file of its own, so it takes along the namespaces that it uses. */
function declareNamespaces(element: XmlNode, scope: Namespaces): void {
  for (const [key, uri] of Object.entries(scope)) {
    const prefix = `${key.slice('xmlns:'.length)}:`
    const uses = ({ name, attributes }: XmlNode): boolean =>
      [name, ...Object.keys(attributes)].some((one) => one.startsWith(prefix))
    if (key === 'xmlns' || allNodes(element).some(uses)) element.attributes[key] ??= uri
  }
}

/** A tag whose elements are being taken out. */
interface Holder {
  node: XmlNode
  children: Iterator<XmlChild>
  /** The anchor of the pool that its members are in. */
  pool?: string
  scope: Namespaces
  /** The children that are not elements. */
  kept: XmlChild[]
  notes: Note[]
}

/** Moves the elements in `root` to `elements`, and returns the rest. It does not recurse: pools nest to any depth. */
function takeElements(
  root: XmlNode,
  pool: string | undefined,
  document: string,
  elements: Element[],
): XmlChild[] {
  const stack: Holder[] = []
  function enter(node: XmlNode, within: string | undefined, outer: Namespaces): XmlChild[] {
    const kept: XmlChild[] = []
    stack.push({
      node,
      children: node.children.values(),
      pool: within,
      scope: inScope(outer, node),
      kept,
      notes: [],
    })
    return kept
  }

  const leftover = enter(root, pool, {})
  for (let holder = stack.at(-1); holder; holder = stack.at(-1)) {
    const { node, scope, kept, notes } = holder
    const next = holder.children.next()
    const child: XmlChild = next.value
    if (next.done) {
      for (const note of notes) kept.push(note)
      stack.pop()
      if (node !== root) declareNamespaces(node, scope)
    } else if (isNote(child)) {
      notes.push(child)
    } else if (isNode(child) && (isMember(child) || !isPool(node.name))) {
      const element = {
        ...child,
        pool: isMember(child) ? holder.pool : undefined,
        notes: notes.splice(0),
        document,
      }
      elements.push(element)
      if (isPool(child.name)) element.children = enter(element, child.attributes.anchor ?? '', scope)
      else declareNamespaces(element, scope)
    } else if (!isBlank(child)) {
      for (const note of notes.splice(0)) kept.push(note)
      kept.push(typeof child === 'string' ? child.trim() : child)
    }
  }
  return leftover
}

/** Takes a document apart into its elements, in their order. `pool` is that of the folder that it lies in. */
export function splitDocument(top: XmlNode, document: string, pool: string | undefined): Split {
  const elements: Element[] = []
  const root = top.children.find(isNode) as XmlNode
  if (root.name !== 'xip')
    return { elements, attributes: {}, leftover: takeElements(top, pool, document, elements) }
  const leftover = [...top.children.filter(isNote), ...takeElements(root, pool, document, elements)]
  return { elements, attributes: root.attributes, leftover }
}
