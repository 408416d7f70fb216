import { error } from '../../../base/diagnostics/diagnostic.ts'
import type { XmlChild, XmlNode } from '../model.ts'
import type { XipField, XipFields, XipTime, XipValue, XipXml } from '../options.ts'
import { LINKS } from '../tags.ts'
import {
  type Attributes,
  createNode,
  fill,
  fillAnchor,
  projectFile,
  readText,
  type Scope,
  withPayload,
} from './scope.ts'

export function milliseconds(time: XipTime): number {
  return new Date(time).getTime()
}

/** In plain digits, where `String` would write 1e-7 or 1e+21. */
function decimal(value: number): string {
  if (!String(value).includes('e')) return String(value)
  return value.toLocaleString('en', { useGrouping: false, maximumSignificantDigits: 21 })
}

function toField<Extra>(value: XipValue<Extra>): XipField<Extra> {
  if (value instanceof Date) return { type: 'date', value }
  if (typeof value === 'number') return { type: 'number', value }
  return typeof value === 'object' ? value : { type: 'text', value }
}

function rawXml(children: (XipXml | string)[] = [], place: string, scope: Scope): XmlChild[] {
  return children.map((child) =>
    typeof child === 'string'
      ? child
      : createNode(child.tag, child.attributes ?? {}, rawXml(child.children, place, scope), place, scope),
  )
}

function withoutUndefined<Given extends object>(given: Given): Given {
  return Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined)) as Given
}

async function fieldNode<Extra>(
  name: string,
  given: XipField<Extra>,
  place: string,
  scope: Scope,
): Promise<XmlNode> {
  const field = withoutUndefined(given)
  const { type, locale, attributes } = field
  const node = (children: XmlChild[], own: Attributes = {}): XmlNode =>
    createNode(type, { name, locale, ...own, ...attributes }, children, place, scope)

  if (type === 'text' || LINKS.has(type)) {
    const choices = type === 'text' ? ['value', 'file', 'anchor', 'path'] : ['anchor', 'path']
    if (choices.filter((key) => key in field).length !== 1) {
      const remedy = `Give exactly one of: ${choices.join(', ')}.`
      scope.context.report(error('config/invalid', place, `It is unclear what this ${type} holds.`, remedy))
      return node([])
    }
  }
  if ('anchor' in field) return node([], { anchor: fillAnchor(field.anchor, `${place}.anchor`, scope) })
  if ('path' in field) {
    return node([], { anchor: scope.anchorOf(fill(field.path, `${place}.path`, scope), `${place}.path`) })
  }
  if ('file' in field) {
    const file = projectFile(field.file, `${place}.file`, scope)
    if (field.type === 'text') return node([await readText(file, `${place}.file`, scope)])
    const filename = field.filename ? fill(field.filename, `${place}.filename`, scope) : file.path
    return withPayload(node([], { filename }), file)
  }
  switch (field.type) {
    case 'query':
      return node([field.value])
    case 'number':
      return node([decimal(field.value)])
    case 'date':
      return node([String(milliseconds(field.value))])
    case 'calendar':
    case 'linktree':
      return node(rawXml(field.children, place, scope))
    case 'list': {
      const items: XmlNode[] = []
      for (const [index, item] of field.items.entries()) {
        const at = `${place}.items[${index}]`
        items.push(createNode('item', {}, await fieldNodes(item, at, scope), at, scope))
      }
      return node(items)
    }
    default:
      return node([fill(field.value, place, scope)])
  }
}

export async function fieldNodes<Extra>(
  fields: XipFields<Extra> | undefined,
  place: string,
  scope: Scope,
): Promise<XmlNode[]> {
  const nodes: XmlNode[] = []
  for (const [name, given] of Object.entries(fields ?? {})) {
    const many = Array.isArray(given)
    for (const [index, value] of (many ? given : [given]).entries()) {
      nodes.push(await fieldNode(name, toField(value), `${place}.${name}${many ? `[${index}]` : ''}`, scope))
    }
  }
  return nodes
}

/** Articles hold their fields themselves. Everything else holds them in a `<resource>`. */
export function heldBy(kind: string, fields: XmlNode[], place: string, scope: Scope): XmlNode[] {
  if (fields.length === 0 || ['article', 'resource', 'media'].includes(kind)) return fields
  return [createNode('resource', {}, fields, place, scope)]
}

export function publicationNodes(
  states: Record<string, number> | undefined,
  place: string,
  scope: Scope,
): XmlNode[] {
  return Object.entries(states ?? {}).map(([anchor, status]) =>
    createNode('publication-state', { anchor, status }, [], place, scope),
  )
}
