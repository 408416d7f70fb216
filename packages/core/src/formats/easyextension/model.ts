import type { Entry } from '../../base/entry.ts'

/** The format asks for just these first lines, single quotes and all. */
export const HEADER: string[] = ["<?xml version='1.0'?>", "<!DOCTYPE extension SYSTEM 'easyExtension.dtd'>"]

export const POSITIONS = ['before', 'after', 'replace'] as const

/** One change to a text file. */
export interface Search {
  /** Where the bullet goes, relative to the target. */
  add: (typeof POSITIONS)[number]
  /** One whole line, or several in a row. White space at the ends of a line does not count. */
  target: string
  /** The lines to put in, exactly as they are written. To remove the target, replace it with `''`. */
  bullet: string
}

export interface Requirement {
  file: string
  /** Whether the file must exist, or must not. */
  need: boolean
}

export type Placed<T> = T & { place: string }

export interface Copy {
  step: 'copy'
  from: string
  /** The folder that it lands in. `''` is the game's own. */
  to: string
}

export interface Edit {
  step: 'edit'
  file: string
  searches: Placed<Search>[]
}

/** What a package's XML file says. */
export interface Manifest {
  title: string
  version: string
  author: string
  description?: string
  requirements: Placed<Requirement>[]
  /** In the order in which they are carried out. */
  steps: Placed<Copy | Edit>[]
  place: string
}

export interface Extension extends Manifest {
  /** Everything in the package but the manifest. */
  entries: Entry[]
}
