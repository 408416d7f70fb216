/** Node reads and parses ASCII sooner. In `String.raw`, an escape means the same only to a regular expression. */
const asAscii = (code) =>
  code.replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)

const GETTER =
  /^Object\.defineProperty\(exports, "(\w+)", \{\s+enumerable: true,\s+get: function\(\) \{\s+return ([\w$]+);\s+\}\s+\}\);$/gm

/** A shared chunk exports each name through a getter, which a constant does not need. */
function withoutGetters(code) {
  const declared = code.matchAll(/^(?:const|(?:async )?function\*?) ([\w$]+)/gm)
  const constants = new Set([...declared].map(([, name]) => name))
  return code.replace(GETTER, (getter, key, name) =>
    constants.has(name) ? `exports.${key} = ${name};` : getter,
  )
}

/** A plugin that makes these chunks quicker to load. */
export const quickStart = (chunks) => ({
  name: 'quick-start',
  generateBundle(_, bundle) {
    for (const chunk of Object.values(bundle).filter(({ name }) => chunks.includes(name)))
      chunk.code = withoutGetters(asAscii(chunk.code))
  },
})
