import type { Contents } from '../../base/entry.ts'

export const POOL_FOLDER = 'XIP-INF'
export const POOL_FILE = 'XIP-INF/pool.xml'
export const PERMISSIONS_FILE = 'XIP-INF/permissions.xml'

/** Ends the stored name of a binary that has no name, so that reading it back does not invent one. */
export const UNNAMED = '.unnamed'

/** The processing instruction in which a single file carries the files that nothing refers to. */
export const CARRIED_FILE = 'waybill-file'

/** A comment or processing instruction, as it is written. */
export interface Note {
  markup: string
}

/** The data of a `<binary>` or `<image>`, wherever the package keeps it. */
export interface Payload {
  size: number
  /** Absent for base64 that was read only to be checked. */
  contents?: Contents
  /** Its base64 is invalid, so the size means nothing. */
  damaged?: boolean
}

/** XML as it was read or declared. Nothing is dropped, since the list of what the server knows is open. */
export interface XmlNode {
  name: string
  attributes: Record<string, string>
  children: XmlChild[]
  place: string
  /** Takes the place of its `url` or its base64. */
  payload?: Payload
}

export type XmlChild = XmlNode | Note | string

/** One thing that the importer handles. A pool's members are elements of their own, not its children. */
export interface Element extends XmlNode {
  /** The anchor of the pool whose tag or folder it lies in. */
  pool?: string
  /** What stands just before it. */
  notes: Note[]
  /** The name that the config gives its file or folder. */
  storedAs?: string
  /** The path of the document that holds it. */
  document?: string
}

/** A file in a package that is neither a document nor any element's data. */
export interface LooseFile extends Payload {
  path: string
}

/** What a package says, whatever its form. */
export interface Content {
  /** In the order of their import. */
  elements: Element[]
  /** The attributes of `<xip>`, and what it holds besides elements. */
  envelope: XmlNode
  loose: LooseFile[]
}

export interface Xip extends Content {
  /** The paths of the package's files. */
  paths: string[]
  /** A document could not be read, so what seems to be missing or unused may not be. */
  incomplete?: boolean
}

export function emptyEnvelope(place: string): XmlNode {
  return { name: 'xip', attributes: {}, children: [], place }
}

export function isNode(child: XmlChild): child is XmlNode {
  return typeof child === 'object' && 'name' in child
}

export function isNote(child: XmlChild): child is Note {
  return typeof child === 'object' && 'markup' in child
}

export function isBlank(child: XmlChild): boolean {
  return typeof child === 'string' && !/[^ \t\r\n]/.test(child)
}

export function textOf({ children }: XmlNode): string {
  return children.filter((child) => typeof child === 'string').join('')
}

/**
 * A node and the nodes in it, each before its children. Only those that `enters` accepts are looked into.
 * It does not recurse, since `maxDepth` can be raised beyond what the stack holds.
 */
export function allNodes(node: XmlNode, enters?: (node: XmlNode) => boolean): XmlNode[] {
  const found: XmlNode[] = []
  const stack = [node]
  for (let next = stack.pop(); next; next = stack.pop()) {
    found.push(next)
    if (enters?.(next) === false) continue
    for (let at = next.children.length - 1; at >= 0; at--) {
      const child = next.children[at] as XmlChild
      if (isNode(child)) stack.push(child)
    }
  }
  return found
}
