import type { Format } from '../format.ts'

export const easyextension: Format = {
  name: 'easyextension',
  defaultFile: '',
  plan() {
    throw new Error('Not built yet')
  },
}
