import * as v from 'valibot'
import {
  ISO_TIME_SHAPE,
  isIsoTime,
  isRecord,
  type Keys,
  oneOrMany,
  type Schema,
  template,
  wholeNumber,
  word,
} from '../../base/schema.ts'
import { parseSize } from '../../base/text/amounts.ts'
import type { PackageOptions } from '../../formats/package-options.ts'
import { fileSetSchema, globsSchema } from '../../io/select/file-set.ts'
import type { Config } from './config.ts'
import { propertyKeys } from './properties/options.ts'

const TIME = `'real', a Date, or an ISO 8601 time with its offset such as '2026-01-31T12:00:00Z'`
const TIME_SHAPE = new RegExp(`^(real|${ISO_TIME_SHAPE})$`)

// The pattern is a step of its own because the JSON Schema can carry that, and not a function.
const timeText = v.pipe(
  v.string(),
  v.regex(TIME_SHAPE, TIME),
  v.check((text) => !TIME_SHAPE.test(text) || text === 'real' || isIsoTime(text), TIME),
)
const time: Schema = v.union([v.date(), timeText], TIME)

const SIZE = `a number of bytes, or a size such as '50MB' or '1.5GiB'`
const size: Schema = v.union(
  [
    wholeNumber(1),
    v.pipe(
      v.string(),
      v.check((text) => Boolean(parseSize(text)), SIZE),
    ),
  ],
  SIZE,
)
const globs: Schema = v.optional(oneOrMany(template))

export const packageKeys: Keys<PackageOptions> = {
  id: v.optional(word),
  file: v.optional(template),
  files: v.optional(oneOrMany(fileSetSchema)),
  level: v.optional(wholeNumber(0, 9)),
  container: v.optional(v.picklist(['zip', 'tar', 'tar.gz', 'tar.bz2', 'tar.xz', 'tar.zst'])),
  zip64: v.optional(v.boolean()),
  folders: v.optional(v.boolean()),
  first: globs,
  store: globs,
  maxSize: v.optional(size),
  mustContain: globs,
}

/** Each package is checked on its own, once its format is known. Targets are checked by `waybill run`. */
export const configKeys: Keys<Config> = {
  $schema: v.optional(v.string()),
  extends: v.optional(word),
  file: packageKeys.file,
  include: v.optional(globsSchema),
  exclude: globs,
  prefix: v.optional(template),
  level: packageKeys.level,
  maxSize: packageKeys.maxSize,
  mustContain: packageKeys.mustContain,
  name: v.optional(word),
  version: v.optional(word),
  previousVersion: v.optional(word),
  properties: v.optional(v.record(v.string(), v.union([v.string(), v.number(), v.boolean()]))),
  ...propertyKeys,
  outDir: v.optional(template),
  checksums: v.optional(v.boolean()),
  cache: v.optional(v.boolean()),
  time: v.optional(time),
  packages: v.optional(v.pipe(v.array(v.unknown()), v.nonEmpty('a list of at least one package'))),
  targets: v.optional(v.custom(isRecord, 'an object of targets by name')),
  defaultTarget: v.optional(word),
}
