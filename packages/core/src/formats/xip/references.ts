import type { Element, XmlNode } from './model.ts'
import { isAnchored, isElement, LINKS, partsOf } from './tags.ts'

/** One use of an anchor that must exist by the time its element is imported. */
export interface Reference {
  anchor: string
  /** What the anchor is used as: `parent`, `template`, or the tag that holds it. */
  as: string
  node: XmlNode
}

const REFERRING = new Set([...LINKS, 'text', 'publication-state', 'publisher', 'holder', 'role'])

/** The attribute that names an element's pool. */
export function parentKey({ name }: XmlNode): 'pool' | 'parent' {
  return name === 'permissions' ? 'pool' : 'parent'
}

/** The anchor of the pool that an element ends up in. Where it lies wins over what it says. */
export function parentOf(element: Element): string | undefined {
  return element.pool ?? element.attributes[parentKey(element)]
}

export function referencesOf(element: Element): Reference[] {
  const uses = [
    { anchor: parentOf(element), as: 'parent', node: element },
    { anchor: element.attributes.template, as: 'template', node: element },
    ...partsOf(element)
      .filter(({ name }) => REFERRING.has(name))
      .map((node) => ({ anchor: node.attributes.anchor, as: node.name, node })),
  ]
  return (isElement(element.name) ? uses : uses.slice(0, 1)).filter(
    (use): use is Reference => use.anchor !== undefined,
  )
}

/** The first element with each anchor. */
export function byAnchor(elements: readonly Element[]): Map<string, Element> {
  const index = new Map<string, Element>()
  for (const element of elements) {
    const { anchor } = element.attributes
    if (anchor !== undefined && isAnchored(element.name) && !index.has(anchor)) index.set(anchor, element)
  }
  return index
}

/** The references to an element that is imported only after the one that makes them. */
export function lateReferences(elements: readonly Element[]): (Reference & { target: Element })[] {
  const pending = byAnchor(elements)
  return elements.flatMap((element) => {
    const { anchor = '' } = element.attributes
    if (pending.get(anchor) === element) pending.delete(anchor)
    return referencesOf(element).flatMap((reference) => {
      const target = pending.get(reference.anchor)
      return target ? { ...reference, target } : []
    })
  })
}

/** The anchors that the server must already have, sorted, each with what it is used as. */
export function requiredAnchors(elements: readonly Element[]): { anchor: string; as: string[] }[] {
  const own = new Set(elements.map(({ attributes }) => attributes.anchor))
  const uses = new Map<string, Set<string>>()
  for (const { anchor, as } of elements.flatMap(referencesOf)) {
    if (anchor !== '' && !own.has(anchor)) uses.set(anchor, (uses.get(anchor) ?? new Set<string>()).add(as))
  }
  return [...uses.keys()].sort().map((anchor) => ({ anchor, as: [...(uses.get(anchor) ?? [])].sort() }))
}
