/* `npm run schema`: writes the JSON Schema, with each option's doc comment as its description. */
import { writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import ts from 'typescript'
import { configSchema, SCHEMA_FILE } from './config-schema.ts'

const source = fileURLToPath(new URL('../packages/core/src/engine/config/config.ts', import.meta.url))
const program = ts.createProgram([source], { strict: true, module: ts.ModuleKind.Preserve, types: ['node'] })
const checker = program.getTypeChecker()
const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(source)))
const schema = await configSchema()

const members = (type) => (type.isUnion() ? type.types : [type])
const typesOf = (symbol) => members(checker.getTypeOfSymbol(symbol))
const indexed = (types, kind) =>
  types.flatMap((type) => checker.getIndexTypeOfType(type, kind) ?? []).flatMap(members)

function comment(symbol) {
  const text = ts.displayPartsToString(symbol.getDocumentationComment(checker))
  const fallback = symbol.getJsDocTags(checker).find(({ name }) => name === 'default')
  const whole = fallback ? `${text} Default: ${ts.displayPartsToString(fallback.text)}` : text
  return whole.replace(/\s+/g, ' ').trim()
}

/** Whether a type has an object schema's `task`, `format` or other tag. */
function hasTags(type, properties) {
  return Object.entries(properties).every(([key, { const: fixed }]) => {
    const symbol = type.getProperty(key)
    return typeof fixed !== 'string' || (symbol && typesOf(symbol).some(({ value }) => value === fixed))
  })
}

/** The type that has all of an object schema's keys, or else the several that share its tag. */
function typesFor(properties, types) {
  const tagged = types.filter((type) => hasTags(type, properties))
  const whole = tagged.find((type) => Object.keys(properties).every((key) => type.getProperty(key)))
  if (whole) return [whole]
  return Object.values(properties).some((property) => 'const' in property) ? tagged : []
}

const described = new Set()

/** Walks a schema and the types that it checks, side by side. */
function describe(node, types) {
  if (typeof node !== 'object' || types.length === 0 || described.has(node)) return
  described.add(node)
  if (node.$ref) describe(schema.$defs[node.$ref.split('/').at(-1)], types)
  for (const choice of node.anyOf ?? []) describe(choice, types)
  describe(node.items, indexed(types, ts.IndexKind.Number))
  describe(node.additionalProperties, indexed(types, ts.IndexKind.String))
  const fitting = node.properties ? typesFor(node.properties, types) : []
  const keys = Object.keys(node.properties ?? {})
  const alternatives = keys.filter((key) => !fitting.every((type) => type.getProperty(key)))
  for (const key of keys) {
    const property = node.properties[key]
    const type = fitting.find((one) => one.getProperty(key))
    if (!type) continue
    const symbol = type.getProperty(key)
    const choice = alternatives.includes(key) ? ` Default: none. Give one of ${alternatives.join(', ')}.` : ''
    const description = comment(symbol)
      ? comment(symbol) + choice
      : property.const && type.symbol && comment(type.symbol)
    if (description) property.description = description
    describe(property, typesOf(symbol))
  }
}

describe(schema, [checker.getDeclaredTypeOfSymbol(exported.find(({ name }) => name === 'Config'))])
writeFileSync(SCHEMA_FILE, `${JSON.stringify(schema, null, 2)}\n`)
