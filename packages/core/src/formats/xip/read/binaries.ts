import { existsSync, statSync } from 'node:fs'
import { join, posix } from 'node:path'
import { type Diagnostic, error } from '../../../base/diagnostics/diagnostic.ts'
import { type Entry, type FileEntry, isFile, sizeOf } from '../../../base/entry.ts'
import { nameOf, pathInside, realPath } from '../../../base/paths.ts'
import { foldPath } from '../../../io/files/arrange.ts'
import { diskEntry } from '../../../io/files/walk.ts'
import { allNodes, isBlank, textOf, UNNAMED, type XmlNode } from '../model.ts'
import { BINARIES, partsOf } from '../tags.ts'
import { percentDecoded } from '../urls.ts'

/** Finds a package's file by its path. A near miss has the same path but for letter case. */
export type FindFile = (path: string) => FileEntry | 'outside' | { closestMatch?: string }

export function findAmong(entries: readonly Entry[]): FindFile {
  const files = new Map(entries.filter(isFile).map((entry) => [entry.path, entry]))
  let folded: Map<string, string> | undefined
  function closestMatch(path: string): string | undefined {
    folded ??= new Map([...files.keys()].map((one) => [foldPath(one), one]))
    return folded.get(foldPath(path.replaceAll('\\', '/')))
  }
  return (path) => files.get(path) ?? { closestMatch: closestMatch(path) }
}

/** A single file's binaries lie in or below its folder, and no link may lead out of that. */
export function findBeside(folder: string): FindFile {
  return (path) => {
    if (!existsSync(join(folder, path))) return {}
    const file = realPath(join(folder, path))
    if (pathInside(realPath(folder), file) === undefined) return 'outside'
    const entry = diskEntry(path, file, statSync(file))
    return entry?.kind === 'file' ? entry : {}
  }
}

function locate(
  { attributes: { url = '' }, place }: XmlNode,
  folder: string,
  find: FindFile,
): FileEntry | Diagnostic {
  const outside = error(
    'xip/binary-outside',
    place,
    `"${url}" lies outside the package.`,
    'Put the file in the package, and refer to it as file://./name, from the folder of this XML file.',
  )
  const relative = /^file:(?:\/\/)?(.*)$/is.exec(url)?.[1]
  if (relative === undefined) {
    if (/^([a-z][\w+.-]*:|[/\\])/i.test(url)) return outside
    const remedy = `Write url="file://./${url.replace(/^\.\//, '') || 'name'}".`
    return error('xip/bad-url', place, `"${url}" is not a file URL.`, remedy)
  }

  // Whether the importer decodes a URL is not documented, so both readings are taken.
  let closestMatch: string | undefined
  for (const spelling of new Set([relative, percentDecoded(relative)])) {
    const path = posix.join(folder, spelling)
    if (/^([/\\]|[a-z]:)/i.test(spelling) || /(^|[/\\])\.\.([/\\]|$)/.test(path)) return outside
    const found = find(path)
    if (found === 'outside') return outside
    if ('kind' in found) return found
    closestMatch ??= found.closestMatch
  }
  const remedy = closestMatch
    ? `Did you mean "${closestMatch}"? Letter case counts, and only "/" separates folders.`
    : 'Add the file, or correct the URL: it is relative to this XML file.'
  return error('xip/missing-binary', place, `The package has no file for "${url}".`, remedy)
}

export interface Attached {
  /** The files that were referred to, once for each reference. */
  used: FileEntry[]
  problems: Diagnostic[]
}

/** Turns each `url` in a document into a payload. `folder` is the document's, within the package. */
export function attachFiles(root: XmlNode, folder: string, find: FindFile): Attached {
  const attached: Attached = { used: [], problems: [] }
  const known = new Set(partsOf(root))
  for (const node of allNodes(root)) {
    const { url, ...attributes } = node.attributes
    if (!BINARIES.has(node.name) || url === undefined) continue
    const found = isBlank(textOf(node))
      ? locate(node, folder, find)
      : error('xip/binary-twice', node.place, 'It has both a url and a body.', 'Remove one of them.')
    if ('code' in found) {
      // Below an unknown tag, the name may mean something else.
      if (known.has(node)) attached.problems.push(found)
      continue
    }
    const name = nameOf(found.path)
    if (!name.endsWith(UNNAMED)) attributes.filename ??= name
    node.attributes = attributes
    node.children = node.children.filter((child) => !isBlank(child))
    node.payload = { size: sizeOf(found), contents: found.contents }
    attached.used.push(found)
  }
  return attached
}
