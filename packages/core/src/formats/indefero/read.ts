import { basename } from 'node:path'
import type { OpenedPackage, StoredEntry } from '../../archive/containers/container.ts'
import { error, fail, notice, type Report, warning } from '../../base/diagnostics/diagnostic.ts'
import { displayPath, nameOf, parentOf } from '../../base/paths.ts'
import { count } from '../../base/text/amounts.ts'
import { decodeText, sniffEncoding } from '../../base/text/decode.ts'
import { readHead } from '../../io/files/contents.ts'
import { declaredEncoding, encodingNamed } from '../../io/xml/decode.ts'
import { readXml } from '../../io/xml/read.ts'
import type { ReadContext } from '../format.ts'
import { MANIFEST, type Release } from './model.ts'
import { findManifest } from './read/detect.ts'
import { parseManifest } from './read/parse.ts'

const ZIP_IT = `Zip ${MANIFEST} and the files that it lists, with no folder around them.`

function checkContainer({ container }: OpenedPackage, place: string, report: Report): void {
  if (container === 'zip') return
  const what =
    container === 'file'
      ? 'a manifest by itself'
      : container === 'folder'
        ? 'a folder'
        : `a ${container} file`
  const found = [`The server takes only a zip, and this is ${what}.`, ZIP_IT] as const
  if (container === 'file') fail('indefero/not-a-zip', place, ...found)
  // Checking a folder before zipping it is no mistake.
  report((container === 'folder' ? notice : error)('indefero/not-a-zip', place, ...found))
}

function checkManifestPath({ path, storedPath }: StoredEntry, place: string, report: Report): void {
  const [folder, name] = [parentOf(path), nameOf(path)]
  if (folder !== '') {
    const message = `Everything is inside the folder "${folder}", and the server looks for ${MANIFEST} only at the top.`
    report(
      error('indefero/top-folder', place, message, 'Zip the files in the folder, not the folder itself.'),
    )
  } else if (storedPath) {
    const message = `The manifest is stored as "${storedPath}", which the server does not take for "${name}".`
    report(error('indefero/top-folder', place, message, 'Zip the files by their names, not as ".".'))
  }
  if (name !== MANIFEST) {
    const message = `The manifest is called "${name}", and the server looks for exactly "${MANIFEST}".`
    report(error('indefero/manifest-name', place, message, 'Rename it.'))
  }
}

/** Waybill believes the bytes. The server's parser believes the declaration, unless that says UTF-8. */
function checkDeclaration(head: Buffer, file: string, report: Report): void {
  const label = declaredEncoding(decodeText(head).text) ?? 'utf-8'
  const [declared = '', shown] = [encodingNamed(label), sniffEncoding(head)]
  const agrees = declared.startsWith('utf-16') ? shown?.startsWith('utf-16') : !shown || declared === 'utf-8'
  if (agrees) return
  const message = `It declares "${label}" but is saved as ${(shown ?? 'utf-8').toUpperCase()}, which the server refuses or misreads.`
  report(
    error('indefero/encoding', `${file}:1:1`, message, 'Save it as UTF-8, and declare encoding="UTF-8".'),
  )
}

/** A file that is only misspelled in the manifest gets its error from the check. */
function checkUnlisted({ downloads, files }: Release, place: string, report: Report): void {
  const loosely = (path: string): string => basename(path.replaceAll('\\', '/')).trim().toLowerCase()
  const present = new Set(files)
  const listed = new Set(downloads.map(({ name }) => name))
  const misspelled = new Set([...listed].filter((name) => !present.has(name)).map(loosely))
  const unlisted = files.filter((path) => !listed.has(path) && !misspelled.has(loosely(path)))
  if (unlisted.length === 0 || downloads.length === 0) return
  const others = unlisted.length > 1 ? ` or ${count(unlisted.length - 1, 'other file')}` : ''
  const message = `The manifest does not list "${unlisted[0]}"${others}, and the server publishes only what it lists.`
  report(warning('indefero/unlisted', place, message, 'Add a <file> for each, or take them out of the zip.'))
}

/** Reads an archive as if its mistakes were fixed, so that one run names every one of them. */
export async function readRelease(opened: OpenedPackage, { limits, report }: ReadContext): Promise<Release> {
  const place = displayPath(opened.path)
  const manifest =
    findManifest(opened) ?? fail('indefero/no-manifest', place, `There is no ${MANIFEST} at its top.`, ZIP_IT)
  checkContainer(opened, place, report)
  checkManifestPath(manifest, place, report)

  const file = `${place}/${manifest.path}`
  checkDeclaration(await readHead(manifest.contents), file, report)
  const root = await readXml(manifest.contents, file, limits.maxDepth)
  const downloads = parseManifest(root, report)

  // The server goes by the names as they are stored.
  const top = manifest.path.length - nameOf(manifest.path).length
  const nameFor = ({ path, storedPath = path }: StoredEntry): string =>
    top > 0 || manifest.storedPath ? path.slice(top) : storedPath
  const others = opened.entries.filter((entry) => entry !== manifest && entry.kind !== 'folder')
  const listed = new Set(downloads.map(({ name }) => name))
  for (const { path } of others.filter((entry) => entry.kind === 'link' && listed.has(nameFor(entry)))) {
    const message = `"${path}" is a symbolic link, which the server would publish as a file that holds a path.`
    report(error('indefero/link', place, message, 'Zip the file itself.'))
  }
  const release = { downloads, files: others.map(nameFor), place: root.place }
  checkUnlisted(release, place, report)
  return release
}
