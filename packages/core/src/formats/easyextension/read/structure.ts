import { type Diagnostic, error } from '../../../base/diagnostics/diagnostic.ts'
import { suggest } from '../../../base/diagnostics/near-miss.ts'
import type { XmlElement } from '../../../io/xml/element.ts'
import { POSITIONS } from '../model.ts'

interface Shape {
  /** Each is required. A list holds the values that it may have. */
  attributes?: Record<string, readonly string[] | 'text'>
  /** Its children's names, the pattern of those names with a space after each, and that pattern in words. */
  children?: { names: string[]; order: RegExp; inWords: string }
  holdsText?: boolean
}

/** The rules of schemas/easyExtension.dtd. A test holds the two together. */
const SHAPES: Record<string, Shape> = {
  extension: {
    attributes: {
      type: ['easyExtension'],
      version: ['1.0'],
      name: 'text',
      extversion: 'text',
      author: 'text',
    },
    children: {
      names: ['description', 'require', 'copy', 'file'],
      order: /^(description )?(require )*(copy |file )*$/,
      inWords: 'at most one <description>, then any <require>, then any <copy> and <file>',
    },
  },
  description: { holdsText: true },
  require: { attributes: { file: 'text', need: ['true', 'false'] } },
  copy: { attributes: { to: 'text' }, holdsText: true },
  file: {
    attributes: { name: 'text' },
    children: { names: ['search'], order: /^search /, inWords: 'at least one <search>' },
  },
  search: {
    attributes: { add: POSITIONS },
    children: {
      names: ['target', 'bullet'],
      order: /^target bullet $/,
      inWords: 'one <target>, then one <bullet>',
    },
  },
  target: { holdsText: true },
  bullet: { holdsText: true },
}

function problem(place: string, message: string, remedy: string): Diagnostic {
  return error('easyextension/structure', place, message, remedy)
}

function* checkAttributes({ name, attributes, place }: XmlElement, shape: Shape): Generator<Diagnostic> {
  const known = Object.keys(shape.attributes ?? {})
  for (const key of Object.keys(attributes).filter((one) => !known.includes(one))) {
    yield problem(place, `<${name}> cannot have the attribute "${key}".`, suggest(key, known))
  }
  for (const [key, allowed] of Object.entries(shape.attributes ?? {})) {
    const value = attributes[key]
    if (value === undefined) {
      const values = allowed === 'text' ? '…' : allowed.join('|')
      yield problem(place, `<${name}> lacks the attribute "${key}".`, `Add ${key}='${values}'.`)
    } else if (allowed !== 'text' && !allowed.includes(value)) {
      yield problem(place, `The "${key}" of <${name}> cannot be "${value}".`, suggest(value, allowed))
    }
  }
}

function* checkElement(element: XmlElement): Generator<Diagnostic> {
  const { name, children, text, place } = element
  const shape = SHAPES[name] ?? {}
  const names = shape.children?.names ?? []
  yield* checkAttributes(element, shape)

  if (!shape.holdsText && text.trim() !== '') {
    const message = `<${name}> cannot hold text, but has ${JSON.stringify(text.trim().slice(0, 40))}.`
    yield problem(place, message, 'Remove it, or make it a comment.')
  }
  for (const child of children) {
    if (names.includes(child.name)) {
      yield* checkElement(child)
      continue
    }
    const remedy = shape.holdsText
      ? `Put the text of <${name}> between <![CDATA[ and ]]>, or write "<" as "&lt;".`
      : suggest(child.name, names)
    yield problem(child.place, `<${name}> cannot hold the element <${child.name}>.`, remedy)
    if (shape.holdsText) break
  }
  const order = children.map((child) => `${child.name} `).join('')
  if (children.every((child) => names.includes(child.name)) && shape.children?.order.test(order) === false) {
    const message = `<${name}> must hold ${shape.children.inWords}.`
    yield problem(place, message, 'Add what is missing, and put its elements in that order.')
  }
}

/** Everything that the DTD would object to. */
export function checkStructure(root: XmlElement): Diagnostic[] {
  if (root.name === 'extension') return [...checkElement(root)]
  return [problem(root.place, `The root element is <${root.name}>.`, 'It must be <extension>.')]
}
