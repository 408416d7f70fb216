import { count, formatSize } from '../../base/text/amounts.ts'
import { allNodes, type Element, isNode, textOf, type Xip, type XmlNode } from './model.ts'
import { parentOf, requiredAnchors } from './references.ts'
import { isPool } from './tags.ts'
import { type Branch, poolTree } from './tree.ts'

function binariesOf(element: Element): { filename?: string; size: number }[] {
  return allNodes(element).flatMap(({ attributes: { filename }, payload }) =>
    payload ? { filename, size: payload.size } : [],
  )
}

/** This output ends up in logs. */
const PASSWORD = /passw/i
const HIDDEN = '(hidden)'

function attributesOf({ attributes }: XmlNode): Record<string, string> {
  return Object.fromEntries(
    Object.entries(attributes).map(([key, value]) => [key, PASSWORD.test(key) ? HIDDEN : value]),
  )
}

/** Every tag in an element, in order. It is a flat list, since JSON cannot nest as deep as XML may. */
function contentOf(
  element: Element,
): { tag: string; depth: number; attributes: Record<string, string>; text?: string }[] {
  const depths = new Map<XmlNode, number>()
  return allNodes(element).flatMap((node) => {
    const depth = depths.get(node) ?? 0
    for (const child of node.children.filter(isNode)) depths.set(child, depth + 1)
    if (node === element) return []
    const text = PASSWORD.test(`${node.name} ${node.attributes.name}`) ? HIDDEN : textOf(node)
    return { tag: node.name, depth, attributes: attributesOf(node), ...(text && { text }) }
  })
}

function label(element: Element): string {
  const { anchor, name = element.attributes.login } = element.attributes
  const sizes = binariesOf(element).map(({ size }) => formatSize(size))
  return [element.name, anchor, name && JSON.stringify(name), sizes.join(' + ')].filter(Boolean).join('  ')
}

function draw(branches: Branch[], indent: string): string[] {
  return branches.flatMap(({ element, members }, index) => {
    const [twig, below] = index === branches.length - 1 ? ['└─ ', '   '] : ['├─ ', '│  ']
    return [indent + twig + label(element), ...draw(members, indent + below)]
  })
}

/** One tree for each pool on the server that the package adds to. */
function drawTrees(elements: Element[]): string[] {
  const { roots, rest } = poolTree(elements)
  const groups = new Map<string, Branch[]>()
  for (const branch of [...roots, ...rest.map((element) => ({ element, members: [] }))]) {
    const parent = parentOf(branch.element) || '(no parent)'
    if (!groups.get(parent)?.push(branch)) groups.set(parent, [branch])
  }
  return [...groups].flatMap(([parent, branches]) => [parent, ...draw(branches, '')])
}

export function describeXip({ elements }: Xip): { lines: string[]; manifest: unknown } {
  const requires = requiredAnchors(elements)
  const pools = elements.filter(({ name }) => isPool(name)).length
  const needs = requires.map(({ anchor, as }) => `  ${anchor}  (${as.join(', ')})`)
  return {
    lines: [
      `${count(pools, 'pool')} and ${count(elements.length - pools, 'other element')}:`,
      ...drawTrees(elements),
      ...(needs.length > 0 ? ['', 'The server must already have:', ...needs] : []),
    ],
    manifest: {
      elements: elements.map((element) => ({
        kind: element.name,
        anchor: element.attributes.anchor,
        name: element.attributes.name,
        parent: parentOf(element),
        template: element.attributes.template,
        attributes: attributesOf(element),
        content: contentOf(element),
        binaries: binariesOf(element),
        place: element.place,
      })),
      requires,
    },
  }
}
