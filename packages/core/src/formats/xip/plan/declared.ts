import type { Element, XmlNode } from '../model.ts'
import type { XipElement, XipHolder, XipPermissions, XipUser } from '../options.ts'
import { fieldNodes, heldBy, milliseconds, publicationNodes } from './fields.ts'
import {
  type AnyTemplate,
  type Attributes,
  createNode,
  fill,
  fillAnchor,
  projectFile,
  readText,
  type Scope,
  withPayload,
} from './scope.ts'

type Anchored = Exclude<XipElement, XipPermissions>

/** Fills in one of an element's options, if it is there. */
type Option = (key: string, template: AnyTemplate | undefined) => string | undefined

const TEMPLATE_TYPES = { template: 6000, tag: 6001 }
const SEXES = { female: 0, male: 1, unknown: -1 }

function userAttributes(user: XipUser, text: Option): Attributes {
  return {
    firstname: text('firstname', user.firstname),
    lastname: text('lastname', user.lastname),
    login: text('login', user.login),
    type: user.type,
    password: user.password,
    'clear-password': user.clearPassword,
    email: text('email', user.email),
    locale: user.locale,
    sex: user.sex && SEXES[user.sex],
    'valid-from': user.validFrom === undefined ? undefined : milliseconds(user.validFrom),
    'valid-to': user.validTo === undefined ? undefined : milliseconds(user.validTo),
    disabled: user.disabled,
    'ldap-server': user.ldapServer,
    'ldap-dn': user.ldapDn,
  }
}

function ownAttributes(given: Anchored, text: Option, anchor: Option): Attributes {
  switch (given.kind) {
    case 'article':
      return {
        template: anchor('template', given.template),
        filename: text('filename', given.filename),
        'original-filename': text('originalFilename', given.originalFilename),
      }
    case 'resource':
      return { template: anchor('template', given.template) }
    case 'media':
      return {}
    case 'template':
      return {
        type: given.type && TEMPLATE_TYPES[given.type],
        'spml-version': given.spmlVersion,
        suffix: given.suffix,
      }
    case 'user':
      return userAttributes(given, text)
    case 'role':
      return given.rights ?? {}
    default:
      return { directory: text('directory', given.directory) }
  }
}

/** The children that are not fields. */
async function ownChildren(given: Anchored, place: string, scope: Scope): Promise<XmlNode[]> {
  const node = (name: string, key: string, attributes: Attributes, text = ''): XmlNode =>
    createNode(name, attributes, [text], `${place}.${key}`, scope)

  if (given.kind === 'role') {
    return (given.publishers ?? []).map((anchor) =>
      node('publisher', 'publishers', { anchor: fillAnchor(anchor, `${place}.publishers`, scope) }),
    )
  }
  if (given.kind === 'template' && given.source !== undefined) {
    const [source, at] = [given.source, `${place}.source.file`]
    const text =
      typeof source === 'string' ? source : await readText(projectFile(source.file, at, scope), at, scope)
    return [node('source', 'source', {}, text)]
  }
  if (given.kind !== 'article' && given.kind !== 'resource' && given.kind !== 'media') return []

  const children = publicationNodes(given.publicationState, `${place}.publicationState`, scope)
  if (given.comment !== undefined) {
    children.unshift(node('comment', 'comment', {}, fill(given.comment, `${place}.comment`, scope)))
  }
  if (given.kind === 'media' && given.file !== undefined) {
    const file = projectFile(given.file, `${place}.file`, scope)
    children.unshift(withPayload(node('binary', 'file', { filename: file.path }), file))
  }
  return children
}

function holderNode({ anchor, roles }: XipHolder, place: string, scope: Scope): XmlNode {
  const grants = roles.map((role, index) => {
    const at = `${place}.roles[${index}]`
    const grant = typeof role === 'object' ? role : { anchor: role }
    const { hide, recursion } = grant
    // Sitepark's documentation spells it "recusion", and there is no telling whether the importer does too.
    const attributes = { anchor: fillAnchor(grant.anchor, at, scope), hide, recursion, recusion: recursion }
    return createNode('role', attributes, [], at, scope)
  })
  return createNode('holder', { anchor: fillAnchor(anchor, `${place}.anchor`, scope) }, grants, place, scope)
}

function permissions(holders: XipHolder[], pool: string | undefined, place: string, scope: Scope): Element {
  const children = holders.map((holder, index) => holderNode(holder, `${place}[${index}]`, scope))
  return { ...createNode('permissions', { pool }, children, place, scope), notes: [] }
}

/** An element from the config, followed by whatever lies in it. `pool` is the one that it lies in. */
export async function declare(
  given: XipElement,
  pool: string | undefined,
  place: string,
  scope: Scope,
): Promise<Element[]> {
  const text: Option = (key, value) => (value === undefined ? value : fill(value, `${place}.${key}`, scope))
  const anchor: Option = (key, value) =>
    value === undefined ? value : fillAnchor(value, `${place}.${key}`, scope)
  if (given.kind === 'permissions') {
    return [{ ...permissions(given.holders, anchor('pool', given.pool), `${place}.holders`, scope), place }]
  }

  const attributes = {
    anchor: anchor('anchor', given.anchor),
    name: text('name', 'name' in given ? given.name : undefined),
    parent: anchor('parent', given.parent),
    ...ownAttributes(given, text, anchor),
    ...given.attributes,
  }
  const fields = heldBy(given.kind, await fieldNodes(given.fields, `${place}.fields`, scope), place, scope)
  const children = [...(await ownChildren(given, place, scope)), ...fields]
  const node = createNode(given.kind, attributes, children, place, scope)
  const own = node.attributes.anchor
  const holders = 'permissions' in given ? given.permissions : undefined
  return [
    { ...node, pool, notes: [], storedAs: given.storedAs },
    ...(holders ? [permissions(holders, own, `${place}.permissions`, scope)] : []),
    ...(await declareAll('elements' in given ? given.elements : [], own, `${place}.elements`, scope)),
  ]
}

export async function declareAll(
  given: XipElement[] | undefined,
  pool: string | undefined,
  place: string,
  scope: Scope,
): Promise<Element[]> {
  const declared: Element[][] = []
  for (const [index, one] of (given ?? []).entries())
    declared.push(await declare(one, pool, `${place}[${index}]`, scope))
  return declared.flat()
}
