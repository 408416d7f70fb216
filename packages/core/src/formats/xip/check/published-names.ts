import { type Diagnostic, notice, warning } from '../../../base/diagnostics/diagnostic.ts'
import { type Element, isNode } from '../model.ts'
import { parentOf } from '../references.ts'
import { BINARIES } from '../tags.ts'

interface Published {
  element: Element
  /** The name of its file or directory. */
  name: string
  /** A template on the server, which adds an extension that is not known here. */
  template?: string
}

function publishedAs(element: Element, index: Map<string, Element>): Published {
  const { directory = '', filename = '', name = '', template } = element.attributes
  if (element.name === 'articlepool') return { element, name: directory.replace(/^\/+|\/+$/g, '') }
  if (element.name === 'media') {
    const binary = element.children.filter(isNode).find((child) => BINARIES.has(child.name))
    // If its binary has no name, the medium's own is all that the server can go by.
    const own = filename || (/\.[a-z]\w{1,4}$/i.test(name) ? name : '')
    return { element, name: binary ? (binary.attributes.filename ?? own) : '' }
  }
  if (element.name !== 'article' || filename === '') return { element, name: '' }
  const suffix = index.get(template ?? '')?.attributes.suffix?.replace(/^\./, '')
  if (suffix === undefined) return { element, name: filename, template }
  return { element, name: suffix ? `${filename}.${suffix}` : filename }
}

/** Finds two members of a pool that would be published under one name. */
export function* checkPublishedNames(
  elements: Element[],
  index: Map<string, Element>,
): Generator<Diagnostic> {
  const seen = new Map<string, Published[]>()
  for (const element of elements) {
    const published = publishedAs(element, index)
    const { name, template } = published
    const pool = parentOf(element)
    // Reported already: a pool without an anchor, and an anchor that is used twice.
    if (name === '' || pool === '' || index.get(element.attributes.anchor ?? '') !== element) continue
    const key = `${pool}\0${name.normalize()}`
    const earlier = seen.get(key) ?? []
    const same = earlier.find((other) => other.template === template)
    const other = (same ?? earlier.find((one) => one.element.name === element.name))?.element
    if (!same) seen.set(key, [...earlier, published])
    if (!other) continue

    const [what, option] =
      element.name === 'articlepool' ? ['directory', 'directory'] : ['file name', 'filename']
    const cause = `The ${what} "${name}" is also that of ${other.place}, in the same pool`
    const remedy = `Give one of them another \`${option}\`, or another pool.`
    yield same
      ? warning(
          'xip/duplicate-filename',
          element.place,
          `${cause}, so both are published in one place.`,
          remedy,
        )
      : notice(
          'xip/duplicate-filename',
          element.place,
          `${cause}. They clash if their templates have one suffix.`,
          remedy,
        )
  }
}
