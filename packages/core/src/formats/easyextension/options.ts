import * as v from 'valibot'
import { type Keys, options, template } from '../../base/schema.ts'
import type { Template } from '../../base/template.ts'
import type { PackageOptions } from '../package-options.ts'
import { POSITIONS, type Search } from './model.ts'

export interface RequireOption {
  /** A file or folder, relative to the game's folder. */
  file: Template
  /** `true` if it must exist, `false` if it must not. @default true */
  need?: boolean
}

export interface CopyOption {
  /** A file or folder in the package. */
  from: Template
  /** The folder in the game that it lands in, under its own name. `'.'` is the game's folder. */
  to: Template
}

export interface EditOption {
  /** A text file, relative to the game's folder. */
  file: Template
  /** Applied in order. They are not templates, since Glest's files have braces of their own. */
  search: Search[]
}

export interface EasyExtensionOptions {
  /** The name that players see. @default the package's file name, without its version and extension */
  title?: Template
  /** The mod's version as dotted numbers, such as `1.0.2`. @default the config's `version` */
  extversion?: Template
  /** Who made the mod. @default package.json's */
  author?: Template
  /** What the mod does. @default package.json's */
  description?: Template
  /** Files and folders that the game must have, or must not have. @default [] */
  require?: RequireOption[]
  /** What is copied into the game, and where. @default everything in the package, to the same path in the game */
  copy?: CopyOption[]
  /** Changes to the game's text files, applied after the copies. @default [] */
  edits?: EditOption[]
}

/** A Glest mod: files to copy into the game, and changes to the game's text files. */
export interface EasyExtensionPackage extends PackageOptions, EasyExtensionOptions {
  format: 'easyextension'
}

const search = options<Search>({ add: v.picklist(POSITIONS), target: v.string(), bullet: v.string() })

export const easyExtensionKeys: Keys<EasyExtensionOptions> = {
  title: v.optional(template),
  extversion: v.optional(template),
  author: v.optional(template),
  description: v.optional(template),
  require: v.optional(v.array(options<RequireOption>({ file: template, need: v.optional(v.boolean()) }))),
  copy: v.optional(v.array(options<CopyOption>({ from: template, to: template }))),
  edits: v.optional(
    v.array(
      options<EditOption>({
        file: template,
        search: v.pipe(v.array(search), v.nonEmpty('a list of at least one search')),
      }),
    ),
  ),
}
