import { error, type Report, warning } from '../../../base/diagnostics/diagnostic.ts'
import { closestMatch } from '../../../base/diagnostics/near-miss.ts'
import type { XmlElement } from '../../../io/xml/element.ts'
import type { Release } from '../model.ts'

const FIELDS = ['name', 'summary', 'replaces', 'description', 'labels']

function remedyFor(name: string, known: string[]): string {
  if (known.length === 0) return 'Write "<" as "&lt;", or put the text in <![CDATA[ … ]]>.'
  if (name === 'label' && known === FIELDS) return 'Put it inside <labels>.'
  if (name === 'files' && known[0] === 'file') return 'Put each <file> directly in <manifest>.'
  const near = closestMatch(name, known)
  return near ? `Did you mean <${near}>?` : `Use only ${known.map((one) => `<${one}>`).join(', ')} here.`
}

/** The children that the server reads. It skips all others without a word. */
function childrenOf(parent: XmlElement, known: string[], report: Report): XmlElement[] {
  for (const { name, place } of parent.children) {
    if (name === 'tags' && known === FIELDS) {
      const message =
        "The server's DTD says <tags>, but it reads only <labels>, so these labels would be lost."
      report(error('indefero/tags', place, message, 'Write <labels>, with a <label> for each.'))
    } else if (!known.includes(name)) {
      const message = `The server ignores <${name}> in <${parent.name}>, and all that it holds.`
      report(warning('indefero/ignored', place, message, remedyFor(name, known)))
    }
  }
  return parent.children.filter(({ name }) => known.includes(name))
}

function textOf(element: XmlElement, report: Report): string {
  childrenOf(element, [], report)
  return element.text
}

function parseLabels(labels: XmlElement, report: Report): string[] {
  if (labels.text.trim() !== '') {
    const message = 'The server ignores text that stands directly in <labels>.'
    report(warning('indefero/ignored', labels.place, message, 'Put each label in a <label>.'))
  }
  return childrenOf(labels, ['label'], report).map((label) => textOf(label, report))
}

function parseFile(file: XmlElement, report: Report): Release['downloads'][number] {
  const fields = new Map<string, XmlElement>()
  for (const child of childrenOf(file, FIELDS, report)) {
    const message = `The server reads only the first <${child.name}> of a file.`
    if (fields.has(child.name))
      report(warning('indefero/ignored', child.place, message, 'Merge them, or remove one.'))
    else fields.set(child.name, child)
  }
  for (const name of Object.keys(file.attributes).filter((one) => FIELDS.includes(one))) {
    const message = `The server ignores the attribute "${name}".`
    report(warning('indefero/ignored', file.place, message, `Write it as an element: <${name}>…</${name}>.`))
  }
  const text = (name: string): string => {
    const field = fields.get(name)
    return field ? textOf(field, report) : ''
  }
  const labels = fields.get('labels')
  return {
    name: text('name'),
    summary: text('summary'),
    replaces: text('replaces') || undefined,
    description: text('description') || undefined,
    labels: labels ? parseLabels(labels, report) : [],
    place: file.place,
  }
}

/** The downloads as the server would take them from a manifest, with a word on all that it would lose. */
export function parseManifest(root: XmlElement, report: Report): Release['downloads'] {
  if (root.name !== 'manifest') {
    const message = `The outermost element is <${root.name}>, where the format has <manifest>.`
    report(warning('indefero/root', root.place, message, 'Put each <file> directly in <manifest>.'))
  }
  return childrenOf(root, ['file'], report).map((file) => parseFile(file, report))
}
