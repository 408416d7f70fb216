import type { ArchivePackage } from './archive/format.ts'
import type { EasyExtensionPackage } from './easyextension/options.ts'
import type { EvolutionPackage } from './evolution/options.ts'
import type { FormatList } from './format.ts'
import type { IndeferoPackage } from './indefero/options.ts'
import type { XipPackage } from './xip/options.ts'

export type BuiltInPackage =
  ArchivePackage | IndeferoPackage | EvolutionPackage | XipPackage | EasyExtensionPackage

export const formats: FormatList = {
  easyextension: async () => (await import('./easyextension/format.ts')).easyextension,
  indefero: async () => (await import('./indefero/format.ts')).indefero,
  evolution: async () => (await import('./evolution/format.ts')).evolution,
  xip: async () => (await import('./xip/format.ts')).xip,
  archive: async () => (await import('./archive/format.ts')).archive,
}
