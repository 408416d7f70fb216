import { existsSync, readFileSync, statSync } from 'node:fs'
import { join, relative, resolve } from 'node:path'
import { fail, type Report, warning } from '../base/diagnostics/diagnostic.ts'
import { displayPath } from '../base/paths.ts'
import { decodeText } from '../base/text/decode.ts'

const NEXT_CONFIGS = ['js', 'mjs', 'ts', 'mts', 'cjs'].map((extension) => `next.config.${extension}`)
const EXPORTS = /^(?!\s*\/\/).*\boutput['"]?\s*:\s*['"`]export['"`]/m

const modifiedAt = (path: string): number => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0

/** One of the records that `next build` leaves. Next empties their folder first, and may be stopped midway. */
function nextRecord(root: string, name: string): Record<string, unknown> {
  try {
    return Object(JSON.parse(readFileSync(join(root, '.next', name), 'utf8')))
  } catch {
    return {}
  }
}

/** Where the last `next build` exported its site, if it did and came to its end. */
function nextExport(root: string): string | undefined {
  const { success, outDirectory } = nextRecord(root, 'export-detail.json')
  if (success !== true || typeof outDirectory !== 'string') return undefined
  // The path is absolute, and the project may have been moved since, as between two CI jobs.
  const { appDir } = nextRecord(root, 'required-server-files.json')
  return resolve(root, typeof appDir === 'string' ? relative(appDir, outDirectory) : outDirectory)
}

/** The build's output when nobody has named it: `dist`, or in a Next project the folder that it exported to. */
export function defaultBuildOutput(root: string, report: Report): string {
  const dist = join(root, 'dist')
  const config = NEXT_CONFIGS.find((name) => existsSync(join(root, name)))
  if (config === undefined) return dist

  const exported = nextExport(root)
  const builtAt = modifiedAt(join(root, '.next', 'BUILD_ID'))
  const remedy = 'Name the folder to pack, as in `waybill pack out`, or in `files`.'
  if (exported !== undefined) {
    if (exported !== dist && modifiedAt(dist) > modifiedAt(exported)) {
      const message = `This is Next's export, so it was packed, but "${displayPath(dist)}" is newer.`
      report(warning('files/which-output', displayPath(exported), message, remedy))
    }
    return exported
  }
  if (!existsSync(dist) || EXPORTS.test(decodeText(readFileSync(join(root, config))).text)) {
    const advice = `Set \`output: 'export'\` and run \`next build\`. For a server, name the folder, as in \`waybill pack .next/standalone\`.`
    fail('files/missing-folder', displayPath(join(root, config)), 'Next has left no finished export.', advice)
  }
  if (builtAt > modifiedAt(dist)) {
    const message =
      'This folder was packed, but it is older than the last `next build`, which exported nothing.'
    report(warning('files/which-output', displayPath(dist), message, remedy))
  }
  return dist
}
