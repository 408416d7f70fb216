import { existsSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { realPath } from '../../base/paths.ts'
import { createExpand } from '../../base/template.ts'
import { escapeRegExp } from '../../base/text/escape.ts'
import { SUMS_FILE } from '../../io/checksums/sums-file.ts'
import { DEFAULT_OUT_DIR, type ResolvedConfig } from '../config/resolve.ts'

/* Stand-ins, in a path, for what differs from run to run. No real name holds these noncharacters. */
const ANY_VALUE = '\uFDD0'
const ANY_VERSION = '\uFDD1'

function patternOf(paths: string[]): RegExp {
  const source = paths.map(escapeRegExp).join('|')
  return new RegExp(
    `^(${source.replaceAll(ANY_VALUE, '[^/\\\\]+').replaceAll(ANY_VERSION, '\\d[\\w.+-]*')})$`,
  )
}

/**
 * Returns a test for what the same config wrote with another version or other properties, where this run's
 * SHA256SUMS cannot tell. It goes by names, since a record in the cache would make packages depend on it.
 */
export function earlierOutputs(
  { given, root, values }: ResolvedConfig,
  files: string[],
): (file: string) => boolean {
  const template = given.outDir ?? DEFAULT_OUT_DIR
  const expand = createExpand(values, () => {})
  const vary = (value: string): string => (value === values.name ? value : ANY_VALUE)
  const outDir = realPath(resolve(root, expand(template, 'outDir', { escape: vary, path: true })))
  const folders = patternOf([outDir])
  const isOutDir = (file: string): boolean => folders.test(file) && existsSync(join(file, SUMS_FILE))
  if (given.checksums !== false) return isOutDir

  const { version } = values
  const packages = patternOf(
    files.map((file) => join(outDir, version ? file.replaceAll(version, ANY_VERSION) : file)),
  )
  return (file) => packages.test(file) || isOutDir(file)
}
