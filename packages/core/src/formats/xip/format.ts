import { releaseName } from '../../base/template.ts'
import type { Format } from '../format.ts'
import { checkXip } from './check.ts'
import { describeXip } from './describe.ts'
import type { Xip } from './model.ts'
import type { XipOptions } from './options.ts'
import { planXip } from './plan.ts'
import { detectXip } from './read/detect.ts'
import { readXip } from './read.ts'
import { xipKeys } from './schema.ts'

export const xip: Format<XipOptions, Xip> = {
  name: 'xip',
  options: xipKeys,
  defaultFile: (values) => `${releaseName(values)}.xip`,
  endings: { '.xip': 'zip', '.zip': 'zip', '.xml': 'file', '/': 'folder' },
  defaultFiles: ({ pool, folders, rules, elements, include }) =>
    (pool ?? folders ?? rules) === undefined && (elements ?? include) !== undefined ? 'none' : 'build',
  plan: planXip,
  detect: detectXip,
  read: readXip,
  check: checkXip,
  describe: describeXip,
}
