import { join } from 'node:path'
import ts from 'typescript'

/** The source file that a declaration came from, as the build notes it. */
function sourceOf(node) {
  const before = node.getSourceFile().text.slice(0, node.getStart())
  return [...before.matchAll(/^\/\/#region (.*)\.d\.ts$/gm)].at(-1)?.[1]
}

/**
 * The options of every function that the package exports, and the options inside those, as an editor shows
 * them: `{ place, text, optional, fallback }`.
 */
export function optionsInTypes(folder, exports) {
  const files = Object.values(exports).flatMap((entry) =>
    entry.import ? join(folder, entry.import.types) : [],
  )
  const program = ts.createProgram(files, { strict: true, module: ts.ModuleKind.NodeNext, types: [] })
  const checker = program.getTypeChecker()
  const seen = new Set()
  const options = new Map()

  function visit(type) {
    if (seen.has(type)) return
    seen.add(type)
    if (type.isUnion()) return type.types.forEach(visit)
    for (const { type: item } of checker.getIndexInfosOfType(type)) visit(item)
    for (const symbol of type.getProperties()) {
      const node = symbol.declarations?.[0]
      if (!node?.getSourceFile().fileName.startsWith(join(folder, 'dist'))) continue
      const value = checker.getTypeOfSymbol(symbol)
      // An option that is there to be refused.
      if (checker.getNonNullableType(value).flags & ts.TypeFlags.Never) continue
      const comment = (of) => ts.displayPartsToString(of?.getDocumentationComment(checker))
      const fallback = symbol.getJsDocTags(checker).find(({ name }) => name === 'default')
      const optional = Boolean(symbol.flags & ts.SymbolFlags.Optional)
      // `Partial` makes one declaration optional in some places only.
      options.set(`${node.getSourceFile().fileName} ${node.pos} ${optional}`, {
        place: `${sourceOf(node)}: ${node.parent.name?.text ?? ''}.${symbol.name}`,
        text: comment(symbol),
        optional,
        fallback: ts.displayPartsToString(fallback?.text),
        isTag: checker.getNonNullableType(value).isStringLiteral(),
      })
      visit(value)
    }
  }

  for (const file of files) {
    for (const symbol of checker.getExportsOfModule(
      checker.getSymbolAtLocation(program.getSourceFile(file)),
    )) {
      const signatures = checker.getTypeOfSymbol(symbol).getCallSignatures()
      for (const parameter of signatures.flatMap((one) => one.parameters))
        visit(checker.getTypeOfSymbol(parameter))
    }
  }
  // `task: 'copy'` picks a type and sets nothing. The comment on that type explains it.
  return [...options.values()].filter(({ isTag, optional }) => optional || !isTag)
}

/** The same for a JSON Schema, where the default ends the description. */
export function optionsInSchema(node, place = '#') {
  if (typeof node !== 'object' || node === null) return []
  const { properties = {}, required = [], ...rest } = node
  const own = Object.entries(properties).flatMap(([name, property]) => {
    const [text, fallback = ''] = (property.description ?? '').split(/ ?Default: /)
    const optional = !required.includes(name) && !('const' in property)
    const owner = properties.task?.const ?? properties.format?.const
    const at = `${owner ?? place}.${name}`
    return [{ place: at, text, optional, fallback }, ...optionsInSchema(property, at)]
  })
  return [
    ...own,
    ...Object.entries(rest).flatMap(([key, value]) =>
      optionsInSchema(value, place === '#' || place === '$defs' ? key : place),
    ),
  ]
}

/** What is missing from the options' hover text, a line for each. */
export const gaps = (options) =>
  options.flatMap(({ place, text, optional, fallback }) => {
    const missing = [!text && 'text', optional && !fallback && '@default'].filter(Boolean)
    return missing.length > 0 ? `${place} has no ${missing.join(' or ')}` : []
  })
