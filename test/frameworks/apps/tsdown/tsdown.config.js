import { statSync } from 'node:fs'
import { setTimeout } from 'node:timers/promises'
import waybill from 'waybill/rolldown'

// tsdown copies when its first format is built, which races with any other format. This settles the race.
const afterCopy = {
  name: 'after-copy',
  async renderStart({ format }) {
    const sizeOf = (file) => statSync(file, { throwIfNoEntry: false })?.size
    while (format === 'cjs' && sizeOf('dist/NOTES.txt') !== sizeOf('NOTES.txt')) await setTimeout(20)
  },
}

export default {
  entry: 'src/index.js',
  format: process.env.TWO_FORMATS ? ['esm', 'cjs'] : 'esm',
  copy: 'NOTES.txt',
  plugins: [afterCopy, waybill()],
}
