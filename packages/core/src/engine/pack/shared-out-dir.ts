import { existsSync } from 'node:fs'
import { type Report, warning } from '../../base/diagnostics/diagnostic.ts'
import { displayPath, pathInside } from '../../base/paths.ts'
import type { ResolvedConfig } from '../config/resolve.ts'
import type { Artifact } from './artifact.ts'
import { readRecord, writeRecord } from './records.ts'

/** Apps that release into one folder know nothing of each other, so the cache remembers who wrote what. */
function isShared({ root, outDir }: ResolvedConfig): boolean {
  return pathInside(root, outDir) === undefined
}

/** Warns if a package is about to replace one that another project wrote. */
export function checkOwner({ path }: Artifact, config: ResolvedConfig, report: Report): void {
  const [root, name] = isShared(config) && existsSync(path) ? readRecord('owners-1', path) : []
  if (root === undefined || root === config.root || name === config.project.name) return
  const message = `This replaces a package of another project, ${name}.`
  report(
    warning(
      'output/other-project',
      displayPath(path),
      message,
      'Put {name} in `file`, so that each has its own.',
    ),
  )
}

export function rememberOwner({ path }: Artifact, config: ResolvedConfig): void {
  if (isShared(config)) writeRecord('owners-1', path, [config.root, config.project.name])
}
