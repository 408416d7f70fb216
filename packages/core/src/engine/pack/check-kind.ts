import { type Report, warning } from '../../base/diagnostics/diagnostic.ts'
import { type Entry, isFile } from '../../base/entry.ts'
import { sniffEncoding } from '../../base/text/decode.ts'
import { readContents } from '../../io/files/contents.ts'
import { checkLayout, JAR_MANIFEST, type PackageKind } from '../package-kinds.ts'

type Fault = [cause: string, remedy: string]

const EPUB_TYPE = 'application/epub+zip'

/** What editors do to these files, and their consumers do not forgive. */
const CONTENT_CHECKS: Record<string, (bytes: Buffer) => Fault | undefined> = {
  mimetype(bytes) {
    if (bytes.toString('latin1') === EPUB_TYPE) return undefined
    return [
      `must hold just "${EPUB_TYPE}", with no line break or byte-order mark`,
      `Fix it, or exclude it and add { name: 'mimetype', content: '${EPUB_TYPE}' } to \`files\`.`,
    ]
  },
  [JAR_MANIFEST](bytes) {
    if (sniffEncoding(bytes)) {
      return [
        'has a byte-order mark or is UTF-16, which Java cannot read',
        'Save it as UTF-8, without the mark.',
      ]
    }
    if (bytes.length === 0 || /[\r\n]/.test(bytes.toString('latin1', bytes.length - 1))) return undefined
    return ['does not end with a line break, so Java ignores its last line', 'Add a line break at its end.']
  },
}

/** Warns of what the program that a package is meant for would reject. */
export async function checkKind(
  kind: PackageKind,
  entries: Entry[],
  place: string,
  report: Report,
): Promise<void> {
  checkLayout(kind, entries, place, report)
  for (const { path, contents } of entries
    .filter(isFile)
    .filter((entry) => kind.first?.includes(entry.path))) {
    const [cause, remedy] = CONTENT_CHECKS[path]?.(Buffer.from(await readContents(contents))) ?? []
    if (cause && remedy) report(warning('package/bad-manifest', place, `"${path}" ${cause}.`, remedy))
  }
}
