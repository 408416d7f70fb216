import { type Report, warning } from '../../../base/diagnostics/diagnostic.ts'
import { closestMatch } from '../../../base/diagnostics/near-miss.ts'
import type { Commit } from '../../../io/git/commits.ts'
import { assertXmlText, FORBIDDEN } from '../../../io/xml/characters.ts'
import { type Author, parseAuthor } from '../author.ts'
import { formatDate } from '../date.ts'
import type { CheckIn } from '../model.ts'

const EVERY_FORBIDDEN = new RegExp(FORBIDDEN, 'gu')
const CONTROL_PICTURES = 0x2400

/** The ways to find an author, the most exact first. */
function keysOf({ name, email }: Author): string[] {
  const [byName, byEmail] = [name && foldName(name), email && `<${email.toLowerCase()}>`]
  return [...new Set([byName + byEmail, byEmail, byName])].filter(Boolean)
}

function foldName(name: string): string {
  return name.normalize().toLowerCase()
}

/** Returns a function that gives an author's user name. Entries that match nobody are reported. */
export function mapUsers(
  users: Record<string, string>,
  commits: Commit[],
  place: string,
  report: Report,
): (author: Author) => string {
  const byKey = new Map<string, string>()
  const authors = [...new Map(commits.map((one) => [`${one.name}<${one.email}`, one])).values()]
  const known = new Set(authors.flatMap(keysOf))
  const entries = Object.entries(users).map(([author, user]) => ({
    author,
    user,
    keys: keysOf(parseAuthor(author)),
  }))

  for (const { author, user, keys } of entries) {
    assertXmlText(user, place)
    byKey.set(keys[0] ?? '', user)
    if (keys.some((key) => known.has(key))) continue
    const near = closestMatch(
      author,
      authors.flatMap(({ name, email }) => [name, email, `${name} <${email}>`]),
    )
    const remedy = near
      ? `Did you mean "${near}"?`
      : '`git shortlog -se` lists the authors. Those of merged branches need `mergedCommits`.'
    report(warning('evolution/unused-user', place, `No commit is by "${author}".`, remedy))
  }
  // `Name <address>` also stands for that address or name alone, unless another entry is about just that.
  for (const { user, keys } of entries) for (const key of keys) if (!byKey.has(key)) byKey.set(key, user)

  return (author) => {
    const mapped = keysOf(author).map((key) => byKey.get(key))
    return (mapped.find(Boolean) ?? (author.name || author.email)).trim()
  }
}

/** History cannot be fixed as a config can, so what XML cannot carry is shown by a symbol, and reported. */
function xmlSafe(text: string, what: string, place: string, report: Report): string {
  const [found] = FORBIDDEN.exec(text) ?? []
  if (found === undefined) return text
  const symbol = (character: string): string =>
    character < ' ' ? String.fromCharCode(CONTROL_PICTURES + character.charCodeAt(0)) : '\uFFFD'
  const code = found.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')
  const message = `The ${what} holds U+${code}, which XML cannot carry, so it was written as "${symbol(found)}".`
  report(
    warning('evolution/control-character', place, message, 'Nothing else changed. Git keeps the original.'),
  )
  return text.replace(EVERY_FORBIDDEN, symbol)
}

function dateOf({ date }: Commit, place: string, report: Report): string | undefined {
  const [, time = '0', hours, minutes] = /^(\d+) ([+-]\d+)(\d\d)$/.exec(date) ?? []
  const seconds = Number(time)
  const exact = formatDate({ seconds, offset: `${hours}:${minutes}` })
  if (exact) return exact
  const nearest = formatDate({ seconds, offset: '-00:00' }) ?? formatDate({ seconds: 0, offset: '-00:00' })
  const message = `The format cannot hold the author's date "${date}", so it was written as ${nearest}.`
  report(warning('evolution/date-changed', place, message, 'Correct it in the XML file if it matters.'))
  return nearest
}

/** A commit as the format holds it. The line break that git puts after every message is dropped. */
export function toCheckIn(commit: Commit, user: string, report: Report): CheckIn {
  const place = `commit ${commit.id.slice(0, 12)}`
  if (commit.guessed) {
    const message =
      'Its author or message is not UTF-8 and names no encoding, so it was read as Windows-1252.'
    report(warning('evolution/encoding', place, message, 'Check its text in the export.'))
  }
  return {
    user: xmlSafe(user, "author's name", place, report),
    date: dateOf(commit, place, report),
    comment: xmlSafe(commit.message.replace(/\n$/, ''), 'message', place, report),
  }
}
