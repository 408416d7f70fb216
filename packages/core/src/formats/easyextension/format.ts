import { releaseName } from '../../base/template.ts'
import type { Format } from '../format.ts'
import { checkExtension } from './check.ts'
import { describeExtension } from './describe.ts'
import type { Extension } from './model.ts'
import { EXTENSIONS } from './names.ts'
import { type EasyExtensionOptions, easyExtensionKeys } from './options.ts'
import { planExtension } from './plan.ts'
import { detectExtension, readExtension } from './read.ts'

export const easyextension: Format<EasyExtensionOptions, Extension> = {
  name: 'easyextension',
  options: easyExtensionKeys,
  defaultFile: (values) => `${releaseName(values)}.zip`,
  endings: EXTENSIONS,
  defaultFiles: ({ copy }) => (copy?.length === 0 ? 'none' : 'build'),
  plan: planExtension,
  detect: detectExtension,
  read: readExtension,
  check: checkExtension,
  describe: describeExtension,
}
