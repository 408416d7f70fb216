import { join } from 'node:path'
import { unpack } from '#core/commands/read/api'
import { readTree, tempTree } from './tree.ts'

/** The path of a new file that holds these bytes. */
export function saved(bytes, name = 'package') {
  return join(tempTree({ [name]: bytes }), name)
}

/** The tree that a package unpacks to. */
export async function unpacked(path, options) {
  const dir = tempTree()
  await unpack(path, { dir, ...options })
  return readTree(dir)
}
