import { dirname } from 'node:path'
import type { OpenedPackage } from '../../archive/containers/container.ts'
import { type Diagnostic, error, warning } from '../../base/diagnostics/diagnostic.ts'
import { diagnose } from '../../base/diagnostics/system-error.ts'
import { type Entry, type FileEntry, isFile, sizeOf } from '../../base/entry.ts'
import { displayPath, parentOf } from '../../base/paths.ts'
import { isJunk } from '../../io/files/default-excludes.ts'
import { createBudget } from '../../io/xml/budget.ts'
import type { ReadContext } from '../format.ts'
import { inImportOrder, isDocument } from './import-order.ts'
import { emptyEnvelope, isNode, PERMISSIONS_FILE, POOL_FILE, type Xip, type XmlNode } from './model.ts'
import { attachFiles, type FindFile, findAmong, findBeside } from './read/binaries.ts'
import { type ParseContext, type Parsed, parseDocument } from './read/parse.ts'
import type { Spool } from './read/payload-file.ts'
import { binaryQuota } from './read/quota.ts'
import { type Split, splitDocument } from './read/split.ts'
import { isPool } from './tags.ts'

export interface XipReadContext extends ReadContext {
  /** Keeps the bytes of base64, which are otherwise only checked. */
  spool?: Spool
  /** What places call a file. @default its path in the package */
  nameOf?(entry: FileEntry): string
}

export interface ReadXip extends Xip {
  /** Warnings of what would not survive if the documents were written anew. */
  losses: Diagnostic[]
}

/** These end the reading of the whole package, not just of one document. */
const PACKAGE_LIMITS = new Set(['limit/memory', 'limit/entries', 'limit/size'])

interface Document {
  path: string
  place: string
  /** Absent if it is not well-formed. */
  parsed?: Parsed
  problems: Diagnostic[]
  used: string[]
}

/** Leaves out what version control and zip tools add, such as the `__MACOSX/._a.xml` of macOS. */
export function withoutJunk(entries: readonly Entry[]): Entry[] {
  return entries.filter(({ path }) => !path.split('/').some(isJunk))
}

/** Problems are held back, since the file may yet turn out to be another's binary and no document at all. */
async function readDocument(
  entry: FileEntry,
  find: FindFile,
  context: XipReadContext & ParseContext,
): Promise<Document> {
  const { path, contents } = entry
  const place = context.nameOf?.(entry) ?? path
  try {
    const parsed = await parseDocument(contents, place, context)
    const { used, problems } = attachFiles(parsed.top.children.find(isNode) as XmlNode, parentOf(path), find)
    for (const file of used) context.countBinary(sizeOf(file), file.path)
    return {
      path,
      place,
      parsed,
      used: used.map((file) => file.path),
      problems: [...parsed.problems, ...problems],
    }
  } catch (thrown) {
    const problems = diagnose(thrown, place)
    if (problems.some(({ code }) => PACKAGE_LIMITS.has(code))) throw thrown
    return { path, place, used: [], problems }
  }
}

function isAt(path: string, file: string): boolean {
  return `/${path}`.endsWith(`/${file}`)
}

/** The folder whose pool a document's elements lie in, if that folder is a pool. */
function homeFolder(path: string): string | undefined {
  const folder = parentOf(path)
  if (isAt(path, POOL_FILE)) return path === POOL_FILE ? undefined : parentOf(parentOf(folder))
  return isAt(path, PERMISSIONS_FILE) ? parentOf(folder) : folder
}

function mergeEnvelope({ envelope, losses }: ReadXip, { attributes, leftover }: Split, place: string): void {
  for (const child of leftover) envelope.children.push(child)
  for (const [key, value] of Object.entries(attributes)) {
    envelope.attributes[key] ??= value
    if (envelope.attributes[key] === value || key.startsWith('xmlns')) continue
    const message = `One file has one <xip>, which keeps ${key}="${envelope.attributes[key]}" and not "${value}".`
    losses.push(warning('xip/not-kept', place, message, 'Give it the same value in every file.'))
  }
}

