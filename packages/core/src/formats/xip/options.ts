import type { PackageOptions } from '../../config/package-options.ts'

export interface XipPackage extends PackageOptions {
  format: 'xip'
}
