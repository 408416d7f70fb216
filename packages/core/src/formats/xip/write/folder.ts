import { type Contents, FILE_MODE, type FileEntry, memoryEntry } from '../../../base/entry.ts'
import { nameOf, parentOf } from '../../../base/paths.ts'
import { isJunk } from '../../../io/files/default-excludes.ts'
import type { Plan } from '../../format.ts'
import { inImportOrder, isDocument } from '../import-order.ts'
import {
  type Content,
  type Element,
  emptyEnvelope,
  type Payload,
  PERMISSIONS_FILE,
  POOL_FILE,
  UNNAMED,
  type Xip,
} from '../model.ts'
import { isPool } from '../tags.ts'
import type { Branch } from '../tree.ts'
import { arrangeElements, placedIn } from './arrange.ts'
import { DECLARATION, type Sink, writeElement, writeEnvelope } from './markup.ts'
import { claimInOrder, createClaim, inFolder, lastFolder, safeName, storedName } from './stored-names.ts'

/** How a layout shares its package with files that stay as they are. */
export interface SharedLayout {
  paths: string[]
  /** The folder to lay out in. */
  base?: string
  /** The anchors among them that are imported after the layout's pools. */
  later?: ReadonlySet<string>
}

interface Document {
  path: string
  elements: Element[]
}

function payloadEntry(path: string, { contents }: Payload): FileEntry {
  return { kind: 'file', path, mode: FILE_MODE, contents: contents as Contents }
}

/** The importer would read a binary that ends in .xml as elements, and a reader skips what looks like junk. */
function payloadName(filename: string | undefined, { attributes }: Element): string {
  if (!filename) return safeName(attributes.name ?? 'binary') + UNNAMED
  const [, stem = filename, extension = ''] = /^(.+)(\.\w{1,10})$/s.exec(filename) ?? []
  const name = safeName(stem) + extension
  return isDocument(name) || isJunk(name) ? `${name}.bin` : name
}

function withoutPool(permissions: Element): Element {
  const { pool, ...attributes } = permissions.attributes
  return pool === permissions.pool ? { ...permissions, attributes } : permissions
}

/** Last by name and deeper than any other document, so that it is read last however folders are walked. */
function lastDocument(paths: string[]): string {
  const depthOf = (path: string): number => path.replace(/XIP-INF\/[^/]*$/, '').split('/').length
  const depth = paths.filter(isDocument).reduce((most, path) => Math.max(most, depthOf(path)), 1)
  const below = Array.from({ length: depth - 1 }, (_, index) => String(index + 2))
  return [lastFolder(paths, 'later'), ...below, 'elements.xml'].join('/')
}

/** The package as folders with XIP-INF, one file for each element, and each binary beside its element. */
export function layOutFolder(content: Content, shared: SharedLayout = { paths: [] }): Plan<Xip> {
  const { envelope, loose } = content
  const { roots, deferred } = arrangeElements(content.elements, shared.later)
  const entries = loose.map((file) => payloadEntry(file.path, file))
  const loosePaths = loose.map(({ path }) => path)
  const claim = createClaim(shared.paths, loosePaths)
  const documents: Document[] = []

  function place(branches: Branch[], folder: string, pool?: Element): void {
    const add = (path: string, element: Element): number => documents.push({ path, elements: [element] })
    const permissions = pool && branches.find(({ element }) => element.name === 'permissions')
    if (permissions) add(inFolder(folder, PERMISSIONS_FILE), withoutPool(placedIn(permissions.element, pool)))

    for (const kind of ['file', 'folder'] as const) {
      const peers = branches.filter(
        (one) => one !== permissions && isPool(one.element.name) === (kind === 'folder'),
      )
      const names = peers.map(({ element }) => storedName(element))
      for (const [index, path] of claimInOrder(claim, folder, names, kind).entries()) {
        const { element, members } = peers[index] as Branch
        // Outside XIP-INF, permissions name their pool wherever they lie.
        const placed = placedIn(element, element.name === 'permissions' ? undefined : pool)
        add(kind === 'file' ? path : `${path}/${POOL_FILE}`, placed)
        if (kind === 'folder') place(members, path, element)
      }
    }
  }

  function render({ path, elements }: Document): FileEntry {
    const sink: Sink = { pieces: [DECLARATION] }
    function write(element: Element, indent: string): void {
      sink.store = ({ attributes }, payload) => {
        const stored = claim(parentOf(path), payloadName(attributes.filename, element), 'file')
        entries.push(payloadEntry(stored, payload))
        return `file://./${nameOf(stored)}`
      }
      writeElement(element, indent, sink)
    }
    if (elements.length === 1) write(elements[0] as Element, '')
    else {
      const around = elements.length === 0 ? envelope : emptyEnvelope(envelope.place)
      writeEnvelope(around, sink, () => {
        for (const element of elements) write(element, '  ')
      })
    }
    return memoryEntry(path, sink.pieces.join(''))
  }

  place(roots, shared.base ?? '')
  if (envelope.children.length + Object.keys(envelope.attributes).length > 0) {
    documents.push({ path: claim('', 'xip.xml', 'file'), elements: [] })
  }
  if (deferred.length > 0) {
    const path = lastDocument([...shared.paths, ...loosePaths, ...documents.map((one) => one.path)])
    documents.push({ path, elements: deferred.map((element) => placedIn(element, undefined)) })
  }

  for (const document of documents) entries.push(render(document))
  const elements = inImportOrder(documents, ({ path }) => path).flatMap(({ path, elements: held }) =>
    held.map((element) => ({ ...element, document: path })),
  )
  return { entries, model: { ...content, elements, paths: entries.map(({ path }) => path) } }
}
