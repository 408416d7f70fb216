import type { PackageOptions } from '../../config/package-options.ts'

export interface EasyExtensionPackage extends PackageOptions {
  format: 'easyextension'
}
