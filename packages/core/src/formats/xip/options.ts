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
  /** The tag's name. */
  tag: string
  /** Its XML attributes. @default none */
  attributes?: XipAttributes
  /** The tags and texts in it. @default none */
  children?: (XipXml | string)[]
}

interface Field<Type> {
  /** The kind of field, which is its tag in the XML. */
  type: Type
  /** The language of this value, such as `de_DE`. @default none */
  locale?: string
  /** Further XML attributes. @default none */
  attributes?: XipAttributes
}

interface TextField<Extra> extends Field<'text' | 'mail' | 'email' | 'url'> {
  /** The text. */
  value: Template<Extra>
}

interface TextFileField<Extra> extends Field<'text'> {
  /** The file that holds the text, relative to the project's root. */
  file: Template<Extra>
}

interface QueryField extends Field<'query'> {
  /** The query. It is taken literally, since queries have braces of their own. */
  value: string
}

interface NumberField extends Field<'number'> {
  /** The number. */
  value: number
}

interface DateField extends Field<'date'> {
  /** The date and time. */
  value: XipTime
}

interface AnchorField<Extra> extends Field<'link' | 'navlink' | 'systemlink' | 'text'> {
  /** The target's anchor. A `text` gets the target's id. */
  anchor: Template<Extra>
}

interface PathField<Extra> extends Field<'link' | 'navlink' | 'systemlink' | 'text'> {
  /** The target, as the path of a file or folder in the build. A `text` gets the target's id. */
  path: Template<Extra>
}

interface BinaryField<Extra> extends Field<'binary' | 'image'> {
  /** The file, relative to the project's root. */
  file: Template<Extra>
  /** Its name on the server. @default the file's name */
  filename?: Template<Extra>
}

interface ListField<Extra> extends Field<'list'> {
  /** The fields of each item. */
  items: XipFields<Extra>[]
}

interface XmlField extends Field<'calendar' | 'linktree'> {
  /** The tags and texts in it. @default none */
  children?: (XipXml | string)[]
}

/** One value of a field. */
export type XipField<Extra = unknown> =
  | TextField<Extra>
  | TextFileField<Extra>
  | QueryField
  | NumberField
  | DateField
  | AnchorField<Extra>
  | PathField<Extra>
  | BinaryField<Extra>
  | ListField<Extra>
  | XmlField

/** A string or function is short for a text, a number for a number and a `Date` for a date. */
export type XipValue<Extra = unknown> = Template<Extra> | number | Date | XipField<Extra>

/** Content by field name. A list gives one field several values, such as one for each locale. */
export type XipFields<Extra = unknown> = { [name: string]: XipValue<Extra> | XipValue<Extra>[] }

export interface Identity {
  /** The element's key on the server: importing it again updates the element. */
  anchor: Template
  /**
   * The anchor of its pool. An element among a pool's `elements` needs none.
   * @default the pool that it is declared in
   */
  parent?: Template
  /** Its content, by field name. @default none */
  fields?: XipFields
  /** Further XML attributes. @default none */
  attributes?: XipAttributes
  /** The name of its file or, for a pool, its folder. @default made from `name` */
  storedAs?: string
}

export interface Named extends Identity {
  /** The name that editors see. */
  name: Template
}

export interface Publishable extends Named {
  /** A comment for editors. @default none */
  comment?: Template
  /** The status in each publisher, by that publisher's anchor. 1 is published. @default none */
  publicationState?: Record<string, number>
}

export interface XipArticle extends Publishable {
  /** The kind of element, which is its tag in the XML. */
  kind: 'article'
  /** The anchor of its template. @default none */
  template?: Template
  /** The name that it is published under, without an extension. @default none */
  filename?: Template
  /** The file name as it was typed, where that has special characters. @default none */
  originalFilename?: Template
}

export interface XipResource extends Publishable {
  /** The kind of element, which is its tag in the XML. */
  kind: 'resource'
  /** The anchor of its template. @default none */
  template?: Template
}

export interface XipMedia extends Publishable {
  /** The kind of element, which is its tag in the XML. */
  kind: 'media'
  /** Its file, relative to the project's root. @default none */
  file?: Template
}

export interface XipTemplate extends Named {
  /** The kind of element, which is its tag in the XML. */
  kind: 'template'
  /** Whether it is a template or an SPML tag. @default the server's choice */
  type?: 'template' | 'tag'
  /** The version of SPML that it is written in. @default none */
  spmlVersion?: string
  /** The extension of the articles that use it. @default none */
  suffix?: string
  /** Its SPML, taken literally, or the file that holds it. @default none */
  source?:
    | string
    | {
        /** Relative to the project's root. */
        file: Template
      }
}

export interface XipUser extends Identity {
  /** The kind of element, which is its tag in the XML. */
  kind: 'user'
  /** The name to log in with. */
  login: Template
  /** The first name. @default none */
  firstname?: Template
  /** The last name. @default none */
  lastname?: Template
  /** The email address. @default none */
  email?: Template
  /** The language, such as `de_DE`. @default none */
  locale?: string
  /** The server's number for the kind of user. @default none */
  type?: number
  /** The user's sex. @default none */
  sex?: 'female' | 'male' | 'unknown'
  /** As the server stores it, in base64. @default none */
  password?: string
  /** Taken literally. Whoever has the package can read it. @default none */
  clearPassword?: string
  /** When the account starts to work. @default none */
  validFrom?: XipTime
  /** When the account expires. @default none */
  validTo?: XipTime
  /** Whether the account is locked. @default none */
  disabled?: boolean
  /** The LDAP server that checks the login. @default none */
  ldapServer?: string
  /** The user's distinguished name in LDAP. @default none */
  ldapDn?: string
}

