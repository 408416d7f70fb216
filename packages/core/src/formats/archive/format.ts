import { releaseName } from '../../base/template.ts'
import type { Format } from '../format.ts'
import type { PackageOptions } from '../package-options.ts'

/** The files as they are, with no manifest. */
export interface ArchivePackage extends PackageOptions {
  /** The files as they are, with no manifest. @default 'archive' */
  format?: 'archive'
}

export const archive: Format<Record<never, never>, undefined> = {
  name: 'archive',
  defaultFile: (values) => `${releaseName(values)}.zip`,
  plan: ({ entries }) => ({ entries, model: undefined }),
  detect: ({ container }) => container !== 'file',
}