/** `pools` has the anchor of each folder that is known to be a pool, and gains this document's. */
function addDocument(
  xip: ReadXip,
  document: Document,
  pools: Map<string, string>,
  { report }: ReadContext,
): void {
  const { path, place, parsed } = document
  const home = homeFolder(path)
  const split = parsed && splitDocument(parsed.top, path, home === undefined ? undefined : pools.get(home))
  if (isAt(path, POOL_FILE)) {
    const [pool, ...more] = split?.elements.filter(({ name }) => isPool(name)) ?? []
    // Even a broken pool is one, so that its members are not each blamed for having no parent.
    pools.set(parentOf(parentOf(path)), pool?.attributes.anchor ?? '')
    const remedy = 'Make its root an <articlepool>, <templatepool>, <userpool> or <rolepool>.'
    if (split && !pool) report(error('xip/not-a-pool', place, 'This file describes no pool.', remedy))
    const second = more.find((other) => other.pool === pool?.pool)
    if (second) {
      const message = 'This is a second pool in pool.xml, and a folder can only be one pool.'
      report(error('xip/several-pools', second.place, message, 'Move it to a folder or file of its own.'))
    }
  }
  xip.incomplete ||= !parsed
  if (!parsed || !split) return
  for (const element of split.elements) xip.elements.push(element)
  for (const file of parsed.loose) xip.loose.push(file)
  mergeEnvelope(xip, split, place)
  if (parsed.hasDoctype) {
    const remedy = 'XIP needs none. If it sets defaults for attributes, write those out.'
    xip.losses.push(warning('xip/not-kept', place, 'The DOCTYPE is not carried over.', remedy))
  }
}

/** Reads a package in any of the three forms. What is invalid is reported, and the rest is still read. */
export async function readXip(opened: OpenedPackage, context: XipReadContext): Promise<ReadXip> {
  const { report } = context
  const single = opened.container === 'file'
  const entries = single ? opened.entries : withoutJunk(opened.entries)
  const files = entries.filter(isFile)
  const find = single ? findBeside(dirname(opened.path)) : findAmong(files)
  for (const { path } of entries.filter(({ kind }) => kind === 'link')) {
    const message = 'It is a symbolic link, which a server may take for a file that holds a path.'
    report(error('xip/symbolic-link', path, message, 'Put what it points to in its place.'))
  }

  const documents: Document[] = []
  const countBinary = binaryQuota(files, context.limits, displayPath(opened.path))
  const parsing = { ...context, spend: createBudget(), countBinary }
  const sources = files.filter(({ path }) => single || isDocument(path))
  for (const entry of inImportOrder(sources, ({ path }) => path)) {
    documents.push(await readDocument(entry, find, parsing))
    context.onProgress?.({ label: 'XML files', done: documents.length, total: sources.length, unit: 'items' })
    // Small files are read without ever waiting, so give signals and timers their turn.
    if (documents.length % 256 === 0) await new Promise(setImmediate)
  }

  const used = new Set(documents.flatMap((document) => document.used))
  const xip: ReadXip = {
    elements: [],
    envelope: emptyEnvelope(displayPath(opened.path)),
    loose: (single ? [] : files)
      .filter(({ path }) => !isDocument(path) && !used.has(path))
      .map((entry) => ({ path: entry.path, size: sizeOf(entry), contents: entry.contents })),
    paths: [...new Set([...files.map(({ path }) => path), ...used])],
    losses: [],
  }
  const pools = new Map<string, string>()
  for (const document of documents) {
    if (used.has(document.path) && !single) {
      const message = "It is an element's binary, but the importer reads every .xml file as elements."
      const remedy = 'Store it under another extension, with its real name as `filename`, or as base64.'
      report(warning('xip/xml-binary', document.place, message, remedy))
    } else {
      document.problems.forEach(report)
      addDocument(xip, document, pools, context)
    }
  }
  return xip
}
