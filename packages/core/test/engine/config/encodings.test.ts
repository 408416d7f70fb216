import { describe, expect, test } from 'vitest'
import { collectProblems } from '#core/base/diagnostics/problems'
import { loadConfig } from '#core/engine/config/load'
import { codes } from '#support/diagnostics'
import { ENCODERS } from '#support/encodings'
import { tempTree } from '#support/tree'

const NAME = 'Crème “5 €”'
const SOURCES = {
  json: `// A comment\r\n{\r\n  "name": "${NAME}"\r\n}\r\n`,
  ts: `const name: string = '${NAME}'\r\nexport default { name }\r\n`,
  mjs: `export default {\r\n  name: '${NAME}',\r\n}\r\n`,
  cjs: `module.exports = {\r\n  name: '${NAME}',\r\n}\r\n`,
}

describe.each(Object.keys(SOURCES))('waybill.config.%s with CRLF', (extension) => {
  test.each(Object.keys(ENCODERS))('loads from %s', async (encoding) => {
    const root = tempTree({ [`waybill.config.${extension}`]: ENCODERS[encoding](SOURCES[extension]) })
    const problems = collectProblems()
    const { config } = await loadConfig({ root }, problems)
    expect(config).toEqual({ name: NAME })
    // Nothing marks a code page, so that guess is never silent.
    expect(codes(problems.all)).toEqual(encoding === 'Windows-1252' ? ['config/encoding'] : [])
  })
})
