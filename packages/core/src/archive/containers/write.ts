import type { Compress } from '../compress/compress.ts'
import type { ContainerName, WriteContainer } from './container.ts'

async function tarWith(compress: Compress): Promise<WriteContainer> {
  return (await import('./tar/write.ts')).compressedTarWriter(compress)
}

/** Each writer is loaded when it is first needed, to keep start-up short. */
export const writers: Record<ContainerName, () => Promise<WriteContainer>> = {
  zip: async () => (await import('./zip/write.ts')).writeZip,
  tar: async () => (await import('./tar/write.ts')).writeTar,
  'tar.gz': async () => tarWith((await import('../compress/gzip.ts')).writeGzip),
  'tar.bz2': async () => tarWith((await import('../compress/bzip2/write.ts')).writeBzip2),
  'tar.xz': async () => tarWith((await import('../compress/xz/write.ts')).writeXz),
  'tar.zst': async () => tarWith((await import('../compress/zstd/write.ts')).writeZstd),
  folder: async () => (await import('./folder/write.ts')).writeFolder,
  file: async () => (await import('./folder/write.ts')).writeBeside,
}
