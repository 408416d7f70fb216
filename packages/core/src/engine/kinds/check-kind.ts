import type { StoredEntry } from '../../archive/containers/container.ts'
import { type Report, warning } from '../../base/diagnostics/diagnostic.ts'
import { type Entry, isFile, sizeOf } from '../../base/entry.ts'
import { listSome } from '../../base/text/amounts.ts'
import { readContents } from '../../io/files/contents.ts'
import { checkLayout } from './check-layout.ts'
import { type Fault, manifestFault } from './jar-manifest.ts'
import { JAR_MANIFEST, type PackageKind } from './package-kinds.ts'

const MIMETYPE = 'mimetype'
const EPUB_TYPE = 'application/epub+zip'

/** Readers find an EPUB's type at this byte: after one header with its name, and nothing else. */
const EPUB_TYPE_OFFSET = 38

/** A file is checked in memory, so a larger one is not. */
const MAX_CHECKED = 16_000_000

function mimetypeFault(bytes: Buffer): Fault | undefined {
  if (bytes.toString('latin1') === EPUB_TYPE) return undefined
  return [
    `must hold just "${EPUB_TYPE}", with no line break or byte-order mark`,
    `Fix it, or exclude it and add { name: 'mimetype', content: '${EPUB_TYPE}' } to \`files\`.`,
  ]
}

/** What editors do to these files, and their consumers do not forgive. */
const CONTENT_CHECKS: Record<string, (bytes: Buffer) => Fault | undefined> = {
  [MIMETYPE]: mimetypeFault,
  [JAR_MANIFEST]: manifestFault,
}

function checkLinks({ consumer }: PackageKind, entries: Entry[], place: string, report: Report): void {
  const links = entries.filter(({ kind }) => kind === 'link').map(({ path }) => JSON.stringify(path))
  if (links.length === 0) return
  const message = `${consumer} knows no symbolic links, and reads each as a file that holds its target's path: ${listSome(links, 10)}.`
  const remedy = 'Pack what they point to with `followLinks: true` in `files`, or exclude them.'
  report(warning('package/link', place, message, remedy))
}

/** Warns of what the program that a package is meant for would reject or misread. */
export async function checkKind(
  kind: PackageKind,
  entries: Entry[],
  place: string,
  report: Report,
): Promise<void> {
  checkLayout(kind, entries, place, report)
  checkLinks(kind, entries, place, report)
  const checked = entries.filter((entry) => kind.first?.includes(entry.path) && sizeOf(entry) <= MAX_CHECKED)
  for (const { path, contents } of checked.filter(isFile)) {
    const [cause, remedy] = CONTENT_CHECKS[path]?.(await readContents(contents)) ?? []
    if (cause && remedy) report(warning('package/bad-manifest', place, `"${path}" ${cause}.`, remedy))
  }
}

/** Warns of an EPUB's `mimetype` that another tool has stored the wrong way. */
export function checkStoredMimetype(
  kind: PackageKind,
  entries: StoredEntry[],
  place: string,
  report: Report,
): void {
  const entry = kind.first?.includes(MIMETYPE) ? entries.find(({ path }) => path === MIMETYPE) : undefined
  if (entry?.kind !== 'file') return
  const { dataOffset, deflated } = entry
  const misplaced =
    entry === entries[0] ? 'has an extra field or other bytes before it' : 'is not the first entry'
  const faults = [
    ...(dataOffset === undefined || dataOffset === EPUB_TYPE_OFFSET ? [] : [misplaced]),
    ...(dataOffset === undefined || deflated ? ['is compressed'] : []),
  ]
  if (faults.length === 0) return
  const message = `"${MIMETYPE}" ${faults.join(' and ')}, which EPUB forbids.`
  const remedy = 'Pack it with Waybill, or start the zip with `zip -X0 book.epub mimetype`.'
  report(warning('package/wrong-layout', place, message, remedy))
}
