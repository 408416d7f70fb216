import { statSync } from 'node:fs'
import { basename, resolve } from 'node:path'
import { error, warning } from '../../../base/diagnostics/diagnostic.ts'
import { type FileEntry, memoryEntry, sizeOf } from '../../../base/entry.ts'
import { displayPath } from '../../../base/paths.ts'
import type { ExpandOptions, Template } from '../../../base/template.ts'
import { decodeText } from '../../../base/text/decode.ts'
import { readContents, streamContents } from '../../../io/files/contents.ts'
import { diskEntry } from '../../../io/files/walk.ts'
import { checkXmlText } from '../../../io/xml/characters.ts'
import type { PlanContext } from '../../format.ts'
import { anchorText } from '../anchors.ts'
import type { XmlChild, XmlNode } from '../model.ts'
import type { XipOptions } from '../options.ts'

export type Context = PlanContext<XipOptions>

/** What turning options into XML needs. */
export interface Scope {
  context: Context
  /** The placeholders of the file that a rule applies to. */
  extra?: Record<string, string>
  /** The anchor of the build's file or folder at a path. If there is none, that is reported. */
  anchorOf(path: string, place: string): string
}

/** Whatever a template's function takes, it is given by `expand`. */
// biome-ignore lint/suspicious/noExplicitAny: a function's parameter, so `unknown` would fit none
export type AnyTemplate = Template<any>

export type Attributes = Record<string, string | number | boolean | undefined>

export function fill(template: AnyTemplate, place: string, scope: Scope, options?: ExpandOptions): string {
  return scope.context.expand(template, place, { extra: scope.extra, ...options })
}

/** Like `fill`, but a name or path that goes into the template is spelled as an anchor needs. */
export function fillAnchor(template: AnyTemplate, place: string, scope: Scope): string {
  return fill(template, place, scope, { escape: anchorText })
}

/** Text that XML cannot carry is reported and left out, so that the other problems are still found. */
export function createNode(
  name: string,
  given: Attributes,
  children: XmlChild[],
  place: string,
  { context }: Scope,
): XmlNode {
  function xmlSafe(text: string): string {
    const problem = checkXmlText(text, place)
    if (problem) context.report(problem)
    return problem ? '' : text
  }
  const attributes: Record<string, string> = {}
  for (const [key, value] of Object.entries(given))
    if (value !== undefined) attributes[key] = xmlSafe(String(value))
  const checked = children.map((child) => (typeof child === 'string' ? xmlSafe(child) : child))
  return { name, attributes, children: checked.filter((child) => child !== ''), place }
}

/** A file that an option names. If it is not there, that is reported and an empty one stands in. */
export function projectFile(template: AnyTemplate, place: string, scope: Scope): FileEntry {
  const file = resolve(scope.context.root, fill(template, place, scope))
  const stats = statSync(file, { throwIfNoEntry: false })
  const entry = stats && diskEntry(basename(file), file, stats)
  if (entry?.kind === 'file') return entry
  const remedy = "Correct the path: it is relative to the project's root."
  scope.context.report(error('xip/missing-file', place, `There is no file "${displayPath(file)}".`, remedy))
  return memoryEntry(basename(file), '')
}

export async function readText(
  { path, contents }: FileEntry,
  place: string,
  { context }: Scope,
): Promise<string> {
  const { text, encoding } = decodeText(await readContents(contents))
  const problem = checkXmlText(text, place)
  if (problem) {
    const remedy = 'Remove the character. If the file is not text, make it a medium or a binary field.'
    context.report(error('xip/not-text', place, `"${path}" cannot be a text: ${problem.message}`, remedy))
    return ''
  }
  if (encoding === 'windows-1252') {
    const message = `"${path}" is not Unicode, so it was read as Windows-1252.`
    context.report(warning('xip/guessed-encoding', place, message, 'Save it as UTF-8.'))
  }
  return text
}

/** No page or script is larger, and a search holds the whole text in memory. */
const MAX_SCANNED = 32 * 2 ** 20

/** A file's text, to search it for the files that it refers to. */
export async function scannedText({ contents }: FileEntry): Promise<string> {
  const blocks: Uint8Array[] = []
  let size = 0
  for await (const block of streamContents(contents)) {
    blocks.push(block)
    size += block.length
    if (size >= MAX_SCANNED) break
  }
  return decodeText(Buffer.concat(blocks)).text
}

export function withPayload(node: XmlNode, entry: FileEntry): XmlNode {
  return { ...node, payload: { size: sizeOf(entry), contents: entry.contents } }
}
