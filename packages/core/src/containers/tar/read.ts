import type { ReadContainer } from '../container.ts'

export const readTar: ReadContainer = () => {
  throw new Error('Not built yet')
}
export const readTarGz: ReadContainer = () => {
  throw new Error('Not built yet')
}
export const readTarBz2: ReadContainer = () => {
  throw new Error('Not built yet')
}
