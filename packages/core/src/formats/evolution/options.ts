import type { PackageOptions } from '../../config/package-options.ts'

export interface EvolutionPackage extends PackageOptions {
  format: 'evolution'
}
