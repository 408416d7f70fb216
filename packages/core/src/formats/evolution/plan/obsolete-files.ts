import { createReadStream, readdirSync, statSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { error, WaybillError, warning } from '../../../base/diagnostics/diagnostic.ts'
import { isSystemError } from '../../../base/diagnostics/system-error.ts'
import { type FileEntry, sizeOf } from '../../../base/entry.ts'
import { displayPath } from '../../../base/paths.ts'
import { hashContents } from '../../../io/checksums/hash.ts'
import { scanXml } from '../../../io/xml/scan.ts'
import type { PlanContext } from '../../format.ts'
import { CONTENT_DIR } from '../model.ts'
import { contentPath } from '../read/content-files.ts'
import { startsLikeExport } from '../read.ts'

/*
 * Every export in a folder uses the one CSExportFiles there, and so may the user. A file in it is this
 * export's to replace or remove only if the XML being replaced names it, and no other export does.
 */

type Context = Pick<PlanContext<unknown>, 'path' | 'report' | 'signal'>

/** The content files that an XML file names, in lower case; `undefined` if it is damaged or unreadable. */
async function namedBy(file: string, signal?: AbortSignal): Promise<Set<string> | undefined> {
  const paths = new Set<string>()
  let text = ''
  try {
    if (!statSync(file, { throwIfNoEntry: false })?.isFile()) return paths
    if (!(await startsLikeExport(createReadStream(file), file))) return paths
    for await (const events of scanXml(createReadStream(file), file, Number.POSITIVE_INFINITY)) {
      signal?.throwIfAborted()
      for (const event of events) {
        if (event.type === 'open') text = ''
        else if (event.type === 'text') text += event.text
        else if (event.type === 'close' && event.name.toLowerCase() === 'contents') {
          paths.add(contentPath(text.trim())?.toLowerCase() ?? '')
        }
      }
    }
    return paths
  } catch (thrown) {
    if (thrown instanceof WaybillError || isSystemError(thrown)) return undefined
    throw thrown
  }
}

/** Those of the `present` files that only the previous export needs. When in doubt, none. */
async function ownedByPrevious(present: string[], { path, report, signal }: Context): Promise<Set<string>> {
  const dir = dirname(path)
  const others = readdirSync(dir).filter((name) => /\.xml$/i.test(name) && name !== basename(path))
  let owned = present.filter((file) => /\.csx$/i.test(file))
  for (const file of [path, ...others.map((name) => join(dir, name))]) {
    if (owned.length === 0) break
    const named = await namedBy(file, signal)
    if (!named) {
      const message = `It cannot be read, so no earlier file in ${CONTENT_DIR} was removed.`
      const remedy = `Remove ${CONTENT_DIR} if no other export needs it, and export again.`
      report(warning('evolution/stale-content', displayPath(file), message, remedy))
    }
    owned = owned.filter((one) => named?.has(one.toLowerCase()) === (file === path))
  }
  return new Set(owned)
}

async function hasSameContents(file: string, entry: FileEntry): Promise<boolean> {
  const stats = statSync(file, { throwIfNoEntry: false })
  if (!stats?.isFile() || (entry.contents.type !== 'stream' && stats.size !== sizeOf(entry))) return false
  return (
    (await hashContents({ type: 'disk', file, size: stats.size })) === (await hashContents(entry.contents))
  )
}

/** Returns the content files to remove, and reports any that would be overwritten and is not this export's. */
export async function findObsolete(contentFiles: FileEntry[], context: Context): Promise<string[]> {
  const dir = dirname(context.path)
  const folder = join(dir, CONTENT_DIR)
  if (!statSync(folder, { throwIfNoEntry: false })) return []
  const present = readdirSync(folder).map((name) => `${CONTENT_DIR}/${name}`)
  const obsolete = await ownedByPrevious(present, context)
  const there = new Set(present)

  for (const entry of contentFiles) {
    if (obsolete.delete(entry.path) || !there.has(entry.path)) continue
    context.signal?.throwIfAborted()
    const file = join(dir, entry.path)
    if (await hasSameContents(file, entry)) continue
    const message =
      "The export needs this name, but the file holds something else and is not the previous export's."
    context.report(
      error('evolution/content-taken', displayPath(file), message, 'Export into a folder of its own.'),
    )
  }
  return [...obsolete]
}
