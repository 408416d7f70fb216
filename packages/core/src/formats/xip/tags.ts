import { allNodes, type XmlNode } from './model.ts'

/* The tags that Sitepark documents. The server may know more, so no other tag is ever an error. */

/** The kind of pool that each kind of element belongs in. */
const HOMES = new Map([
  ['article', 'articlepool'],
  ['resource', 'articlepool'],
  ['media', 'articlepool'],
  ['template', 'templatepool'],
  ['user', 'userpool'],
  ['role', 'rolepool'],
])

const POOLS = new Set(HOMES.values())

export const LINKS: Set<string> = new Set(['link', 'navlink', 'systemlink'])
export const BINARIES: Set<string> = new Set(['binary', 'image'])

/** The content tags that need a `name`. A medium's binary has none. */
export const FIELDS: Set<string> = new Set([
  ...LINKS,
  ...['text', 'date', 'number', 'mail', 'email', 'query', 'url', 'list', 'calendar', 'linktree'],
])

/** Tags that hold only other tags, so that white space in them means nothing. */
const CONTAINERS = new Set([...HOMES.keys(), ...POOLS, 'xip', 'permissions', 'holder', 'list', 'item'])

export const KNOWN_TAGS: Set<string> = new Set([
  ...CONTAINERS,
  ...FIELDS,
  ...BINARIES,
  ...['comment', 'publication-state', 'source', 'publisher'],
])

export function isPool(name: string): boolean {
  return POOLS.has(name)
}

/** Whether the tag makes something on the server, which its anchor names. */
export function isAnchored(name: string): boolean {
  return HOMES.has(name) || POOLS.has(name)
}

/** Whether the tag may stand by itself in a document. */
export function isElement(name: string): boolean {
  return isAnchored(name) || name === 'permissions'
}

export function isContainer(name: string): boolean {
  return CONTAINERS.has(name)
}

export function homeOf(name: string): string | undefined {
  return POOLS.has(name) ? name : HOMES.get(name)
}

/** Whether a child of a pool lies in that pool, and is not a part of the pool's own description. */
export function isMember({ name, attributes }: XmlNode): boolean {
  if (name === 'resource' || !KNOWN_TAGS.has(name)) return attributes.anchor !== undefined
  return isElement(name)
}

/** The nodes inside an element whose meaning is known, which those below an unknown tag's is not. */
export function partsOf(node: XmlNode): XmlNode[] {
  return allNodes(node, ({ name }) => isContainer(name)).slice(1)
}
