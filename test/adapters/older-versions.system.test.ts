import { describe } from 'vitest'
import { OLDER_BUNDLERS } from '#support/bundlers'
import { conformance } from './conformance.ts'

describe.each(OLDER_BUNDLERS)('$name', conformance)
