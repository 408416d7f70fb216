import { warning } from '../../../base/diagnostics/diagnostic.ts'
import type { FileEntry } from '../../../base/entry.ts'
import { nameOf, parentOf } from '../../../base/paths.ts'
import { fileValues, type PlacedRule } from '../../../io/select/rules.ts'
import { anchorPart, composed } from '../anchors.ts'
import type { Element, XmlNode } from '../model.ts'
import type { FileSettings } from '../options.ts'
import { doubtfulHash, stripHash } from './content-hash.ts'
import { fieldNodes, heldBy, publicationNodes } from './fields.ts'
import { createNode, fill, fillAnchor, readText, type Scope, withPayload } from './scope.ts'

type Rules = PlacedRule<FileSettings>[]
type Kind = NonNullable<FileSettings['as']>

/** A file of the build, with as much worked out as others need in order to refer to it. */
export interface MappedFile {
  entry: FileEntry
  rules: Rules
  kind: Kind
  /** Its path without any content hash. */
  stablePath: string
  /** What was taken for a hash, and may not be one. */
  doubtful?: string
  anchor: string
  /** Another file has the same `stablePath`, so its anchor got a suffix. */
  sharesName?: boolean
  /** Whether it goes into its folder's pool. */
  staysInFolder: boolean
  scope: Scope
}

/** The last rule that sets an option wins. */
function setting<Key extends keyof FileSettings>(
  rules: Rules,
  key: Key,
): [value: NonNullable<FileSettings[Key]>, place: string] | undefined {
  const last = rules.findLast(({ rule }) => rule[key] !== undefined)
  return last && [last.rule[key] as NonNullable<FileSettings[Key]>, `${last.place}.${key}`]
}

export function mapFile(entry: FileEntry, rules: Rules, rootAnchor: string, outer: Scope): MappedFile {
  const { path } = entry
  const [hashed, named] = [setting(rules, 'stripHash'), setting(rules, 'anchor')]
  const stableName = hashed ? stripHash(nameOf(path), ...hashed) : nameOf(path)
  const stablePath = parentOf(path) === '' ? stableName : `${parentOf(path)}/${stableName}`
  const stem = stableName.replace(/(?<=.)\.[^.]*$/, '')
  const scope = { ...outer, extra: { ...fileValues(path), stem } }
  const anchor = named
    ? fillAnchor(...named, { ...outer, extra: { ...fileValues(composed(stablePath)), stem: composed(stem) } })
    : `${rootAnchor}.${anchorPart(stablePath)}`
  const kind = setting(rules, 'as')?.[0] ?? 'media'
  const staysInFolder = kind !== 'template' && !setting(rules, 'parent')
  const doubtful = hashed?.[0] === true ? doubtfulHash(nameOf(path)) : undefined
  return { entry, rules, kind, stablePath, doubtful, anchor, staysInFolder, scope }
}

/** Each field comes from the last rule that names it. */
async function mergedFields({ rules, scope }: MappedFile): Promise<XmlNode[]> {
  const nodes: XmlNode[] = []
  for (const [index, { rule, place }] of rules.entries()) {
    const later = rules.slice(index + 1)
    const kept = Object.entries(rule.fields ?? {}).filter(
      ([name]) => !later.some((other) => Object.hasOwn(other.rule.fields ?? {}, name)),
    )
    nodes.push(...(await fieldNodes(Object.fromEntries(kept), `${place}.fields`, scope)))
  }
  return nodes
}

async function bodyOf(
  { entry, rules, kind, scope }: MappedFile,
  filename: string,
  place: string,
): Promise<XmlNode> {
  if (kind === 'media') return withPayload(createNode('binary', { filename }, [], place, scope), entry)
  const text = await readText(entry, place, scope)
  if (kind === 'template') return createNode('source', {}, [text], place, scope)
  return createNode('text', { name: setting(rules, 'textField')?.[0] ?? 'sp_content' }, [text], place, scope)
}

/** `pool` is the anchor of the file's folder. */
export async function fileElement(file: MappedFile, pool: string | undefined): Promise<Element> {
  const { entry, rules, kind, anchor, scope } = file
  const place = `${scope.context.place} (${entry.path})`
  const text = (key: 'name' | 'filename'): string | undefined => {
    const found = setting(rules, key)
    return found && fill(...found, scope)
  }
  const reference = (key: 'parent' | 'template'): string | undefined => {
    const found = setting(rules, key)
    return found && fillAnchor(...found, scope)
  }

  const takesTemplate = kind === 'article' || kind === 'resource'
  for (const key of takesTemplate ? [] : (['template', 'textField'] as const)) {
    const at = setting(rules, key)?.[1]
    const message = `Only an article or a resource has a \`${key}\`, so it does nothing for a file that is ${kind}.`
    if (at)
      scope.context.report(
        warning('xip/unused-option', at, message, "Add `as: 'article'`, or narrow `match`."),
      )
  }

  const attributes = {
    anchor,
    name: text('name') ?? nameOf(entry.path),
    parent: reference('parent'),
    template: takesTemplate ? reference('template') : undefined,
    filename: kind === 'article' ? (text('filename') ?? scope.extra?.stem) : undefined,
    ...Object.assign({}, ...rules.map(({ rule }) => rule.attributes)),
  }
  const states = Object.assign({}, ...rules.map(({ rule }) => rule.publicationState))
  const children = [
    await bodyOf(file, text('filename') ?? nameOf(entry.path), place),
    ...(kind === 'template' ? [] : publicationNodes(states, place, scope)),
    ...heldBy(kind, await mergedFields(file), place, scope),
  ]
  const node = createNode(kind, attributes, children, place, scope)
  return { ...node, pool: file.staysInFolder ? pool : undefined, notes: [] }
}
