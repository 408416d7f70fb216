import { ancestorsOf } from '../../../base/paths.ts'
import { foldPath } from '../../../io/files/arrange.ts'
import { isJunk } from '../../../io/files/default-excludes.ts'
import { unaccented } from '../anchors.ts'
import { type Element, POOL_FOLDER } from '../model.ts'
import { isPool } from '../tags.ts'

const MAX_NAME = 80
const DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i

/** A name that every file system takes, and that reads the same in a URL whether or not it is decoded. */
export function safeName(text: string): string {
  const name = unaccented(text)
    .replace(/[^\w.-]+/g, '_')
    .slice(0, MAX_NAME)
    .replace(/^\.|\.$/g, '_')
  const reserved = DEVICE.test(name) || isJunk(name) || name.toUpperCase() === POOL_FOLDER
  return reserved || name === '' ? `_${name}` : name
}

/** What a pool's folder or another element's file is called, if nothing else has that name. */
export function storedName({ name, attributes, storedAs }: Element): string {
  const stem = storedAs ?? safeName(attributes.name || attributes.login || attributes.anchor || name)
  if (isPool(name)) return stem
  return `${storedAs?.replace(/\.xml$/, '') ?? stem}.xml`
}

export function inFolder(folder: string, name: string): string {
  return folder === '' ? name : `${folder}/${name}`
}

/** Gives out paths that differ from each other even where letter case does not count. */
export type Claim = (folder: string, name: string, kind: 'file' | 'folder') => string

/** `taken` are paths to keep clear of. `shared` are files, whose folders may be used for more. */
export function createClaim(taken: string[], shared: string[]): Claim {
  const spelled = (paths: string[]): string[] => paths.flatMap((path) => [path, ...ancestorsOf(path)])
  const used = new Set(spelled([...taken, ...shared]).map(foldPath))
  const open = new Set(shared.flatMap(ancestorsOf))
  const counts = new Map<string, number>()

  return (folder, name, kind) => {
    const wanted = inFolder(folder, name)
    if (kind === 'folder' && open.delete(wanted)) return wanted
    const extension = (kind === 'file' && /\.[^.]*$/.exec(name)?.[0]) || ''
    let path = wanted
    while (used.has(foldPath(path))) {
      const number = (counts.get(foldPath(wanted)) ?? 1) + 1
      counts.set(foldPath(wanted), number)
      path = `${wanted.slice(0, wanted.length - extension.length)}_${number}${extension}`
    }
    used.add(foldPath(path))
    return path
  }
}

/** Paths for siblings. If their names would not sort in the given order, numbers see to that. */
export function claimInOrder(
  claim: Claim,
  folder: string,
  names: string[],
  kind: 'file' | 'folder',
): string[] {
  const paths = names.map((name) => claim(folder, name, kind))
  if (paths.every((path, index) => index === 0 || (paths[index - 1] as string) < path)) return paths
  const width = String(names.length).length
  return names.map((name, index) => claim(folder, `${String(index + 1).padStart(width, '0')}-${name}`, kind))
}

/** A name for a folder at the top that sorts after all of these paths. */
export function lastFolder(paths: string[], word: string): string {
  const tops = paths.filter((path) => path.includes('/')).map((path) => path.slice(0, path.indexOf('/')))
  const last = tops.sort().at(-1) ?? ''
  return `zz-${word}` > last ? `zz-${word}` : `${last}-${word}`
}
