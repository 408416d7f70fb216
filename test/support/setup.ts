import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import fc from 'fast-check'
import { afterAll, expect } from 'vitest'

const cache = mkdtempSync(join(tmpdir(), 'waybill-test-cache-'))
afterAll(() => rmSync(cache, { recursive: true, force: true }))

process.env.WAYBILL_CACHE_DIR = cache
process.env.NO_COLOR = '1'
delete process.env.FORCE_COLOR
delete process.env.SOURCE_DATE_EPOCH

// Every run tries the same cases. To try others: SEED=7 npm test
fc.configureGlobal({ seed: Number(process.env.SEED ?? 2026) })

// In `toMatchObject`, a regular expression has no keys to compare and would match any string.
expect.addEqualityTesters([
  (actual, expected) =>
    typeof actual === 'string' && expected instanceof RegExp ? expected.test(actual) : undefined,
])
