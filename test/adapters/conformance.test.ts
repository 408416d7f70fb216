import { describe } from 'vitest'
import { BUNDLERS } from '#support/bundlers'
import { conformance } from './conformance.ts'

describe.each(BUNDLERS)('$name', conformance)
