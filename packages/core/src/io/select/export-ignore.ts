import type { Translate } from './ignore-file.ts'

const LINE = /^\s*(?:"((?:[^"\\]|\\.)*)"|([^\s#]\S*))\s+(.*)$/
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
export function exportIgnoreTranslator(topFile: string): Translate {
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
      const [, quoted, plain = '', attributes = ''] = LINE.exec(line) ?? []
      return { pattern: quoted === undefined ? plain : unquote(quoted), attributes: attributes.split(/\s+/) }
    })
    for (const { pattern, attributes } of file === topFile ? parsed : []) {
      if (pattern.startsWith('[attr]')) macros.set(pattern.slice('[attr]'.length), attributes)
    }
    return parsed.flatMap(({ pattern, attributes }) => {
      // Git skips a negative pattern in this file.
      const ignored = /^(!|\[attr\]|$)/.test(pattern) ? undefined : verdict(attributes)
      if (ignored === undefined) return []
      return (ignored ? '' : '!') + pattern.replace(/^#| $/g, '\\$&')
    })
  }
}
