import type { WriteContainer } from '../container.ts'

export const writeTar: WriteContainer = () => {
  throw new Error('Not built yet')
}
