/* Ignore files are shared, and most of their lines match nothing, so only lines that are plainly mistaken count. */
import { type Diagnostic, warning } from '../../base/diagnostics/diagnostic.ts'
import { displayPath } from '../../base/paths.ts'
import { compileIgnore, type IgnoreFile } from './ignore-file.ts'

/** A line such as `/secret` in a file above `dir` may well have been written for `dir`. */
function anchoredTooHigh({ file, lines, rules, locate }: IgnoreFile, kept: string[]): Diagnostic[] {
  const way = locate('')
  if (way === '' || file.endsWith('.gitignore')) return []
  const fromDir = compileIgnore(lines)
  const path = kept.find(
    (one) => fromDir.ignores(one.normalize()) && rules.ignores(way + one.normalize()) === undefined,
  )
  if (path === undefined) return []
  const message = `"${path}" is not ignored: paths in this file start at its own folder, where that is "${way}${path}".`
  const remedy = `Start its line with "${way}". To keep the file and silence this, add the line "!/${way}${path}".`
  return [warning('files/near-miss', displayPath(file), message, remedy)]
}

/** A backslash after a name, where it escapes nothing that a name would hold. */
const WINDOWS_SEPARATOR = /(?<!\\)\\(?=[\p{L}\d_.]|$)|(?<=[^\\])\\(?=\*)/gu

/** `private\k`, or `dist/private` in a file whose paths start in `dist` already. */
function respell(line: string, base: string | undefined): string {
  const slashed = line.replace(WINDOWS_SEPARATOR, '/').replace(/^\.\//, line.startsWith('.\\') ? '/' : '$&')
  const relative = slashed.replace(/^\//, '')
  const rest = base && relative.startsWith(`${base}/`) ? relative.slice(base.length) : ''
  // `dist/*` is about the folder itself.
  return /[^*/\s]/.test(rest) ? rest : slashed
}

function misspeltLines(
  { file, lines, rules, locate }: IgnoreFile,
  kept: string[],
  way?: string,
): Diagnostic[] {
  const startsInDir = locate('') === '' && !file.endsWith('.gitignore')
  const base = startsInDir && !kept.some((path) => path.startsWith(`${way}/`)) ? way : undefined
  return lines.flatMap((line, index) => {
    const meant = /^[#!]/.test(line) ? line : respell(line, base)
    if (meant === line) return []
    const corrected = compileIgnore([meant])
    const path = kept.find((one) => {
      const located = locate(one.normalize())
      return corrected.ignores(located) && rules.ignores(located) === undefined
    })
    if (path === undefined) return []
    const [place, remedy] = [`${displayPath(file)}:${index + 1}`, `Did you mean "${meant}"?`]
    return warning('files/near-miss', place, `"${line}" does not match "${path}".`, remedy)
  })
}

/** Warnings about lines that seem meant for a path that was kept. `way` leads from the project's root to `dir`. */
export function missedLines(file: IgnoreFile, kept: string[], way: string | undefined): Diagnostic[] {
  return [...anchoredTooHigh(file, kept), ...misspeltLines(file, kept, way)]
}
