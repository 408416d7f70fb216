import { toJsonSchema } from '@valibot/to-json-schema'
import * as v from 'valibot'
import { options } from '../packages/core/src/base/schema.ts'
import { configKeys, packageKeys } from '../packages/core/src/engine/config/config-schema.ts'
import { formats } from '../packages/core/src/formats/registry.ts'
import { fileSetSchema } from '../packages/core/src/io/select/file-set.ts'
import { filesInPlaceSchema } from '../packages/core/src/targets/file-sets.ts'
import { targetSchema } from '../packages/core/src/targets/target-schema.ts'

export const SCHEMA_FILE = new URL('../schemas/waybill.config.schema.json', import.meta.url)

/** What a config can hold in JavaScript, but not in JSON. */
const NOT_JSON = ['function', 'date', 'instance', 'never']
const LONG = 500
const NOTHING = { not: {} }
const isNothing = (schema) => JSON.stringify(schema) === JSON.stringify(NOTHING)

/** The config's own validators, with those of packages and targets, which it applies later, put in place. */
async function validators() {
  const packages = await Promise.all(
    Object.entries(formats).map(async ([name, load]) => {
      const format = name === 'archive' ? v.optional(v.literal(name)) : v.literal(name)
      return options({ format, ...packageKeys, ...(await load()).options })
    }),
  )
  const definitions = {
    package: v.union(packages),
    target: targetSchema,
    fileSet: fileSetSchema,
    filesInPlace: filesInPlaceSchema,
  }
  const config = options({
    ...configKeys,
    packages: v.optional(v.pipe(v.array(definitions.package), v.nonEmpty())),
    targets: v.optional(v.record(v.string(), targetSchema)),
  })
  return { config, definitions }
}

/**
 * Drops the choices that JSON cannot make, and puts the converter's numbered definitions where they are used.
 * One that is long, or holds itself, stays a definition, and gets a name in `kept`.
 */
function tidy(node, definitions, kept, trail = []) {
  if (Array.isArray(node)) return node.map((item) => tidy(item, definitions, kept, trail))
  if (typeof node !== 'object' || node === null) return node
  const key = node.$ref?.split('/').at(-1)
  if (key !== undefined) {
    const keep = () => kept.has(key) || kept.set(key, `part${kept.size}`)
    if (trail.includes(key)) keep()
    const inlined = kept.has(key) || tidy(definitions[key], definitions, kept, [...trail, key])
    if (JSON.stringify(inlined).length > LONG) keep()
    return kept.has(key) ? { $ref: `#/$defs/${kept.get(key)}` } : inlined
  }
  const entries = Object.entries(node).filter(([key, value]) => key !== 'required' || value.length !== 0)
  const { anyOf, ...rest } = Object.fromEntries(
    entries.map(([key, value]) => [key, tidy(value, definitions, kept, trail)]),
  )
  if (isNothing(rest.additionalProperties)) rest.additionalProperties = false
  if (!anyOf) return rest
  const choices = anyOf.flatMap((one) => one.anyOf ?? one).filter((one) => !isNothing(one))
  return choices.length > 1 ? { ...rest, anyOf: choices } : { ...rest, ...(choices[0] ?? NOTHING) }
}

/** The JSON Schema for waybill.config.json, without descriptions. */
export async function configSchema() {
  const { config, definitions } = await validators()
  const { $schema, $defs, ...root } = toJsonSchema(config, {
    definitions,
    typeMode: 'input',
    // Checks written as functions cannot be carried over, so there the schema allows more than Waybill does.
    errorMode: 'ignore',
    overrideSchema: ({ valibotSchema }) => (NOT_JSON.includes(valibotSchema.type) ? NOTHING : undefined),
  })
  const kept = new Map(Object.keys(definitions).map((name) => [name, name]))
  const schema = { $schema, title: 'Waybill config', ...tidy(root, $defs, kept), $defs: {} }
  for (const [key, name] of kept) schema.$defs[name] = tidy($defs[key], $defs, kept)
  return schema
}
