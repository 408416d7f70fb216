import type { ContainerName, WriteContainer } from './container.ts'

/** Each writer is loaded when it is first needed, to keep start-up short. */
export const writers: Record<ContainerName, () => Promise<WriteContainer>> = {
  zip: async () => (await import('./zip/write.ts')).writeZip,
  tar: async () => (await import('./tar/write.ts')).writeTar,
  'tar.gz': async () => (await import('./tar/write.ts')).writeTarGz,
  'tar.bz2': async () => (await import('./tar/write.ts')).writeTarBz2,
  folder: async () => (await import('./folder/write.ts')).writeFolder,
  file: async () => (await import('./folder/write.ts')).writeBeside,
}
