import type { OpenedPackage, StoredEntry } from '../../../archive/containers/container.ts'
import type { FileEntry } from '../../../base/entry.ts'
import { parentOf } from '../../../base/paths.ts'
import { decodeText } from '../../../base/text/decode.ts'
import { readHead } from '../../../io/files/contents.ts'
import { MANIFEST } from '../model.ts'

/** Also in the wrong case, or with the second extension that Windows adds and hides. */
const LIKE_MANIFEST = /(^|\/)manifest\.xml(\.xml|\.txt)?$/i
const NOT_ELEMENTS = /<!--.*?(-->|$)|<[?!][^<>]*>?/gs

/** The entry that is meant as the manifest: at the top, or in a folder that holds everything. */
export function findManifest({ entries }: OpenedPackage): (StoredEntry & FileEntry) | undefined {
  const files = entries.filter((entry) => entry.kind === 'file')
  const [found] = files
    .filter(({ path }) => LIKE_MANIFEST.test(path))
    .sort(
      (a, b) =>
        a.path.length - b.path.length ||
        Number(b.path.endsWith(MANIFEST)) - Number(a.path.endsWith(MANIFEST)),
    )
  const folder = parentOf(found?.path ?? '')
  return folder === '' || files.every(({ path }) => path.startsWith(`${folder}/`)) ? found : undefined
}

/**
 * Office add-ins and others have a manifest.xml too, so its first tags decide. They are found without a
 * parser, since a manifest that is not well-formed is the very one to explain.
 */
export async function detectRelease(opened: OpenedPackage): Promise<boolean> {
  const manifest = findManifest(opened)
  if (!manifest) return false
  const text = decodeText(await readHead(manifest.contents)).text.replace(NOT_ELEMENTS, '')
  const tags = Array.from(text.matchAll(/<([^\s<>/]+)/g), ([, name = '']) => name.toLowerCase())
  // One that was never saved, or holds no XML at all, must not pass as part of a plain archive.
  if (tags.length === 0) return opened.container === 'zip'
  if (['file', 'name', 'summary'].every((name) => tags.includes(name)) && tags.slice(0, 3).includes('file'))
    return true
  return /^[^<]*<manifest\s*\/?>/i.test(text) && (tags[1] ?? 'file') === 'file'
}
