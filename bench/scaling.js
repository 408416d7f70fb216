import { atMost, race, waybill } from './contenders.js'
import { lodashCopies, longFile } from './corpora.js'
import { table } from './measure.js'

const INPUTS = [
  ['6,470 files, then 64,700', lodashCopies(10), lodashCopies(100)],
  ['One file of 50 MB, then of 500 MB', longFile(5), longFile(50)],
]

const rows = INPUTS.map(([name, ...dirs]) => {
  const [once, tenfold] = dirs.map((dir) => race([waybill], dir, '.zip').Waybill)
  return [
    name,
    `${once.seconds.toFixed(2)}, ${tenfold.seconds.toFixed(2)}`,
    atMost(tenfold.seconds / once.seconds, 12),
    `${Math.round(once.megabytes)}, ${Math.round(tenfold.megabytes)}`,
  ]
})
console.log(table([['Input', 'Seconds', 'Growth in time', 'Peak memory, MB'], ...rows]))
