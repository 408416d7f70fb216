import type { Contents } from '../../../base/entry.ts'
import { hashContents } from '../../../io/checksums/hash.ts'
import type { Node } from './tree.ts'

/** What was at a path, as the record and the journal store it. `null` is nothing. */
export type State =
  | { kind: 'file'; sha256: string; mode: number }
  | { kind: 'link'; target: string }
  | { kind: 'folder' }
  | null

const hashes = new WeakMap<Contents, string>()

export async function stateOf(node: Node | undefined): Promise<State> {
  if (node?.kind !== 'file') return node ?? null
  const sha256 = hashes.get(node.contents) ?? (await hashContents(node.contents))
  hashes.set(node.contents, sha256)
  return { kind: 'file', sha256, mode: node.mode }
}

/** Modes do not count: copying a game to another disk changes them, and nobody's work is in them. */
export async function isInState(node: Node | undefined, state: State): Promise<boolean> {
  if (node?.kind !== state?.kind) return false
  const now = await stateOf(node)
  if (now?.kind === 'file' && state?.kind === 'file') return now.sha256 === state.sha256
  return now?.kind !== 'link' || state?.kind !== 'link' || now.target === state.target
}

export async function isSame(a: Node | undefined, b: Node | undefined): Promise<boolean> {
  if (a?.kind !== b?.kind || (a?.kind === 'file' && b?.kind === 'file' && a.mode !== b.mode)) return false
  return a === b || isInState(a, await stateOf(b))
}
