import { join } from 'node:path'
import { pack } from '#core/commands/pack/pack'
import { packFile } from '#core/commands/pack/pack-file'
import { readTree, tempTree } from './tree.ts'

export const HEADER = "<?xml version='1.0'?>\n<!DOCTYPE extension SYSTEM 'easyExtension.dtd'>\n"

/** A manifest as a person would write it, with this between its tags. */
export function manifest(body, attributes = "name='Mod' extversion='1.0' author='Example Team'") {
  return `${HEADER}<extension type='easyExtension' version='1.0' ${attributes}>\n${body}\n</extension>\n`
}

/** A plain archive of the tree, as a person would make it with any zip tool. */
export async function byHand(tree, file = 'Mod.zip') {
  const path = join(tempTree(), file)
  await packFile(path, { files: tempTree(tree) }, { cache: false, config: { time: '2026-01-01' } })
  return path
}

/** Packs an easyExtension that by default copies the tree into the game, and returns its path. */
export async function packMod(file, tree = {}, options = {}) {
  const files = Object.keys(tree).length > 0 ? '.' : []
  const pkg = { format: 'easyextension', file, files, extversion: '1.0', author: 'Example Team', ...options }
  const config = { packages: [pkg], time: '2026-01-01' }
  const { artifacts } = await pack({ root: tempTree(tree), config, cache: false })
  return artifacts[0].path
}

/** The `edits` option for one file. Each search is `[add, target, bullet]`. */
export function edit(file, ...searches) {
  return { edits: [{ file, search: searches.map(([add, target, bullet]) => ({ add, target, bullet })) }] }
}

/** A game's tree without Waybill's record. */
export function readGame(dir) {
  const entries = Object.entries(readTree(dir))
  return Object.fromEntries(entries.filter(([path]) => !path.startsWith('.waybill-extensions/')))
}
