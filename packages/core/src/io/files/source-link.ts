import { existsSync, readFileSync } from 'node:fs'
import { join, sep } from 'node:path'
import { pathInside } from '../../base/paths.ts'

/** Where pnpm hoists a package to: the folder that it installed in, and the package's name. */
const HOISTED = /^(.*?)\/node_modules\/(?:\.pnpm\/node_modules\/)?((?:@[^/]+\/)?[^/]+)$/

interface Manifest {
  name?: string
  dependencies?: Record<string, string>
}

function readManifest(folder: string): Manifest | undefined {
  try {
    return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8').trim())
  } catch {
    return undefined
  }
}

/**
 * `pnpm deploy` copies a package's published files, and leaves a link in the copy's node_modules that leads back to
 * the whole source folder. If `link`, which leads to `real`, is that one, this is the folder of the copy.
 */
export function deployedCopyOf(link: string, real: string): string | undefined {
  const [, folder, name = ''] = HOISTED.exec(link.split(sep).join('/')) ?? []
  if (folder === undefined || pathInside(folder, real) !== undefined) return undefined
  // A package may depend on another of its own name, from the store or by a path.
  if (real.split(sep).join('/').endsWith(`/node_modules/${name}`)) return undefined
  const copy = existsSync(join(folder, 'node_modules/.pnpm')) ? readManifest(folder) : undefined
  if (copy?.name !== name || /^link:(?!\.\/?$)/.test(copy.dependencies?.[name] ?? '')) return undefined
  return readManifest(real)?.name === name ? folder : undefined
}
