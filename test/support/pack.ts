import { join } from 'node:path'
import { pack } from '#core/commands/pack/pack'
import { tempTree } from './tree.ts'
import { zipTree } from './zip.ts'

/** A project called atlas 2.4.0 that holds the tree. */
export function project(tree = { 'dist/index.html': 'home' }) {
  return tempTree({ 'package.json': '{ "name": "atlas", "version": "2.4.0" }', ...tree })
}

/** Packs one zip with these package options, and reads it back. */
export async function packZip(root, options = {}, config = {}) {
  const result = await pack({ root, config: { ...config, packages: [{ file: 'out.zip', ...options }] } })
  const path = join(root, config.outDir ?? 'release', 'out.zip')
  const tree = await zipTree(path)
  return { ...result, path, tree, paths: Object.keys(tree) }
}
