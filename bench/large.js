import { closeSync, ftruncateSync, openSync, readFileSync, rmSync, writeSync } from 'node:fs'
import { join } from 'node:path'
import { against } from './contenders.js'
import { corpora } from './corpora.js'
import { exec, freshDir, measure, table, WAYBILL } from './measure.js'

const SIZE = 5e9
const MAX_MEGABYTES = 256

/** The big corpus across the 4 GiB mark, in zeros that take no room on disk and little time. */
function writeSource(file) {
  const data = readFileSync(join(corpora.big(), 'scripts.tar'))
  const fd = openSync(file, 'w')
  writeSync(fd, data, 0, data.length, 2 ** 32 - (data.length >> 1))
  ftruncateSync(fd, SIZE)
  closeSync(fd)
}

function cells({ seconds, megabytes }) {
  const memory = `${Math.round(megabytes)} MB`
  return [seconds.toFixed(1), against(memory, megabytes < MAX_MEGABYTES, `under ${MAX_MEGABYTES}`)]
}

function roundTrip(source, ending) {
  const work = freshDir('large/work')
  const [file, unpacked] = [join(work, `out.${ending}`), join(work, 'unpacked')]
  freshDir('cache')
  const packing = measure([...WAYBILL, 'pack', source, '-o', file])
  const unpacking = measure([...WAYBILL, 'unpack', file, '-d', unpacked])
  exec(['cmp', join(source, 'large'), join(unpacked, 'large')])
  return [ending, ...cells(packing), ...cells(unpacking)]
}

const root = freshDir('large')
try {
  const source = freshDir('large/source')
  writeSource(join(source, 'large'))
  const head = [
    'One file of 5 GB, 98% zeros',
    'Pack, seconds',
    'Peak memory',
    'Unpack, seconds',
    'Peak memory',
  ]
  console.log(
    table([head, ...['zip', 'tar', 'tar.gz', 'tar.bz2'].map((ending) => roundTrip(source, ending))]),
  )
} finally {
  rmSync(root, { recursive: true })
}
