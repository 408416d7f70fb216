import * as v from 'valibot'
import { type Keys, oneOrMany, options, type Schema, template, wholeNumber, word } from '../../base/schema.ts'
import type { FileTemplate, Rule } from '../../io/select/rules.ts'
import type { PackageOptions } from '../package-options.ts'

/** What the manifest says about one download. */
export interface DownloadFields {
  /** One line for the list of downloads. A later one wins. @default the release's name and the kind of file */
  summary?: FileTemplate
  /** Markdown for the download's page. A later one wins. @default none */
  description?: FileTemplate
  /** Such as `Type:Archive`. They add up, and a later one of an exclusive class replaces an earlier one. @default [] */
  labels?: FileTemplate | FileTemplate[]
  /** The download that this one deprecates or, if the name is the same, deletes. A later one wins; `''` is none. @default none */
  replaces?: FileTemplate
}

export interface IndeferoRule extends Rule, DownloadFields {}

/** How the server is set up. Giving this turns the warnings about extensions and size into errors. */
export interface IndeferoServer {
  /** Its `idf_extra_upload_ext` setting. @default [] */
  extraExtensions?: string | string[]
  /** Its `max_upload_archive_size` setting, in bytes. @default 20_971_520 */
  maxArchiveSize?: number
  /** The label classes of which a download may have only one. @default ['Type'] */
  exclusiveClasses?: string[]
}

export interface IndeferoOptions {
  /** What the manifest says about each download. Every rule that matches a file applies, in order. @default [] */
  rules?: IndeferoRule[]
  /** How the server is set up. With it, what that server refuses is an error, not a warning. @default a default server */
  server?: IndeferoServer
}

/** A zip of downloads and their manifest. Without `files`, it lists the config's other packages. */
export interface IndeferoPackage extends PackageOptions, IndeferoOptions {
  format: 'indefero'
}

const fieldKeys: Keys<DownloadFields> = {
  summary: v.optional(template),
  description: v.optional(template),
  labels: v.optional(oneOrMany(template)),
  replaces: v.optional(template),
}

/** Other formats' fields may be attached to the same file. */
export const attachedSchema: Schema = v.object(fieldKeys)

export const indeferoKeys: Keys<IndeferoOptions> = {
  rules: v.optional(v.array(options<IndeferoRule>({ match: oneOrMany(template), ...fieldKeys }))),
  server: v.optional(
    options<IndeferoServer>({
      extraExtensions: v.optional(oneOrMany(v.string())),
      maxArchiveSize: v.optional(wholeNumber(1)),
      exclusiveClasses: v.optional(v.array(word)),
    }),
  ),
}
