import { against, atMost, peer, race, waybill } from './contenders.js'
import { corpora } from './corpora.js'
import { table } from './measure.js'

const piped = (program) => ({
  name: `tar \\| ${program}`,
  needs: program,
  argv: (_, file) => ['sh', '-c', `tar -cf - . | ${program} > "$0"`, file],
})

/** The last tool of each kind is the one to keep up with, within this factor on the big corpus. */
const KINDS = [
  ['.tar.gz', [waybill, peer('archiver'), piped('gzip'), piped('pigz')], 1.2],
  ['.tar.bz2', [waybill, piped('bzip2')], 1],
]

const rows = ['big', 'web'].flatMap((corpus) =>
  KINDS.flatMap(([ending, tools, most]) => {
    const results = race(tools, corpora[corpus](), ending)
    const rival = results[tools.at(-1).name].seconds
    return Object.entries(results).map(([name, { seconds, bytes, megabytes }]) => {
      const ours = name === waybill.name
      const memory = `${Math.round(megabytes)} MB`
      return [
        `${corpus}${ending}`,
        name,
        seconds.toFixed(2),
        ours && corpus === 'big' ? atMost(seconds / rival, most) : `${(seconds / rival).toFixed(2)}×`,
        `${(bytes / 1e6).toFixed(2)} MB`,
        ours ? against(memory, megabytes < 256, 'under 256') : memory,
      ]
    })
  }),
)
console.log(table([['Package', 'Tool', 'Seconds', 'Time, to pigz or bzip2', 'Size', 'Peak memory'], ...rows]))
