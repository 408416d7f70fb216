import { error, notice, warning } from '../../../base/diagnostics/diagnostic.ts'
import { closestMatch } from '../../../base/diagnostics/near-miss.ts'
import { isFile } from '../../../base/entry.ts'
import { ancestorsOf, nameOf, normalizePath, parentOf } from '../../../base/paths.ts'
import { attachedRules, matchRules, type PlacedRule } from '../../../io/select/rules.ts'
import { anchorPart } from '../anchors.ts'
import { type Element, POOL_FILE } from '../model.ts'
import type { FileSettings, XipFolder } from '../options.ts'
import { attachedSchema } from '../schema.ts'
import { looksHashed } from './content-hash.ts'
import { declare } from './declared.ts'
import { fileElement, type MappedFile, mapFile } from './mapped-file.ts'
import { separateSameNames } from './same-names.ts'
import { type Context, fillAnchor, type Scope } from './scope.ts'
import { checkSiteBase } from './site-base.ts'

/** The build's output as elements, and the scope in which others can refer to them by path. */
export interface Mapping {
  elements: Element[]
  scope: Scope
}

interface MappedFolder {
  given: XipFolder
  place: string
  anchor: string
}

/** A path in the config finds its file in either Unicode form. */
function pathKey(path: string): string {
  return normalizePath(path).normalize()
}

function nearPath(path: string, known: Iterable<string>, otherwise: string): string {
  const near = closestMatch(path, [...known])
  return near === undefined ? otherwise : `Did you mean "${near}"?`
}

function checkEntries({ entries, place, report }: Context): void {
  for (const { path } of entries.filter(({ kind }) => kind === 'link')) {
    const message = `"${path}" is a symbolic link, and XIP has no element for one.`
    report(error('xip/symbolic-link', place, message, 'Set `followLinks: true` in its file set.'))
  }
  const written = entries.find(({ path }) => `/${path}`.endsWith(`/${POOL_FILE}`))
  if (written) {
    const message = `"${written.path}" looks like hand-written XIP, but among \`files\` it becomes a medium.`
    report(warning('xip/xip-as-media', place, message, 'Name its folder in `include`, and exclude it here.'))
  }
}

function checkHashes(files: MappedFile[], { place, report }: Context): void {
  const decided = ({ rule }: PlacedRule<FileSettings>): boolean =>
    (rule.stripHash ?? rule.anchor) !== undefined
  const hashed = files.find(({ entry, rules }) => !rules.some(decided) && looksHashed(nameOf(entry.path)))
  if (hashed) {
    const { path } = hashed.entry
    const match = parentOf(path) === '' ? '*-*.*' : `${parentOf(path)}/**`
    const message = `Names such as "${path}" change with their contents, so each import adds elements beside the old ones.`
    const remedy = `To update them in place, add the rule { match: '${match}', stripHash: true }; to keep old versions, say false.`
    report(notice('xip/hashed-names', place, message, remedy))
  }

  for (const { entry, doubtful, stablePath } of files.filter((file) => file.doubtful)) {
    const message = `"${doubtful}" in "${entry.path}" was taken for a hash, so it updates whatever was imported as "${stablePath}".`
    const remedy = 'If it is part of the name, set `stripHash: false` for that file in a later rule.'
    report(notice('xip/doubtful-hash', place, message, remedy))
  }
}

