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
import { isMember, isPool } from '../vocabulary.ts'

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
function declareNamespaces(element: Element, scope: Namespaces): void {
  for (const [key, uri] of Object.entries(scope)) {
    const prefix = `${key.slice('xmlns:'.length)}:`
    const uses = ({ name, attributes }: XmlNode): boolean =>
      [name, ...Object.keys(attributes)].some((one) => one.startsWith(prefix))
    if (key === 'xmlns' || allNodes(element).some(uses)) element.attributes[key] ??= uri
  }
}

/** Takes a document apart into its elements, in their order. `pool` is that of the folder that it lies in. */
export function splitDocument(top: XmlNode, document: string, pool: string | undefined): Split {
  const elements: Element[] = []

  /** Returns the children that are not elements. */
  function takeElements(parent: XmlNode, within: string | undefined, outer: Namespaces): XmlChild[] {
    const scope = inScope(outer, parent)
    const kept: XmlChild[] = []
    let notes: Note[] = []
    for (const child of parent.children.filter((one) => !isBlank(one))) {
      if (isNote(child)) {
        notes.push(child)
        continue
      }
      if (isNode(child) && (isMember(child) || !isPool(parent.name))) {
        const element = { ...child, pool: isMember(child) ? within : undefined, notes, document }
        elements.push(element)
        if (isPool(child.name)) element.children = takeElements(child, child.attributes.anchor ?? '', scope)
        declareNamespaces(element, scope)
      } else {
        kept.push(...notes, typeof child === 'string' ? child.trim() : child)
      }
      notes = []
    }
    return kept.concat(notes)
  }

  const root = top.children.find(isNode) as XmlNode
  if (root.name !== 'xip') return { elements, attributes: {}, leftover: takeElements(top, pool, {}) }
  const leftover = [...top.children.filter(isNote), ...takeElements(root, pool, {})]
  return { elements, attributes: root.attributes, leftover }
}