export interface XipRole extends Named {
  /** The kind of element, which is its tag in the XML. */
  kind: 'role'
  /** By their names in the XML, such as `read`, `modify`, `new-element` and `editor-level`. @default none */
  rights?: XipAttributes
  /** The anchors of the publishers that it may publish to. @default none */
  publishers?: Template[]
}

export interface XipGrant {
  /** The role's anchor. */
  anchor: Template
  /** The grant's `hide` attribute. @default none */
  hide?: boolean
  /** Whether the grant also applies to the pools below. @default none */
  recursion?: boolean | number | string
}

/** A user or user pool, and the roles that it has in a pool. */
export interface XipHolder {
  /** The anchor of the user or user pool. */
  anchor: Template
  /** Its roles, each an anchor or a grant with options. */
  roles: (Template | XipGrant)[]
}

export interface PoolContents {
  /**
   * An article pool's folder on the published site.
   * @default for a folder of the build, `/` and its name; otherwise none
   */
  directory?: Template
  /** Who has which roles in the pool. @default none */
  permissions?: XipHolder[]
  /** The elements in the pool. @default none */
  elements?: XipElement[]
}

export interface XipPool extends Named, PoolContents {
  /** The kind of element, which is its tag in the XML. */
  kind: 'articlepool' | 'templatepool' | 'userpool' | 'rolepool'
}

/** Permissions for any pool, such as one that only the server has. */
export interface XipPermissions {
  /** The kind of element, which is its tag in the XML. */
  kind: 'permissions'
  /** The pool's anchor. */
  pool: Template
  /** Who has which roles in it. */
  holders: XipHolder[]
}

export type XipElement =
  XipArticle | XipResource | XipMedia | XipTemplate | XipUser | XipRole | XipPool | XipPermissions

/** The article pool that a folder of the build becomes. */
export interface XipFolder extends Partial<Omit<Named, 'anchor' | 'name'>>, PoolContents {
  /** The pool's key on the server. @default `pool.{name}` at the top; below, the top's anchor and the folder's path */
  anchor?: Template
  /** The name that editors see. @default `{name}` at the top; below, the folder's name */
  name?: Template
}

export type XipFileValues = FileValues & {
  /** The file's name without its extension, and without its hash if `stripHash` applies. */
  stem: string
}

/** What a file becomes. A later rule wins; `fields`, `attributes` and `publicationState` merge by key. */
export interface FileSettings {
  /** The kind of element. All but a medium hold the file as text. @default 'media' */
  as?: 'media' | 'article' | 'resource' | 'template'
  /** The element's key on the server. @default the pool's anchor, then the file's path */
  anchor?: Template<XipFileValues>
  /** The name that editors see. @default '{file}' */
  name?: Template<XipFileValues>
  /**
   * The anchor of a pool to put it in, in place of its folder's. A template needs one.
   * @default its folder's pool
   */
  parent?: Template<XipFileValues>
  /** The anchor of an article's or resource's template. @default none */
  template?: Template<XipFileValues>
  /** The name that an article is published under, or a medium's file has. @default '{stem}', or '{file}' */
  filename?: Template<XipFileValues>
  /** The text field of an article or resource that gets the file's text. @default 'sp_content' */
  textField?: string
  /**
   * Leave the content hash out of the anchor: the usual kinds, or what this pattern matches in the name.
   * @default false
   */
  stripHash?: boolean | string | RegExp
  /** Its content, by field name. @default none */
  fields?: XipFields<XipFileValues>
  /** Further XML attributes. @default none */
  attributes?: XipAttributes
  /** The status in each publisher, by that publisher's anchor. 1 is published. @default none */
  publicationState?: Record<string, number>
}

export interface XipRule extends Rule, FileSettings {}

interface IncludedFolder extends Pick<FolderFiles, 'include' | 'exclude' | 'prefix'> {
  /** The folder, relative to the project's root. */
  dir: Template
  /** Pack what symbolic links point to. @default false */
  followLinks?: boolean
}

/** A folder of hand-written XIP. A string is short for `{ dir }`. */
export type XipInclude = Template | IncludedFolder

export interface XipOptions {
  /**
   * The article pool that holds the files.
   * @default anchor `pool.{name}`, name `{name}`, directory `/{name}`
   */
  pool?: XipFolder
  /** Settings for the pools below it, by their folder's path. @default none */
  folders?: Record<string, XipFolder>
  /** What files become. They apply in order, and the last to set a key wins. @default none */
  rules?: XipRule[]
  /** Further elements, such as users, roles and templates. @default none */
  elements?: XipElement[]
  /** Folders of hand-written XIP to add. @default none */
  include?: XipInclude | XipInclude[]
  /** The length to allow for the folder that a Windows server unpacks into. @default 60 */
  baseLength?: number
}

/**
 * A package for Sitepark's IES. `file` ends in `.xip` for a zip, `.xml` for one file, or `/` for a folder.
 * With `elements` or `include` but no `pool`, `folders`, `rules` or `files`, the build's output is left out.
 */
export interface XipPackage extends Omit<PackageOptions, 'folders'>, XipOptions {
  /** Selects this format. */
  format: 'xip'
}
