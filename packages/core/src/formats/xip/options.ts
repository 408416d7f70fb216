import type { Template } from '../../base/template.ts'
import type { FolderFiles } from '../../io/select/file-set.ts'
import type { FileValues, Rule } from '../../io/select/rules.ts'
import type { PackageOptions } from '../package-options.ts'

/** Attributes by their names in the XML, for what has no option of its own. They are taken literally. */
export type XipAttributes = Record<string, string | number | boolean>

/** A `Date`, milliseconds since 1970, or an ISO 8601 date or time with its offset. */
export type XipTime = Date | number | string

/** XML as data, for the fields whose inside Sitepark's documentation leaves open. */
export interface XipXml {
  tag: string
  attributes?: XipAttributes
  children?: (XipXml | string)[]
}

/** One value of a field. */
export type XipField<Extra = unknown> = { locale?: string; attributes?: XipAttributes } & (
  | { type: 'text' | 'mail' | 'email' | 'url'; value: Template<Extra> }
  /** `file` is relative to the project's root. */
  | { type: 'text'; file: Template<Extra> }
  /** Taken literally, since queries have braces of their own. */
  | { type: 'query'; value: string }
  | { type: 'number'; value: number }
  | { type: 'date'; value: XipTime }
  /** A `text` gets the id of its target. `path` names a file or folder of the build in place of its anchor. */
  | ({ type: 'link' | 'navlink' | 'systemlink' | 'text' } & (
      | { anchor: Template<Extra> }
      | { path: Template<Extra> }
    ))
  | { type: 'binary' | 'image'; file: Template<Extra>; filename?: Template<Extra> }
  | { type: 'list'; items: XipFields<Extra>[] }
  | { type: 'calendar' | 'linktree'; children?: (XipXml | string)[] }
)

/** A string or function is short for a text, a number for a number and a `Date` for a date. */
export type XipValue<Extra = unknown> = Template<Extra> | number | Date | XipField<Extra>

/** Content by field name. A list gives one field several values, such as one for each locale. */
export type XipFields<Extra = unknown> = { [name: string]: XipValue<Extra> | XipValue<Extra>[] }

export interface Identity {
  /** The element's key on the server: importing it again updates the element. */
  anchor: Template
  /** The anchor of its pool. An element among a pool's `elements` needs none. */
  parent?: Template
  fields?: XipFields
  attributes?: XipAttributes
  /** The name of its file or, for a pool, its folder. @default made from `name` */
  storedAs?: string
}

export interface Named extends Identity {
  name: Template
}

export interface Publishable extends Named {
  comment?: Template
  /** The status in each publisher, by that publisher's anchor. 1 is published. */
  publicationState?: Record<string, number>
}

export interface XipArticle extends Publishable {
  kind: 'article'
  /** The anchor of its template. */
  template?: Template
  /** The name that it is published under, without an ending. */
  filename?: Template
  originalFilename?: Template
}

export interface XipResource extends Publishable {
  kind: 'resource'
  template?: Template
}

export interface XipMedia extends Publishable {
  kind: 'media'
  /** Relative to the project's root. */
  file?: Template
}

export interface XipTemplate extends Named {
  kind: 'template'
  type?: 'template' | 'tag'
  spmlVersion?: string
  /** The ending of the articles that use it. */
  suffix?: string
  /** Its SPML, taken literally, or the file that holds it. */
  source?: string | { file: Template }
}

export interface XipUser extends Identity {
  kind: 'user'
  login: Template
  firstname?: Template
  lastname?: Template
  email?: Template
  locale?: string
  type?: number
  sex?: 'female' | 'male' | 'unknown'
  /** As the server stores it, in base64. */
  password?: string
  /** Taken literally. Whoever has the package can read it. */
  clearPassword?: string
  validFrom?: XipTime
  validTo?: XipTime
  disabled?: boolean
  ldapServer?: string
  ldapDn?: string
}

export interface XipRole extends Named {
  kind: 'role'
  /** By their names in the XML, such as `read`, `modify`, `new-element` and `editor-level`. */
  rights?: XipAttributes
  /** The anchors of the publishers that it may publish to. */
  publishers?: Template[]
}

export interface XipGrant {
  /** The role's. */
  anchor: Template
  hide?: boolean
  recursion?: boolean | number | string
}

/** A user or user pool, and the roles that it has in a pool. */
export interface XipHolder {
  anchor: Template
  roles: (Template | XipGrant)[]
}

export interface PoolContents {
  /** An article pool's folder on the published site. */
  directory?: Template
  permissions?: XipHolder[]
  elements?: XipElement[]
}

export interface XipPool extends Named, PoolContents {
  kind: 'articlepool' | 'templatepool' | 'userpool' | 'rolepool'
}

/** Permissions for any pool, such as one that only the server has. */
export interface XipPermissions {
  kind: 'permissions'
  pool: Template
  holders: XipHolder[]
}

export type XipElement =
  XipArticle | XipResource | XipMedia | XipTemplate | XipUser | XipRole | XipPool | XipPermissions

/** The article pool that a folder of the build becomes. */
export interface XipFolder extends Partial<Named>, PoolContents {}

export type XipFileValues = FileValues & {
  /** The file's name without its ending, and without its hash if `stripHash` applies. */
  stem: string
}

/** What a file becomes. A later rule wins; `fields`, `attributes` and `publicationState` merge by key. */
export interface FileSettings {
  /** @default 'media' */
  as?: 'media' | 'article' | 'resource' | 'template'
  /** @default the pool's anchor, then the file's path */
  anchor?: Template<XipFileValues>
  /** @default '{file}' */
  name?: Template<XipFileValues>
  /** The anchor of a pool to put it in, in place of its folder's. A template needs one. */
  parent?: Template<XipFileValues>
  /** The anchor of an article's or resource's template. */
  template?: Template<XipFileValues>
  /** The name that an article is published under, or a medium's file has. @default '{stem}', or '{file}' */
  filename?: Template<XipFileValues>
  /** The text field of an article or resource that gets the file's text. @default 'sp_content' */
  textField?: string
  /** Leave the content hash out of the anchor: the usual kinds, or what this pattern matches in the name. */
  stripHash?: boolean | string | RegExp
  fields?: XipFields<XipFileValues>
  attributes?: XipAttributes
  publicationState?: Record<string, number>
}

export interface XipRule extends Rule, FileSettings {}

/** A folder of hand-written XIP. A string is short for `{ dir }`. */
export type XipInclude =
  Template | (Pick<FolderFiles, 'include' | 'exclude' | 'prefix' | 'followLinks'> & { dir: Template })

export interface XipOptions {
  /** The article pool that holds the files. @default anchor `pool.{name}`, name `{name}`, directory `/{name}` */
  pool?: XipFolder
  /** Settings for the pools below it, by their folder's path. */
  folders?: Record<string, XipFolder>
  rules?: XipRule[]
  elements?: XipElement[]
  include?: XipInclude | XipInclude[]
  /** The length to allow for the folder that a Windows server unpacks into. @default 60 */
  baseLength?: number
}

/**
 * A package for Sitepark's IES. `file` ends in `.xip` for a zip, `.xml` for one file, or `/` for a folder.
 * With `elements` or `include` but no `pool`, `folders`, `rules` or `files`, the build's output is left out.
 */
export interface XipPackage extends Omit<PackageOptions, 'folders'>, XipOptions {
  format: 'xip'
}
