import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { notice, type Report } from '../../base/diagnostics/diagnostic.ts'
import { ancestorsOf, displayPath, realPath } from '../../base/paths.ts'
import { readSums, SUMS_FILE } from '../../io/checksums/sums-file.ts'
import { isJunk, TEMPORARY_PREFIX } from '../../io/files/default-excludes.ts'
import { cacheDir } from '../../io/files/user-dirs.ts'
import type { ResolvedConfig } from '../config/resolve.ts'
import { outputFiles } from '../config/resolve-packages.ts'
import type { Destination } from './destination.ts'
import { earlierOutputs } from './earlier-outputs.ts'

/**
 * Returns a test for the real paths that no package may hold: this run's outputs and earlier ones.
 *
 * A file set that passes by `outDir` leaves all of it out. One that starts in `outDir` never meets the
 * folder itself, so there the packages are known by name, and earlier ones from SHA256SUMS.
 */
export function ownOutputs(
  config: ResolvedConfig,
  destination: Pick<Destination, 'outDir' | 'shared'>,
  report: Report,
): (file: string) => boolean {
  const outDir = realPath(destination.outDir)
  const files = outputFiles(config.packages)
  const names = destination.shared
    ? files
    : [...files, SUMS_FILE, ...readSums(join(outDir, SUMS_FILE)).keys()]
  const outputs = new Set([...names.map((name) => join(outDir, name)), realPath(cacheDir())])
  if (destination.shared) return (file) => outputs.has(file)
  const looksEarlier = earlierOutputs(config, files)

  function mentionUnknownFiles(): void {
    const known = new Set(names.flatMap((name) => [name, ...ancestorsOf(name)]))
    const unknownFile = readdirSync(outDir).find(
      (name) => !known.has(name) && !isJunk(name) && !name.startsWith(TEMPORARY_PREFIX),
    )
    if (unknownFile === undefined) return
    const message = `This folder gets the packages, so nothing in it is packed, "${unknownFile}" included.`
    report(
      notice('files/in-out-dir', displayPath(outDir), message, 'To pack it, move it or change `outDir`.'),
    )
  }

  return (file) => {
    if (outputs.has(file)) return true
    if (file === outDir) {
      mentionUnknownFiles()
      return true
    }
    if (!looksEarlier(file)) return false
    const message = 'By its name it is the output of an earlier pack, so it was left out.'
    report(notice('files/earlier-output', displayPath(file), message, 'To pack it, move it or rename it.'))
    return true
  }
}
