import { existsSync } from 'node:fs'
import { type Report, warning } from '../../base/diagnostics/diagnostic.ts'
import { commonFolder, displayPath, pathInside, realPath } from '../../base/paths.ts'
import { readRecord, writeRecord } from '../../engine/pack/records.ts'

/**
 * Two commands, as in `vite build && vite build --ssr`, know nothing of each other, so the cache remembers
 * what each package was made from. Warns if the one at `path` has just `replaced` that of another part of the
 * project: other entry points, built into a folder beside `dir`.
 */
export function checkOtherCommand(
  { path, replaced }: { path: string; replaced: boolean },
  { dir, entry }: { dir: string; entry: string },
  root: string,
  report: Report,
): void {
  const [earlier, earlierEntry] = readRecord('sources-1', path)
  if (earlier !== dir || earlierEntry !== entry) writeRecord('sources-1', path, [dir, entry])
  if (!replaced || earlier === undefined || earlierEntry === entry || !existsSync(earlier)) return
  const both = commonFolder([earlier, dir])
  if (both === earlier || both === dir || !pathInside(realPath(root), both)) return
  const message = `It held "${displayPath(earlier)}", from another command, and now holds only "${displayPath(dir)}".`
  const remedy = `Give each build its own \`file\`. Or, for one package of both, set \`dir\` to a folder that holds them.`
  report(warning('build/replaced', displayPath(path), message, remedy))
}
