import { hash } from 'node:crypto'
import { byPath, FILE_MODE, type FileEntry } from '../../../base/entry.ts'
import { ancestorsOf, nameOf } from '../../../base/paths.ts'
import { CONTENT_DIR, type History, type Revision } from '../model.ts'
import type { ExportSource } from './source.ts'

/**
 * Numbers the versions and gives each a content file. Its name comes from the path, the number and the
 * bytes, so exports repeat exactly, and a name that two exports share nearly always means the same bytes.
 */
export function assemble(
  source: ExportSource,
  place: string,
): { history: History; contentFiles: FileEntry[] } {
  const contentFiles = new Map<string, FileEntry>()

  /** Eight hex digits are few enough that a long history has collisions. */
  function freeName(seed: string): string {
    for (let attempt = 0; ; attempt++) {
      const name = `${hash('sha256', `${seed}\0${attempt}`).slice(0, 8).toUpperCase()}.csx`
      if (!contentFiles.has(name)) return name
    }
  }

  const documents = source.files.toSorted(byPath).map(({ path, versions }) => {
    const revisions = versions.map(({ id, contents, checkIn }, index): Revision => {
      const version = String(index + 1)
      const name = freeName(`${path}\0${version}\0${id}`)
      const stored: FileEntry = { kind: 'file', path: `${CONTENT_DIR}/${name}`, mode: FILE_MODE, contents }
      contentFiles.set(name, stored)
      const action = index === 0 ? 'add' : 'edit'
      return { version, action, contents: `${CONTENT_DIR}\\${name}`, stored, checkIn, place }
    })
    return { name: nameOf(path), path, place, revisions }
  })

  const leaves = [...source.emptyFolders, ...documents.map(({ path }) => path)]
  const paths = new Set([...source.emptyFolders, ...leaves.flatMap(ancestorsOf)])
  const folders = [...paths].sort().map((path) => ({ name: nameOf(path), path, place }))
  return { history: { place, folders, documents }, contentFiles: [...contentFiles.values()] }
}
