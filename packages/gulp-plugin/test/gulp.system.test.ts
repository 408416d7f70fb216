import { test } from 'vitest'
import { otherNode } from '#support/other-node'
import { GULPS, packsRenamedFiles } from './gulpfile.ts'

test.each(GULPS)('$name packs on Node 22', async ({ gulp }) => packsRenamedFiles(gulp, await otherNode(22)))
