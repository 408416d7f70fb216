/* `npm run lint:layers`: imports point one way. docs/architecture.md has the picture. */
const CORE = '^packages/core/src'

/** From the top down. Each may import only those after it. */
const LAYERS = ['targets', 'commands', 'engine', 'formats', 'archive', 'io', 'base']

const forbid = (name, from, to, more) => ({ name, severity: 'error', from, to, ...more })

export default {
  forbidden: [
    ...LAYERS.map((layer, index) =>
      forbid(
        `${layer}-imports-upward`,
        { path: `${CORE}/${layer}/` },
        { path: '^packages/', pathNot: `${CORE}/(${LAYERS.slice(index).join('|')})/` },
      ),
    ),
    forbid(
      'file-in-no-layer',
      { path: `${CORE}/`, pathNot: `${CORE}/(index\\.ts|(${LAYERS.join('|')})/)` },
      {},
    ),
    forbid('cycle-between-folders', { path: '^packages/' }, { circular: true }, { scope: 'folder' }),
    forbid(
      'engine-imports-a-format',
      { path: `${CORE}/engine/` },
      { path: `${CORE}/formats/(registry\\.ts|[^/]+/)`, dependencyTypesNot: ['type-only'] },
    ),
    forbid(
      'format-imports-another',
      { path: `${CORE}/formats/([^/]+)/` },
      { path: `${CORE}/formats/(registry\\.ts|[^/]+/)`, pathNot: `${CORE}/formats/$1/` },
    ),
    forbid(
      'import-bypasses-entry-points',
      { path: '^packages/(?!core/)' },
      { path: `${CORE}/`, dependencyTypes: ['local'] },
    ),
    forbid('unresolved-import', {}, { couldNotResolve: true, path: '^(\\.|@waybill/)' }),
  ],
  options: {
    exclude: 'node_modules',
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'default'] },
  },
}
