import type { ArchivePackage } from './archive/format.ts'
import type { EasyExtensionPackage } from './easyextension/options.ts'
import type { EvolutionPackage } from './evolution/options.ts'
import type { Format } from './format.ts'
import type { IndeferoPackage } from './indefero/options.ts'
import type { XipPackage } from './xip/options.ts'

export type BuiltInPackage =
  ArchivePackage | IndeferoPackage | EvolutionPackage | XipPackage | EasyExtensionPackage

/** Each format is loaded when it is first needed. Detection tries them in this order. */
// biome-ignore lint/suspicious/noExplicitAny: a format both takes and gives its types, so `unknown` would fit none
export const formats: Record<string, () => Promise<Format<any, any>>> = {
  easyextension: async () => (await import('./easyextension/format.ts')).easyextension,
  indefero: async () => (await import('./indefero/format.ts')).indefero,
  evolution: async () => (await import('./evolution/format.ts')).evolution,
  xip: async () => (await import('./xip/format.ts')).xip,
  archive: async () => (await import('./archive/format.ts')).archive,
}
