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

/** Whether a type has all of an object schema's keys, and its `task` or `format`. */
function fits(type, properties) {
  return Object.entries(properties).every(([key, { const: fixed }]) => {
    const symbol = type.getProperty(key)
    return symbol && (typeof fixed !== 'string' || typesOf(symbol).some(({ value }) => value === fixed))
  })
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
  const type = node.properties && types.find((one) => fits(one, node.properties))
  for (const [key, property] of Object.entries(type ? node.properties : {})) {
    const symbol = type.getProperty(key)
    const description = comment(symbol) || (property.const && type.symbol && comment(type.symbol))
    if (description) property.description = description
    describe(property, typesOf(symbol))
  }
}

describe(schema, [checker.getDeclaredTypeOfSymbol(exported.find(({ name }) => name === 'Config'))])
writeFileSync(SCHEMA_FILE, `${JSON.stringify(schema, null, 2)}\n`)
