import { type Diagnostic, error, warning } from '../../../base/diagnostics/diagnostic.ts'
import { allNodes, type Element, isNode, type XmlNode } from '../model.ts'
import { homeOf, isContainer, isElement, isPool, KNOWN_TAGS, partsOf } from '../tags.ts'

/** Tags whose inside Sitepark's documentation leaves open. */
const OPEN_ENDED = new Set(['calendar', 'linktree'])

const HOLDS_RESOURCE = new Set(['template', 'user', 'role'])

function isStructural({ name }: XmlNode): boolean {
  return name === 'xip' || isElement(name)
}

/** `<resource>` also holds the fields of what is not an article, and `<role>` also grants one. */
function hasOtherMeaning({ name }: XmlNode, parent: XmlNode): boolean {
  if (name === 'resource') return isPool(parent.name) || HOLDS_RESOURCE.has(parent.name)
  return name === 'role' && parent.name === 'holder'
}

function remedyFor({ name }: XmlNode): string {
  if (name === 'xip') return 'Remove this tag and keep its content: <xip> can only be the root of a file.'
  return `Move it into <${homeOf(name) ?? 'xip'}>, or into a file of its own. In a text, write "<" as "&lt;".`
}

function misplaced(node: XmlNode, parent: string): Diagnostic {
  return error(
    'xip/misplaced-element',
    node.place,
    `<${node.name}> cannot be inside <${parent}>.`,
    remedyFor(node),
  )
}

/** Finds elements that are nested where the importer does not look for any. */
export function* checkNesting(element: Element): Generator<Diagnostic> {
  if (element.name === 'xip') yield misplaced(element, 'xip')
  for (const parent of [element, ...partsOf(element)]) {
    const known = KNOWN_TAGS.has(parent.name) && !OPEN_ENDED.has(parent.name)
    const children = parent.children.filter(isNode)
    const inside = isContainer(parent.name) ? children : children.flatMap((child) => allNodes(child))
    for (const node of inside.filter(isStructural)) {
      if (hasOtherMeaning(node, parent) || parent.name === 'xip') continue
      const anchored = node.name === 'xip' || node.attributes.anchor !== undefined
      if (isContainer(parent.name) || (anchored && known)) yield misplaced(node, parent.name)
      else if (anchored) {
        // The server may know what it means there.
        const outer = `${OPEN_ENDED.has(parent.name) ? '' : 'the unknown '}<${parent.name}>`
        const message = `<${node.name}> is inside ${outer}, so it is not checked and may not be imported.`
        yield warning('xip/misplaced-element', node.place, message, remedyFor(node))
      }
    }
  }
}
