import { existsSync, readFileSync } from 'node:fs'
import { Properties, type PropertyNode } from 'properties-file/parser'
import { fail, type Report, warning } from '../../../base/diagnostics/diagnostic.ts'
import { suggest } from '../../../base/diagnostics/near-miss.ts'
import { messageOf } from '../../../base/diagnostics/system-error.ts'
import { displayPath } from '../../../base/paths.ts'
import type { Values } from '../../../base/template.ts'
import { decodeUserFile } from '../../../base/text/decode.ts'
import { type PropertyFile, prefixed } from './options.ts'

/** The properties that a file's `${…}` can refer to, beside its own. */
export interface KnownProperties {
  values: Values
  /** Whether the user has set this one, so that no file can. The name and version in package.json give way. */
  isSet(key: string): boolean
}

function parse(text: string, file: string): PropertyNode[] {
  try {
    return new Properties(text).getProperties()
  } catch (thrown) {
    const line = text
      .split(/\r\n?|\n/)
      .findIndex((one) => /^(?!\s*[#!])(\\[^u]|\\u[\da-fA-F]{4}|[^\\])*\\u(?![\da-fA-F]{4})/.test(one))
    const message = line < 0 ? messageOf(thrown) : '"\\u" must be followed by four hex digits.'
    const remedy = 'For a backslash itself, write two. In a path, write / instead.'
    return fail('property/bad-escape', line < 0 ? file : `${file}:${line + 1}`, message, remedy)
  }
}

/** Java's rules hold, but in these cases they give what few people expect. */
function checkValue({ key, escapedValue, value }: PropertyNode, place: string, report: Report): void {
  const warn = (cause: string, remedy: string): void =>
    report(
      warning(
        'property/suspicious-value',
        place,
        `${cause}, so "${key}" is ${JSON.stringify(value)}.`,
        remedy,
      ),
    )
  if (/[^\\\s][ \t]+$/.test(escapedValue))
    warn('Spaces at the end of a line are part of the value', 'Remove them, or write each as "\\ ".')
  if (/^("[^"]*"|'[^']*')$/.test(escapedValue))
    warn('Quotes are part of the value', 'Remove them, or put a backslash before the first.')
  if (/^[A-Za-z]\\?:\\[^\\]/.test(escapedValue))
    warn('A backslash starts an escape', 'Write two, or write / instead.')
}

/** Reads a property file as Ant does, and returns the properties that were not set yet. */
export function readPropertyFile(
  path: string,
  { prefix, optional }: Omit<PropertyFile, 'file'>,
  known: KnownProperties,
  report: Report,
): Record<string, string> {
  const file = displayPath(path)
  if (!existsSync(path)) {
    if (optional) return {}
    const remedy = 'Correct the path, or set `optional: true` beside `file`.'
    fail('property/missing-file', file, 'There is no such property file.', remedy)
  }
  const { text } = decodeUserFile(readFileSync(path), file, 'property/encoding', report)
  const nodes = new Map(parse(text, file).map((node) => [node.key, node]))
  nodes.delete('')
  const placeOf = (node: PropertyNode): string => `${file}:${node.startingLineNumber}`
  const expanded = new Map<string, string>()

  function lookUp(key: string, trail: string[]): string | undefined {
    const node = nodes.get(key)
    if (node && !known.isSet(prefixed(key, prefix))) return expand(node, trail)
    const name = node ? prefixed(key, prefix) : key
    return Object.hasOwn(known.values, name) ? known.values[name] : undefined
  }

  function expand(node: PropertyNode, above: string[]): string {
    const trail = [...above, node.key]
    if (above.includes(node.key)) {
      const message = `The property refers to itself: ${trail.join(' → ')}.`
      fail('property/cycle', placeOf(node), message, 'Remove one of those references.')
    }
    const value =
      expanded.get(node.key) ??
      node.value.replace(/\$\$|\$\{([^}]*)\}/g, (whole, key?: string) => {
        if (key === undefined) return '$'
        const found = lookUp(key, trail)
        if (found !== undefined) return found
        const message = `There is no property "${key}", so ${whole} stays in the value of "${node.key}".`
        const remedy = `${suggest(key, [...new Set([...nodes.keys(), ...Object.keys(known.values)])])} For the text itself, write $${whole}.`
        report(warning('property/unknown', placeOf(node), message, remedy))
        return whole
      })
    expanded.set(node.key, value)
    return value
  }

  const added = [...nodes.values()].filter(({ key }) => !known.isSet(prefixed(key, prefix)))
  return Object.fromEntries(
    added.map((node) => {
      const [key, value] = [prefixed(node.key, prefix), expand(node, [])]
      if (value === '' && (key === 'name' || key === 'version'))
        fail('config/invalid', placeOf(node), `The ${key} is empty.`, 'Give it a value, or remove the line.')
      checkValue(node, placeOf(node), report)
      return [key, value]
    }),
  )
}
