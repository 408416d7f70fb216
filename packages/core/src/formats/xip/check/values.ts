import { type Diagnostic, warning } from '../../../base/diagnostics/diagnostic.ts'
import { type Element, textOf, type XmlNode } from '../model.ts'
import { BINARIES, FIELDS, isAnchored } from '../tags.ts'

interface ValueRule {
  pattern: RegExp
  /** What the value should be, after "is not". */
  expected: string
  remedy: string
  code?: string
}

/** An empty date or number clears the field. */
const DATE: ValueRule = {
  pattern: /^(-?\d{1,18})?$/,
  expected: 'a date as the importer reads it',
  remedy: 'Give the milliseconds since 1970, in UTC.',
  code: 'xip/bad-date',
}
const NUMBER: ValueRule = {
  pattern: /^([-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?)?$/i,
  expected: 'a number',
  remedy: 'Write digits with a decimal point, such as 1234.5, or make the field a <text>.',
}
const FLAG: ValueRule = { pattern: /^(true|false|0|1)$/i, expected: 'a flag', remedy: 'Write true or false.' }
const WHOLE_NUMBER: ValueRule = {
  pattern: /^-?\d+$/,
  expected: 'a whole number',
  remedy: 'Write it in digits.',
}

const BODIES = new Map([
  ['date', DATE],
  ['number', NUMBER],
])

const ATTRIBUTES = new Map<string, Record<string, ValueRule>>([
  [
    'publication-state',
    { status: { pattern: /^[01]$/, expected: 'a status', remedy: 'Write 1 to publish, or 0 not to.' } },
  ],
  [
    'template',
    {
      type: {
        pattern: /^600[01]$/,
        expected: 'a template type',
        remedy: 'Write 6000 for a template, or 6001 for a tag.',
      },
    },
  ],
  ['role', { hide: FLAG, read: FLAG, modify: FLAG, 'new-element': FLAG, 'editor-level': WHOLE_NUMBER }],
  [
    'user',
    {
      type: WHOLE_NUMBER,
      'valid-from': DATE,
      'valid-to': DATE,
      disabled: FLAG,
      sex: {
        pattern: /^(-1|0|1)$/,
        expected: 'a code for a sex',
        remedy: 'Write 0 (female), 1 (male) or -1 (unknown).',
      },
    },
  ],
])

/** The attributes that a tag inside an element means nothing without. */
const REQUIRED = new Map([
  ['publication-state', ['anchor', 'status']],
  ['publisher', ['anchor']],
  ['holder', ['anchor']],
  ['role', ['anchor']],
])

/** File types that have a header, and so are never empty. An empty `.nojekyll` or script is fine. */
const NEVER_EMPTY = new RegExp(
  `\\.(${[
    'a?png|jpe?g|gif|webp|avif|hei[cf]|jxl|svgz?|ico|icns|bmp|tiff?|psd|eps|glb',
    'woff2?|[ot]tf|ttc|eot',
    'mp[34]|mpe?g|m4[av]|webm|og[agv]|opus|wav|flac|aac|aiff?|wm[av]|mov|avi|mkv|flv|swf',
    'pdf|rtf|epub|(doc|xls|ppt)[xm]?|od[tspg]',
    'zip|tar|t?gz|t?bz2|t?xz|t?zst|br|7z|rar|cab|iso|dmg|[jwe]ar|xpi|vsix|crx|whl',
    'exe|dll|msix?|so|dylib|class|wasm|apk|ipa|deb|rpm|pkg|appimage',
  ].join('|')})$`,
  'i',
)

function* checkValue(
  given: string | undefined,
  rule: ValueRule | undefined,
  node: XmlNode,
  key?: string,
): Generator<Diagnostic> {
  if (given === undefined || !rule || rule.pattern.test(given.trim())) return
  const value = (key ? `${key}=` : '') + JSON.stringify(given.slice(0, 80))
  yield warning(rule.code ?? 'xip/bad-value', node.place, `${value} is not ${rule.expected}.`, rule.remedy)
}

function* checkAttributes(node: XmlNode): Generator<Diagnostic> {
  for (const [key, rule] of Object.entries(ATTRIBUTES.get(node.name) ?? {})) {
    yield* checkValue(node.attributes[key], rule, node, key)
  }
}

function* checkBinary({
  name,
  attributes: { url, filename },
  payload,
  place,
}: XmlNode): Generator<Diagnostic> {
  // A `url` that is still here leads nowhere, which has been reported.
  if (url !== undefined || payload?.size || payload?.damaged) return
  if (filename && !NEVER_EMPTY.test(filename)) return
  const message = filename ? `The ${name} "${filename}" is empty.` : `The ${name} is empty.`
  yield warning(
    'xip/empty-binary',
    place,
    message,
    'Give it its file, as base64 or with url="file://./name", or remove it.',
  )
}

/** Checks the names and values of an element, and of the `parts` in it. */
export function* checkValues(element: Element, parts: XmlNode[]): Generator<Diagnostic> {
  if (isAnchored(element.name) && element.name !== 'user' && !element.attributes.name?.trim()) {
    const message = `The ${element.name} has no name, so it has one only if the server already knows it.`
    yield warning('xip/no-name', element.place, message, 'Set `name`.')
  }
  yield* checkAttributes(element)
  for (const part of parts) {
    const { name, attributes, place } = part
    if (FIELDS.has(name) && !attributes.name?.trim()) {
      yield warning('xip/no-name', place, `The ${name} does not name its field.`, 'Set `name`.')
    }
    for (const key of REQUIRED.get(name) ?? []) {
      if (attributes[key] !== undefined) continue
      const code = key === 'anchor' ? 'xip/no-anchor' : 'xip/bad-value'
      yield warning(
        code,
        place,
        `The ${name} has no ${key}, so it does nothing.`,
        `Set \`${key}\`, or remove it.`,
      )
    }
    if (BINARIES.has(name)) yield* checkBinary(part)
    if (BODIES.has(name)) yield* checkValue(textOf(part), BODIES.get(name), part)
    yield* checkAttributes(part)
  }
}
