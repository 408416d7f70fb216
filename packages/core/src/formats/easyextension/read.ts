import { basename } from 'node:path'
import type { OpenedPackage } from '../../archive/containers/container.ts'
import { error, fail } from '../../base/diagnostics/diagnostic.ts'
import { type FileEntry, isFile, sizeOf } from '../../base/entry.ts'
import { ancestorsOf, displayPath, nameOf, parentOf } from '../../base/paths.ts'
import { formatSize } from '../../base/text/amounts.ts'
import { decodeText } from '../../base/text/decode.ts'
import { readContents, readHead } from '../../io/files/contents.ts'
import type { ReadContext } from '../format.ts'
import type { Extension } from './model.ts'
import { EXTENSIONS, extensionName, manifestName } from './names.ts'
import { readManifest } from './read/parse.ts'

/** A manifest is read whole. */
const MAX_MANIFEST = 64_000_000

/** Joomla's manifests have an `<extension>` root too, so that alone is no sign. */
const SIGNS = /<!DOCTYPE\s+extension\b[^>]*easyExtension|<extension\s[^>]*(easyExtension|extversion)/i

async function looksLikeManifest({ contents }: FileEntry): Promise<boolean> {
  return SIGNS.test(decodeText((await readHead(contents)).subarray(0, 4096)).text)
}

/** Also finds the manifest of a package that was renamed, or zipped with its folder, to say so. */
async function findManifest(opened: OpenedPackage): Promise<FileEntry | undefined> {
  const expected = manifestName(basename(opened.path))
  const files = opened.entries.filter(isFile)
  const candidates = new Set([
    ...files.filter(
      ({ path }) => nameOf(path).toLowerCase() === expected.toLowerCase() && ancestorsOf(path).length <= 1,
    ),
    ...files.filter(({ path }) => /^[^/]*\.xml$/i.test(path)).slice(0, 20),
  ])
  for (const candidate of candidates) if (await looksLikeManifest(candidate)) return candidate
  return undefined
}

export async function detectExtension(opened: OpenedPackage): Promise<boolean> {
  if (opened.container === 'file' || opened.container === 'folder') return false
  return (await findManifest(opened)) !== undefined
}

export async function readExtension(opened: OpenedPackage, context: ReadContext): Promise<Extension> {
  const { report, limits } = context
  const [file, place] = [basename(opened.path), displayPath(opened.path)]
  const expected = manifestName(file)
  if (!Object.values(EXTENSIONS).includes(opened.container)) {
    const message = 'An easyExtension must be a .zip, .tar.gz or .tar.bz2 file, and this is none of them.'
    fail('easyextension/container', place, message, 'Pack it as one of those.')
  }

  const manifest =
    opened.entries.filter(isFile).find(({ path }) => path === expected) ??
    (await findManifest(opened)) ??
    fail(
      'easyextension/no-manifest',
      place,
      `The package holds no "${expected}", so it is no easyExtension.`,
      'Check that it is the right file. A mod without a manifest has to be unpacked by hand.',
    )
  const folder = parentOf(manifest.path)
  if (folder !== '') {
    const message = `"${expected}" must be at the top of the package, but is in the folder "${folder}".`
    fail('easyextension/manifest-name', place, message, 'Pack what is in that folder, not the folder.')
  }
  if (manifest.path !== expected) {
    const message = `The XML file must be named like the package, "${expected}", but is "${manifest.path}".`
    const original = manifest.path.slice(0, -'.xml'.length) + file.slice(extensionName(file).length)
    // No name of the package makes up for `.XML`.
    const remedy = manifest.path.endsWith('.xml')
      ? `Rename the package to "${original}".`
      : `Rename "${manifest.path}" in the package to "${expected}": letter case counts.`
    report(error('easyextension/manifest-name', place, message, remedy))
  }
  if (sizeOf(manifest) > MAX_MANIFEST) {
    const message = `The XML file is larger than ${formatSize(MAX_MANIFEST)}.`
    fail('easyextension/too-large', manifest.path, message, 'Copy whole files in place of the longest edits.')
  }

  const others = opened.entries.filter((entry) => entry !== manifest)
  return readManifest(await readContents(manifest.contents), manifest.path, others, report, limits.maxDepth)
}
