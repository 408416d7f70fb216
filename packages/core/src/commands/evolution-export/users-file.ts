import { readFileSync } from 'node:fs'
import { type Diagnostic, error, type Report, WaybillError } from '../../base/diagnostics/diagnostic.ts'
import { decodeUserFile } from '../../base/text/decode.ts'

export type UserLine = [user: string, author: string]

/** `user = author`, as in the authors file of git-svn; `undefined` if the line is not that. */
export function parseUserLine(line: string): UserLine | undefined {
  const [, user, author] = /^\s*([^=]*[^=\s])\s*=\s*(\S.*?)\s*$/.exec(line) ?? []
  return user && author ? [user, author] : undefined
}

/** Reads a file of such lines. Empty lines and those that start with `#` are skipped. */
export function readUsersFile(file: string, report: Report): UserLine[] {
  const { text } = decodeUserFile(readFileSync(file), file, 'evolution/encoding', report)
  const errors: Diagnostic[] = []
  const lines = text.split(/\r\n|\r|\n/).flatMap((line, index) => {
    if (/^\s*(#|$)/.test(line)) return []
    const parsed = parseUserLine(line)
    if (parsed) return [parsed]
    const message = `Expected "user = Name <address>", but found ${JSON.stringify(line.slice(0, 80))}.`
    errors.push(
      error('evolution/bad-users-file', `${file}:${index + 1}`, message, 'Write one user on each line.'),
    )
    return []
  })
  if (errors.length > 0) throw new WaybillError(errors.slice(0, 10))
  return lines
}
