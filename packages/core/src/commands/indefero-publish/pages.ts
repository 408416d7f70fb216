/* Reads the server's pages by their structure alone, since their words come in the account's language. */
import { selectAll } from 'css-select'
import { DomUtils, parseDocument } from 'htmlparser2'
import { TOKEN_FIELD } from './bodies.ts'

type Element = ReturnType<typeof DomUtils.findAll>[number]
type Node = Parameters<typeof DomUtils.getChildren>[0]

/** A row of a list of downloads. */
export interface Row {
  id: string
  name: string
}

export interface DownloadPage {
  /** srchub has none for a download that only links to a file elsewhere. */
  md5?: string
  labels: { id: string; text: string }[]
  /** The project's predefined labels, if the page offers them. The last one marks a deprecated download. */
  predefined: string[]
  /** What its edit form holds, besides the labels. */
  fields: { summary: string; changelog: string }
}

const { textContent } = DomUtils
const all = (query: string, root: Node): Element[] => selectAll<Node, Element>(query, root)

function linksTo(path: RegExp, query: string, root: Node): { id: string; text: string }[] {
  return all(query, root).flatMap((link) => {
    const id = path.exec(link.attribs.href ?? '')?.[1]
    return id ? [{ id, text: textContent(link) }] : []
  })
}

const DOWNLOAD = /\/downloads\/(\d+)\/$/
const LABEL = /\/downloads\/label\/(\d+)\/$/

export function hasField(html: string, name: string): boolean {
  return all(`input[name="${name}"]`, parseDocument(html)).length > 0
}

export function readToken(html: string): string | undefined {
  return all(`input[name="${TOKEN_FIELD}"]`, parseDocument(html))[0]?.attribs.value
}

/** PHP stops in the middle of a page on a fatal error, and a proxy may cut one short. */
function isComplete(html: string): boolean {
  return /<\/html\s*>/i.test(html)
}

/** What the server puts in a list that has no rows: one cell across all columns. */
function isPlaceholder(rows: Element[]): boolean {
  const cells = rows.flatMap((row) => all('td', row))
  return cells.length === 1 && cells[0]?.attribs.colspan !== undefined
}

/**
 * Nothing if this is not a list of downloads: an error page has no rows either, but must not pass for an empty
 * list. The deprecation label is linked only while some download has it.
 */
export function readList(html: string): { rows: Row[]; deprecationId?: string } | undefined {
  const page = parseDocument(html)
  // A theme decides the rest of the page, but the table and its links for sorting come from the server's code.
  const sorted = all('table:has(> thead a[href*="_px_sk=file"])', page).at(-1)
  // One that draws a table of its own must keep the sidebar, and put nothing but downloads in it.
  const table = sorted ?? all('body:has(#context) table:has(> tbody):not(:has(thead a))', page).at(-1)
  if (!isComplete(html) || !table) return undefined
  const lines = all(':scope > tbody > tr', table)
  const links = lines.flatMap((line) => linksTo(DOWNLOAD, 'td a', line)[0] ?? [])
  if (links.length < lines.length && !(sorted && isPlaceholder(lines))) return undefined
  return {
    rows: links.map(({ id, text }) => ({ id, name: text })),
    deprecationId: linksTo(LABEL, 'a:not(.label)', page)[0]?.id,
  }
}

/**
 * A name or a description may hold a hash or a link to a label, so each fact is looked for in its own part
 * of the page. Only in a theme without those parts is the whole page searched.
 */
export function readDownload(html: string): DownloadPage | undefined {
  const page = parseDocument(html)
  const summary = all('input[name="summary"]', page).at(-1)
  const changelog = all('textarea[name="changelog"]', page).at(-1)
  if (!isComplete(html) || !summary || !changelog) return undefined
  const [file] = all('.download-file', page)
  const checksum = textContent(file ? all('.helptext', file) : page)
  const offered = textContent(all('script', page)).matchAll(/\{ name: "[^"]*", to: "([^"]*)" \}/g)
  return {
    md5: /(?::\s*|\s)([0-9a-f]{32})(?![0-9a-f])/.exec(checksum)?.[1],
    labels: linksTo(LABEL, 'a', all('#context', page)[0] ?? page),
    predefined: Array.from(offered, ([, label = '']) => textContent(parseDocument(label))),
    fields: { summary: summary.attribs.value ?? '', changelog: textContent(changelog) },
  }
}

/** Why a form was refused. The server does not escape this text, so it is cut from the source as it stands. */
export function readRefusal(html: string): string | undefined {
  const items = all('ul.errorlist > li', parseDocument(html, { withStartIndices: true }))
  const texts = items.map(
    ({ startIndex }) => /^[^>]*>(.*?)<\/(?:li|ul)>/s.exec(html.slice(startIndex ?? 0))?.[1],
  )
  return texts.join(' ') || undefined
}

export function readLoginProblem(html: string): string | undefined {
  return textContent(all('.px-message-error', parseDocument(html))) || undefined
}

const PHP_FATAL = /(?:Recoverable fatal|Fatal|Parse) error: .*?(?: on line \d+|(?=Stack trace:)|$)/s
const PHP_NOTICE = /(?:Deprecated|Notice|Warning|Strict Standards): .*? on line \d+/s

/** PHP prints it wherever the page had got to, which may be in a script, a comment or a tag. */
function readFatal(html: string): string | undefined {
  const start = html.search(/(?:Recoverable fatal|Fatal|Parse) error(?:<\/b>)?: /)
  return start < 0 ? undefined : PHP_FATAL.exec(textContent(parseDocument(html.slice(start))))?.[0]
}

/** Whether PHP printed a message, and went on, before the page began. By then it is too late for headers. */
export function hasPhpNotice(html: string): boolean {
  const [ahead = ''] = html.split(/<!DOCTYPE|<html/i, 1)
  const text = textContent(parseDocument(ahead.slice(0, 4096)))
  return PHP_NOTICE.test(text) && readFatal(html) === undefined
}

/** What an error page says, whether it is InDefero's, PHP's or a proxy's. A fatal error often follows many notices. */
export function readHeadline(html: string): string {
  const page = parseDocument(html)
  const [headline] = ['#title', 'h1', 'title'].flatMap((query) => all(query, page))
  const text = textContent(page)
  return (
    readFatal(html) ??
    (headline ? textContent(headline) : (PHP_NOTICE.exec(text.slice(0, 4096))?.[0] ?? text))
  )
}