/** The folders that hold something or held nothing to begin with, each after the one above it. */
function mapFolders(files: MappedFile[], root: MappedFolder, scope: Scope): Map<string, MappedFolder> {
  const { entries, options, place, report } = scope.context
  const paths = new Set([
    ...files.flatMap(({ entry, staysInFolder }) => (staysInFolder ? ancestorsOf(entry.path) : [])),
    ...entries.flatMap(({ kind, path }) => (kind === 'folder' ? [path, ...ancestorsOf(path)] : [])),
  ])
  const settings = new Map(
    Object.entries(options.folders ?? {}).map(([path, given]) => [pathKey(path), given]),
  )
  const known = new Set([...paths].map(pathKey))
  for (const path of [...settings.keys()].filter((one) => !known.has(one))) {
    const remedy = nearPath(path, paths, 'Correct the path, or remove it. The top folder is `pool`.')
    report(warning('xip/unknown-path', `${place}.folders.${path}`, `No pool comes from "${path}".`, remedy))
  }

  const folders = new Map<string, MappedFolder>()
  if (options.pool || paths.size > 0 || files.some((file) => file.staysInFolder)) folders.set('', root)
  for (const path of [...paths].sort()) {
    const given = settings.get(pathKey(path))
    const at = given ? `${place}.folders.${path}` : `${place} (${path}/)`
    const anchor =
      given?.anchor === undefined
        ? `${root.anchor}.${anchorPart(path)}`
        : fillAnchor(given.anchor, `${at}.anchor`, scope)
    folders.set(path, { given: given ?? {}, place: at, anchor })
  }
  return folders
}

/** Folders become article pools, and files whatever the rules make of them. */
export async function mapBuild(context: Context): Promise<Mapping> {
  const { entries, options, place, report, values } = context
  const anchors = new Map<string, string>()
  const scope: Scope = {
    context,
    anchorOf(path, at) {
      const anchor = anchors.get(pathKey(path))
      if (anchor !== undefined) return anchor
      const remedy = nearPath(path, anchors.keys(), 'Give its path in the build, or use `anchor`.')
      report(error('xip/unknown-path', at, `No element comes from "${path}".`, remedy))
      return 'unknown'
    },
  }
  checkEntries(context)

  const given = options.pool ?? {}
  const anchor = fillAnchor(given.anchor ?? 'pool.{name}', `${place}.pool.anchor`, scope)
  const sources = entries.filter(isFile)
  const paths = sources.map(({ path }) => path)
  const applying = matchRules(options.rules ?? [], paths, `${place}.rules`, context)
  const files: MappedFile[] = []
  for (const entry of sources) {
    const rules = [
      ...(applying.get(entry.path) ?? []),
      ...(await attachedRules<FileSettings>(entry, attachedSchema, report)),
    ]
    files.push(mapFile(entry, rules, anchor, scope))
  }
  checkHashes(files, context)
  await separateSameNames(files, context)

  const folders = mapFolders(files, { given, place: `${place}.pool`, anchor }, scope)
  for (const [path, folder] of folders) anchors.set(pathKey(path), folder.anchor)
  for (const file of files) if (!file.sharesName) anchors.set(pathKey(file.stablePath), file.anchor)
  for (const file of files) anchors.set(pathKey(file.entry.path), file.anchor)

  const elements: Element[][] = []
  const directories = new Map<string, string>()
  for (const [path, folder] of folders) {
    // Functions, since a folder's name is no template, whatever braces it has.
    const name = path === '' ? values.name : nameOf(path)
    const { name: label = () => name, directory = () => `/${name}`, parent } = folder.given
    const pool = {
      ...folder.given,
      kind: 'articlepool',
      anchor: () => folder.anchor,
      name: label,
      directory,
    } as const
    const above = path === '' || parent !== undefined ? undefined : folders.get(parentOf(path))?.anchor
    const declared = await declare(pool, above, folder.place, scope)
    elements.push(declared)
    // Where a pool with a parent of its own is published is not known.
    const outer = path === '' ? '' : above && directories.get(parentOf(path))
    const own = declared[0]?.attributes.directory
    if (outer !== undefined) directories.set(path, normalizePath(`/${outer}/${own}`).replace(/\/$/, ''))
  }
  await checkSiteBase(files, directories, context)
  for (const file of files)
    elements.push([await fileElement(file, folders.get(parentOf(file.entry.path))?.anchor)])
  return { elements: elements.flat(), scope }
}
