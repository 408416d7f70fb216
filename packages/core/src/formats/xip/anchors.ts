import { hash } from 'node:crypto'

const MAX_READABLE = 120

/** Paths whose anchor shows all of them. Capitals are out, since a database may not tell them apart. */
const PLAIN = /^(?!.*--)[a-z0-9./-]+$/

/** Why a text cannot be an anchor, as the end of a sentence that starts "The anchor …". */
export function anchorError(anchor: string): string | undefined {
  if (anchor === '') return 'is empty'
  if (/^\d+$/.test(anchor)) return 'is all digits, which the server takes for an id'
  const [invalid] = /[^\p{L}\d_.-]/u.exec(anchor) ?? []
  return invalid && `holds ${JSON.stringify(invalid)}`
}

/** A reference may name the module that owns the anchor, as `is5:` does. */
export function referenceError(reference: string): string | undefined {
  return anchorError(reference.replace(/^[\w.-]+:/, ''))
}

/** Letters without their accents. */
export function unaccented(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').replaceAll('ß', 'ss')
}

/**
 * Text with its accents composed, however the file system stores them. A single character that Unicode
 * would replace, such as the ohm sign, is kept: it is not decomposed, and its anchor must not change.
 */
export function composed(text: string): string {
  if (text.normalize() === text) return text
  let [done, run] = ['', '']
  for (const character of text) {
    if (character.normalize() === character) run += character
    else [done, run] = [done + run.normalize() + character, '']
  }
  return done + run.normalize()
}

/**
 * A path as the end of an anchor. It depends on nothing but the path, and no two paths share one:
 * a plain path can be read back from it, and any other gets `--` and a hash, which no plain one has.
 */
export function anchorPart(given: string): string {
  const path = composed(given)
  const spell = (text: string): string => text.replaceAll('.', '_').replaceAll('/', '.')
  if (path.length <= MAX_READABLE && PLAIN.test(path)) return spell(path)
  const readable = unaccented(path)
    .toLowerCase()
    .replace(/[^a-z0-9./]+/g, '-')
  return `${spell(readable).slice(-MAX_READABLE)}--${hash('sha256', path).slice(0, 10)}`
}

/** Leaves a value alone if an anchor can hold it as it is. */
export function anchorText(text: string): string {
  return /^[\w.-]*$/.test(text) ? text : anchorPart(text)
}
