import fc from 'fast-check'
import { expect, test } from 'vitest'
import { memoryEntry } from '#core/base/entry'
import { hasCaseCollision } from '#core/engine/read/case-collision'
import { arrange } from '#core/io/files/arrange'

test('a collision is found exactly when packing would warn of one', () => {
  const name = fc.constantFrom('a', 'A', 'b', '\u00e9', '\u00c9', 'e\u0301')
  const path = fc.array(name, { minLength: 1, maxLength: 2 }).map((names) => names.join('/'))
  fc.assert(
    fc.property(fc.uniqueArray(path, { maxLength: 4 }), (paths) => {
      const entries = paths.map((given) => memoryEntry(given, ''))
      const codes = []
      arrange(entries, '', ({ code }) => codes.push(code))
      expect(hasCaseCollision(entries)).toBe(codes.includes('files/case-collision'))
    }),
    { numRuns: 500 },
  )
})
