import { describe, test } from 'vitest'
import { BUNDLERS, OLDER_BUNDLERS } from '#support/bundlers'
import { otherNode } from '#support/other-node'
import { buildsFromCommonJs, conformance } from './conformance.ts'

describe.each(OLDER_BUNDLERS)('$name', conformance)

test.each([...BUNDLERS, ...OLDER_BUNDLERS])(
  '$name builds from a CommonJS config on Node 22',
  async (bundler) => buildsFromCommonJs(bundler, await otherNode(22)),
)
