import * as v from 'valibot'
import { type Keys, oneOrMany, template, toList, word } from '../../base/schema.ts'
import type { Template } from '../../base/template.ts'
import type { PackageOptions } from '../package-options.ts'
import { DATE_ELEMENT } from './names.ts'

/** For exporting a repository's history. */
export interface RepositoryOptions {
  /** A git repository, or a folder in one, relative to the root. @default none: `files` is exported */
  repo?: string
  /** The branch, tag or commit whose history is exported. @default 'HEAD' */
  ref?: Template
  /** Globs for the files to export, matched against each file's last path. @default all */
  include?: string | string[]
  /** Globs for the paths to leave out, in every revision: a file's earlier names count too. @default none */
  exclude?: string | string[]
  /** User names by author: an address, a name, or `Name <address>`. @default each author's name */
  users?: Record<string, string>
  /** Export the files that are gone at `ref` too, as if they were still there. @default false */
  keepDeleted?: boolean
  /** Export each commit of a merged branch. Otherwise a merge is one revision, by its author. @default false */
  mergedCommits?: boolean
}

/** For exporting `files`, each as version 1 of a document. */
export interface SnapshotOptions {
  /** The user of every revision. @default the author in package.json, else the project's name */
  user?: Template
  /** The comment of every revision. @default the release's name and version */
  comment?: Template
}

export interface EvolutionOptions extends RepositoryOptions, SnapshotOptions {
  /** The name of the element that holds a revision's date. @default 'RevisionDate' */
  dateElement?: string
}

/** Every version of every file, for ionForge Evolution: the history of `repo`, or else `files`. */
export interface EvolutionPackage extends PackageOptions, EvolutionOptions {
  format: 'evolution'
}

export const repositoryKeys: Keys<RepositoryOptions> = {
  repo: v.optional(word),
  ref: v.optional(template),
  include: v.optional(
    v.pipe(
      oneOrMany(word),
      v.check((globs) => toList(globs).length > 0, 'at least one glob'),
    ),
  ),
  exclude: v.optional(oneOrMany(word)),
  users: v.optional(v.record(v.string(), word)),
  keepDeleted: v.optional(v.boolean()),
  mergedCommits: v.optional(v.boolean()),
}

export const snapshotKeys: Keys<SnapshotOptions> = {
  user: v.optional(template),
  comment: v.optional(template),
}

const ELEMENT = 'an element name with "date" or "time" in it, such as "Revision_Date"'

export const evolutionKeys: Keys<EvolutionOptions> = {
  ...repositoryKeys,
  ...snapshotKeys,
  dateElement: v.optional(
    v.pipe(
      v.string(),
      v.check((name) => DATE_ELEMENT.test(name), ELEMENT),
    ),
  ),
}
