import type { Format } from '../format.ts'

export const evolution: Format = {
  name: 'evolution',
  defaultFile: '',
  plan() {
    throw new Error('Not built yet')
  },
}
