import type { Format } from '../format.ts'

export const xip: Format = {
  name: 'xip',
  defaultFile: '',
  plan() {
    throw new Error('Not built yet')
  },
}
