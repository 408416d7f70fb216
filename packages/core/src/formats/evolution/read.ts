import { realpathSync } from 'node:fs'
import { dirname } from 'node:path'
import type { OpenedPackage } from '../../archive/containers/container.ts'
import { checkQuota } from '../../archive/containers/quota.ts'
import { fail } from '../../base/diagnostics/diagnostic.ts'
import { type FileEntry, isFile, sizeOf } from '../../base/entry.ts'
import { displayPath, nameOf } from '../../base/paths.ts'
import { isJunk } from '../../io/files/default-excludes.ts'
import { decodeXml } from '../../io/xml/decode.ts'
import type { ReadContext } from '../format.ts'
import { CONTENT_DIR, type History, MANIFEST } from './model.ts'
import { amongEntries, onDisk } from './read/content-files.ts'
import { parseHistory } from './read/parse.ts'

const FIRST_TAG = /<([^\s<>/?!]+)[\s/>]/

/** Whether the first element is `Documents`. It does not parse, so that a faulty export is still known as one. */
export async function startsLikeExport(blocks: AsyncIterable<Uint8Array>, file: string): Promise<boolean> {
  for await (const { text } of decodeXml(blocks, file)) {
    const [, root = ''] = FIRST_TAG.exec(text.replace(/<!--.*?(-->|$)/gs, '')) ?? []
    return root.toLowerCase() === 'documents'
  }
  return false
}

/** `name/` if everything is in that one folder, as when a folder was zipped; else `''`. */
function topFolder({ entries }: OpenedPackage): string {
  const tops = new Set(
    entries.map(({ kind, path }) => (kind === 'folder' ? `${path}/` : path).replace(/\/.*/s, '/')),
  )
  const [top = '', ...others] = [...tops].filter((name) => !isJunk(name.replace('/', '')))
  return others.length === 0 && top.endsWith('/') ? top : ''
}

/** The XML files that make a package an export. One that merely holds an export further down is an archive. */
export async function findExports(opened: OpenedPackage, { stream }: ReadContext): Promise<FileEntry[]> {
  let candidates = opened.entries.filter(isFile)
  if (opened.container !== 'file') {
    const top = topFolder(opened)
    const folder = `${top}${CONTENT_DIR}/`.toLowerCase()
    const hasContents = opened.entries.some(({ path }) => `${path}/`.toLowerCase().startsWith(folder))
    candidates = candidates.filter(
      ({ path }) =>
        path === top + nameOf(path) && (hasContents ? /\.xml$/i.test(path) : nameOf(path) === MANIFEST),
    )
  }
  const found: FileEntry[] = []
  for (const entry of candidates)
    if (await startsLikeExport(stream(entry.contents), entry.path)) found.push(entry)
  return found
}

async function findExport(opened: OpenedPackage, context: ReadContext): Promise<FileEntry> {
  const place = displayPath(opened.path)
  const [first, ...others] = await findExports(opened, context)
  if (!first) {
    const message =
      opened.container === 'file'
        ? 'This is not an XML file that starts with <Documents>.'
        : `There is no XML file in it that starts with <Documents> and has ${CONTENT_DIR} beside it.`
    fail('evolution/not-an-export', place, message, 'Give the XML file of an Evolution export.')
  }
  if (others.length > 0) {
    const message = `There are several exports in it: ${[first, ...others].map(({ path }) => path).join(', ')}.`
    fail('evolution/several-exports', place, message, 'Give the path of one XML file, unpacked.')
  }
  return first
}

/** Reads an export's XML, and finds the file of each revision. */
export async function readHistory(opened: OpenedPackage, context: ReadContext): Promise<History> {
  const xml = await findExport(opened, context)
  const alone = opened.container === 'file'
  const place = alone ? displayPath(opened.path) : `${displayPath(opened.path)}/${xml.path}`
  const history = await parseHistory(context.stream(xml.contents), place, context)
  const find = alone
    ? onDisk(dirname(realpathSync.native(opened.path)))
    : amongEntries(opened.entries, topFolder(opened))

  let size = sizeOf(xml)
  for (const revision of history.documents.flatMap(({ revisions }) => revisions)) {
    const stored = revision.contents ? find(revision.contents) : 'missing'
    revision.stored = stored
    if (typeof stored !== 'string') size += sizeOf(stored)
  }
  checkQuota(0, size, context.limits, place)
  return history
}
