import { releaseName } from '../../base/template.ts'
import type { Format } from '../format.ts'
import { checkArchiveSize, checkRelease } from './check.ts'
import { describeRelease } from './describe.ts'
import type { Release } from './model.ts'
import { type IndeferoOptions, indeferoKeys } from './options.ts'
import { planRelease } from './plan.ts'
import { detectRelease } from './read/detect.ts'
import { readRelease } from './read.ts'

export const indefero: Format<IndeferoOptions, Release> = {
  name: 'indefero',
  options: indeferoKeys,
  defaultFile: (values) => `${releaseName(values)}-upload.zip`,
  endings: { '.zip': 'zip' },
  // The server refuses .js and .html by default, so a build's files cannot be listed one by one.
  defaultFiles: () => 'packages',
  plan: planRelease,
  detect: detectRelease,
  read: readRelease,
  check: checkRelease,
  checkSize: checkArchiveSize,
  describe: describeRelease,
}
