import * as v from 'valibot'
import {
  isRecord,
  type Keys,
  oneOf,
  oneOrMany,
  options,
  type Schema,
  template,
  word,
} from '../../../base/schema.ts'
import type { Template } from '../../../base/template.ts'

/** A Java property file, whose keys become placeholders. */
export interface PropertyFile {
  /** Its path, relative to the project's root. */
  file: Template
  /** Goes before each key, with a dot: `build` turns `number` into `{build.number}`. @default none */
  prefix?: string
  /** Go on if there is no such file. @default false */
  optional?: boolean
}

/** Sets `{DSTAMP}`, `{TSTAMP}` and `{TODAY}` to the release's time, in UTC. */
export interface TimeStamp {
  /** Further properties, each with a pattern as in Java: `{ built: 'yyyy-MM-dd' }`. @default none */
  format?: Record<string, string>
  /** Goes before each property's name, with a dot. @default none */
  prefix?: string
}

/** The options of a config that add properties before anything else is read. */
export interface PropertyOptions {
  /** Java property files. Of those that set a key, the first wins. @default none */
  propertyFiles?: Template | PropertyFile | (Template | PropertyFile)[]
  /** Sets `{DSTAMP}`, `{TSTAMP}` and `{TODAY}` to the release's time, in UTC. @default false */
  tstamp?: boolean | TimeStamp
}

export const propertyFileKeys: Keys<PropertyFile> = {
  file: template,
  prefix: v.optional(word),
  optional: v.optional(v.boolean()),
}

export const timeStampKeys: Keys<TimeStamp> = {
  format: v.optional(v.record(v.string(), word)),
  prefix: v.optional(word),
}

const objectOr = (object: Schema, other: Schema): Schema =>
  oneOf([other, object], (input) => (isRecord(input) ? object : other))

export const propertyKeys: Keys<PropertyOptions> = {
  propertyFiles: v.optional(oneOrMany(objectOr(options(propertyFileKeys), template))),
  tstamp: v.optional(objectOr(options(timeStampKeys), v.boolean())),
}

/** As in Ant, the dot is added unless the prefix ends with one. */
export function prefixed(key: string, prefix: string | undefined): string {
  return prefix === undefined ? key : `${prefix.replace(/\.$/, '')}.${key}`
}
