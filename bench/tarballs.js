import { against, atMost, peer, race, waybill } from './contenders.js'
import { corpora } from './corpora.js'
import { table } from './measure.js'

const piped = (command) => ({
  name: `tar \\| ${command}`,
  needs: command.split(' ')[0],
  argv: (_, file) => ['sh', '-c', `tar -cf - . | ${command} > "$0"`, file],
})

/**
 * The last tool of each kind is the one to keep up with, within the factor `most` on the big corpus.
 * xz would take over a minute on that one.
 */
const KINDS = [
  { extension: '.tar.gz', tools: [peer('archiver'), piped('gzip'), piped('pigz')], most: 1.2 },
  { extension: '.tar.bz2', tools: [piped('bzip2')], most: 1 },
  { extension: '.tar.zst', tools: [piped('zstd')] },
  { extension: '.tar.xz', tools: [piped('xz -T0')], only: 'web' },
]

const rows = ['big', 'web'].flatMap((corpus) =>
  KINDS.filter(({ only = corpus }) => only === corpus).flatMap(({ extension, tools, most }) => {
    const results = race([waybill, ...tools], corpora[corpus](), extension)
    const rival = results[tools.at(-1).name].seconds
    return Object.entries(results).map(([name, { seconds, bytes, megabytes }]) => {
      const ours = name === waybill.name
      const memory = `${Math.round(megabytes)} MB`
      return [
        `${corpus}${extension}`,
        name,
        seconds.toFixed(2),
        ours && most && corpus === 'big' ? atMost(seconds / rival, most) : `${(seconds / rival).toFixed(2)}×`,
        `${(bytes / 1e6).toFixed(2)} MB`,
        ours ? against(memory, megabytes < 256, 'under 256') : memory,
      ]
    })
  }),
)
console.log(table([['Package', 'Tool', 'Seconds', 'Time, to the last tool', 'Size', 'Peak memory'], ...rows]))
