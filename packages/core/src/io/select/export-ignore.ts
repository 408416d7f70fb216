import { type Report, warning } from '../../base/diagnostics/diagnostic.ts'
import { displayPath } from '../../base/paths.ts'
import type { Translate } from './ignore-file.ts'

const LINE = /^\s*(?:"((?:[^"\\]|\\.)*)"|([^\s#]\S*))\s+(.*)$/
const ATTRIBUTE = /^[-!]?[\w.][\w.-]*(=|$)/
const ESCAPES: Record<string, string> = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' }

/** A pattern in quotes is written as in C, where an octal escape is one byte of UTF-8. */
function unquote(quoted: string): string {
  const bytes = Buffer.from(quoted)
    .toString('latin1')
    .replace(/\\([0-3][0-7]{2}|.)/g, (_, code: string) =>
      code.length === 3 ? String.fromCharCode(Number.parseInt(code, 8)) : (ESCAPES[code] ?? code),
    )
  return Buffer.from(bytes, 'latin1').toString().normalize()
}

/**
 * Turns .gitattributes files into gitignore's rules. `git archive` skips a folder that has `export-ignore`
 * whole, and the last line that mentions the attribute decides, so the two work alike.
 * Only `topFile` may define macros.
 */
export function exportIgnoreTranslator(topFile: string, report: Report): Translate {
  const macros = new Map<string, string[]>()

  /** Whether these attributes set `export-ignore` or unset it; `undefined` if they leave it alone. */
  function verdict(attributes: string[], expanding: string[] = []): boolean | undefined {
    for (const attribute of attributes.toReversed()) {
      if (/^[-!]?export-ignore(=|$)/.test(attribute)) return attribute === 'export-ignore'
      const macro = expanding.includes(attribute) ? undefined : macros.get(attribute)
      const said = macro && verdict(macro, [...expanding, attribute])
      if (said !== undefined) return said
    }
    return undefined
  }

  return (lines, file) => {
    const parsed = lines.map((line) => {
      const [, quoted, plain = '', rest = ''] = LINE.exec(line) ?? []
      const attributes = rest.split(/\s+/).filter(Boolean)
      const invalid = attributes.find((one) => !ATTRIBUTE.test(one))
      return { pattern: quoted === undefined ? plain : unquote(quoted), attributes, invalid }
    })
    for (const { pattern, attributes, invalid } of file === topFile ? parsed : []) {
      if (pattern.startsWith('[attr]') && !invalid) macros.set(pattern.slice('[attr]'.length), attributes)
    }
    return parsed.flatMap(({ pattern, attributes, invalid }, index) => {
      if (invalid) {
        const comment = attributes.findIndex((one) => one.startsWith('#'))
        if (verdict(comment < 0 ? attributes : attributes.slice(0, comment)) !== undefined) {
          const message = `Git skips this whole line, and so does Waybill: "${invalid}" is not an attribute.`
          const remedy = comment < 0 ? 'Correct it, or remove it.' : 'Put the comment on a line of its own.'
          report(warning('files/near-miss', `${displayPath(file)}:${index + 1}`, message, remedy))
        }
        return []
      }
      // Git skips a negative pattern in this file.
      const ignored = /^(!|\[attr\]|$)/.test(pattern) ? undefined : verdict(attributes)
      if (ignored === undefined) return []
      return (ignored ? '' : '!') + pattern.replace(/^#| $/g, '\\$&')
    })
  }
}
